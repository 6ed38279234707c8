// Questions about plain values, and list operations that older engines lack.

/** Whether a value can hold properties, which a function can too. */
export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** The built-in kind of an object, such as `Object`, `Array` or `Promise`, in any realm. */
export function builtInKindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** `instanceof` alone would miss an error from another realm, as all of Node's own are under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || ['Error', 'DOMException'].includes(builtInKindOf(value));
}

export function isPropertyName(key: unknown): key is string | symbol {
  return typeof key === 'string' || typeof key === 'symbol';
}

/** Many options take one item or a list. This gives the list in both cases. */
export function toArray<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? (items as Item[]) : [items as Item];
}

/** A reversed copy. `toReversed` would rule out Safari 15 and Hermes. */
export function reversed<Item>(items: readonly Item[]): Item[] {
  return [...items].reverse();
}

/** A copy without the item at an index. `toSpliced` would rule out Safari 15 and Hermes. */
export function withoutIndex<Item>(items: readonly Item[], index: number): Item[] {
  return items.filter((_, position) => position !== index);
}

/**
 * The JavaScript engine's one copy of a text, which it keeps for each string that has been a property
 * key. Comparing that with a literal takes one step, and not one for each letter.
 */
export function intern(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0]!;
}
