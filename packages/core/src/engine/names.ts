/**
 * Listen to this symbol to see each `error` event without handling it.
 *
 * @example
 * emitter.on(errorMonitor, (error) => report(error));
 */
export const errorMonitor: unique symbol = Symbol.for('events.errorMonitor');

/** Duck-typed, because a RegExp from another realm fails `instanceof`. */
export function isPattern(name: unknown): name is RegExp {
  return typeof name === 'object' && !!(name as Partial<RegExp> | null)?.exec;
}

/** The key that a name is filed under. As in Node, `1` and `'1'` are one event. */
export function toKey(name: unknown): string | symbol {
  if (typeof name === 'string') return name;
  if (typeof name !== 'symbol') return String(name);
  // Node's own errorMonitor can be told only by its description, short of importing Node.
  return name.description === errorMonitor.description ? errorMonitor : name;
}

/** `search`, unlike `test`, is not thrown off by the `lastIndex` of a global RegExp. */
export function patternMatches(pattern: RegExp, name: unknown): boolean {
  return typeof name === 'string' && name.search(pattern) >= 0;
}

export function isPropertyName(key: unknown): key is string | symbol {
  return typeof key === 'string' || typeof key === 'symbol';
}

export function toArray<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? (items as Item[]) : [items as Item];
}
