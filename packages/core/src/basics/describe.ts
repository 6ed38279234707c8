// How values, classes and members are shown in messages.
import { peek } from './members';
import { isObject } from './values';

/** The name of a class. One that has none, such as `class extends Map {}`, goes by its base's. */
function nameOfClass(Class: { name?: string } | null | undefined): string {
  if (!Class) return 'Object';
  return Class.name || nameOfClass(Reflect.getPrototypeOf(Class));
}

/** The name of a class, given the class, its prototype or an instance. */
export function classNameOf(holder: object): string {
  const Class = typeof holder === 'function' ? holder : peek(holder, 'constructor');
  return nameOfClass(Class as object | undefined);
}

/** Names a member, such as `Lamp.on`. */
export function memberName(holder: object, key: PropertyKey): string {
  return `${classNameOf(holder)}.${String(key)}`;
}

/** Shows a value without calling any of its methods, such as `'play'`, `3` or `[Lamp]`. */
export function describe(value: unknown): string {
  if (isObject(value)) return `[${nameOfClass(value.constructor)}]`;
  return typeof value === 'string' ? `'${value}'` : String(value);
}

/** Shows an object with what it holds. The limit on the depth ends a circular one. */
export function describeContents(value: unknown, depth = 3): string {
  const keys = depth > 0 && isObject(value) ? Object.keys(value) : [];
  if (keys.length === 0) return describe(value);
  const entries = keys.map(
    (key) => `${key}: ${describeContents(peek(value as object, key), depth - 1)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** Joins words as a sentence does: `a`, `a and b`, `a, b and c`. */
export function listInWords(words: readonly string[]): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} and ${words[words.length - 1]}`;
}
