import type { Listener } from '@eventable-kit/core';
import { isEventName, toArray } from '@eventable-kit/core/internal';

// The messages are the original's, since programs and tests match on them.

export function assertEventName(name: unknown): void {
  if (!isEventName(name)) throw new TypeError('`eventName` must be a string, symbol, or number');
}

export function checkedNames(names: unknown): readonly unknown[] {
  const list = toArray(names);
  list.forEach(assertEventName);
  return list;
}

export function assertListener(listener: unknown): asserts listener is Listener {
  if (typeof listener !== 'function') throw new TypeError('listener must be a function');
}

export function checkedMethods(names: unknown, known: readonly string[]): readonly string[] {
  if (names === undefined) return known;
  if (!Array.isArray(names)) throw new TypeError('`methodNames` must be an array of strings');
  for (const name of names as unknown[]) {
    if (typeof name !== 'string') throw new TypeError('`methodNames` element must be a string');
    if (!known.includes(name)) throw new Error(`${name} is not Emittery method`);
  }
  return names as string[];
}

export function assertFree(target: object, names: readonly string[]): void {
  const taken = names.find((name) => Reflect.get(target, name) !== undefined);
  if (taken) throw new Error(`The property \`${taken}\` already exists on \`target\``);
}
