// Event names, and the RegExps that match them.

/**
 * Listen to this symbol to see each `error` event without handling it.
 *
 * @example
 * emitter.on(errorMonitor, (error) => report(error));
 */
export const errorMonitor: unique symbol = Symbol.for('events.errorMonitor');

export function isEventName(name: unknown): name is string | symbol | number {
  return typeof name === 'string' || typeof name === 'symbol' || typeof name === 'number';
}

/** It goes by the `exec` method, because a RegExp from another realm fails `instanceof`. */
export function isPattern(name: unknown): name is RegExp {
  return typeof name === 'object' && Boolean((name as Partial<RegExp> | null)?.exec);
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
  const text = typeof name === 'number' ? String(name) : name;
  return typeof text === 'string' && text.search(pattern) >= 0;
}
