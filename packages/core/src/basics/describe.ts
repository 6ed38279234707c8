// How values, classes and members are shown in messages. What is shown is always short.
import { peek } from './members';
import { isError, isObject } from './values';

/** The most characters of one text, and of one object with its contents. */
const MAX_TEXT = 200;
const MAX_CONTENTS = 1000;
/** The most items of one list or one object. */
const MAX_ITEMS = 20;

export function shorten(text: string, limit = MAX_TEXT): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** The name of a class. One that has none, such as `class extends Map {}`, goes by its base's. */
function nameOfClass(Class: unknown): string {
  if (typeof Class !== 'function') return 'Object';
  const name = peek(Class, 'name');
  const isNamed = typeof name === 'string' && name !== '';
  return isNamed ? shorten(name) : nameOfClass(Reflect.getPrototypeOf(Class));
}

/** The name of a class, given the class, its prototype or an instance. */
export function classNameOf(holder: object): string {
  return nameOfClass(typeof holder === 'function' ? holder : findConstructor(holder));
}

/** Parsed data may have a key named `constructor`, which hides the real one. */
function findConstructor(object: object | null): unknown {
  if (object === null) return undefined;
  const Class = peek(object, 'constructor');
  return typeof Class === 'function' ? Class : findConstructor(Reflect.getPrototypeOf(object));
}

/** Names a member, such as `Lamp.on`. */
export function memberName(holder: object, key: PropertyKey): string {
  return `${classNameOf(holder)}.${shorten(String(key))}`;
}

/** Shows a value without calling any of its methods, such as `'play'`, `3` or `[Lamp]`. */
export function describe(value: unknown): string {
  if (isObject(value)) return `[${nameOfClass(findConstructor(value))}]`;
  return typeof value === 'string' ? `'${shorten(value)}'` : shorten(String(value));
}

/** Shows the first items of a list, such as `'play', 'stop'`. */
export function describeEach<Item>(
  items: readonly Item[],
  separator = ', ',
  show: (item: Item) => string = describe,
): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => show(item));
  if (items.length > MAX_ITEMS) shown.push('…');
  return shown.join(separator);
}

/** Shows an object with what it holds. The limit on the depth ends a circular one. */
export function describeContents(value: unknown, depth = 3): string {
  if (isError(value)) return `${describe(value)} ${describe(value.message)}`;
  // Listing the keys of a Buffer would make a string for each of its bytes.
  if (depth === 0 || !isObject(value) || ArrayBuffer.isView(value)) return describe(value);
  const keys = Object.keys(Array.isArray(value) ? value.slice(0, MAX_ITEMS + 1) : value);
  if (keys.length === 0) return describe(value);
  const showEntry = (key: string): string =>
    `${shorten(key)}: ${describeContents(peek(value, key), depth - 1)}`;
  return `{ ${shorten(describeEach(keys, ', ', showEntry), MAX_CONTENTS)} }`;
}

/** Joins words as a sentence does: `a`, `a and b`, `a, b and c`. */
export function listInWords(words: readonly string[]): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} and ${words[words.length - 1]}`;
}
