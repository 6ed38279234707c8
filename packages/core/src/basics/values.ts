// Questions about plain values, and list operations that older engines lack.

/** Whether a value can hold properties, which a function can too. */
export function isObject(value: unknown): value is object {
  return Object(value) === value;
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
