import type { Listener } from '@eventable-kit/core';
import { profileOf } from '@eventable-kit/core/internal';
import { assertType, describe, isObject, refuse } from '@eventable-kit/core/support';

/** One of ours, someone else's with `on` and `off`, or a DOM `EventTarget`. */
export type EmitterKind = 'native' | 'foreign' | 'dom';

/** The first of the named methods that an object has, bound to it. */
export function methodOf(target: object, ...keys: PropertyKey[]): Listener | undefined {
  for (const key of keys) {
    const method: unknown = Reflect.get(target, key);
    if (typeof method === 'function') return method.bind(target) as Listener;
  }
  return undefined;
}

export function isEventTarget(target: object): target is EventTarget {
  return !!methodOf(target, 'addEventListener') && !!methodOf(target, 'removeEventListener');
}

/** Tells what kind of emitter a value is, and refuses anything else. */
export function kindOf(emitter: unknown, label = 'emitter'): EmitterKind {
  if (isObject(emitter)) {
    if (profileOf(emitter)) return 'native';
    if (methodOf(emitter, 'on', 'addListener')) return 'foreign';
    if (isEventTarget(emitter)) return 'dom';
  }
  assertType(false, emitter, label, 'an emitter, or call eventable() on it first');
}

export function refuseEmitter(emitter: object, problem: string, fix: string): never {
  refuse('ERR_UNSUPPORTED_EMITTER', `${describe(emitter)} ${problem}. ${fix}.`);
}

/** Refuses a foreign emitter, whose listeners only it can call. */
export function assertNative(
  emitter: unknown,
  caller: string,
  task = 'call its listeners',
): asserts emitter is object {
  if (kindOf(emitter) === 'native') return;
  refuseEmitter(
    emitter as object,
    `is a foreign emitter, so ${caller}() cannot ${task}`,
    'Use an emitter made by eventable() or EventEmitter',
  );
}

/** Counts a foreign emitter's listeners. It is `undefined` if no public method tells. */
export function countForeign(emitter: object, name: unknown): number | undefined {
  if (name !== undefined) {
    const count = methodOf(emitter, 'listenerCount')?.(name) as number | undefined;
    return count ?? (methodOf(emitter, 'listeners')?.(name) as unknown[] | undefined)?.length;
  }
  const names = methodOf(emitter, 'eventNames')?.() as unknown[] | undefined;
  if (!names) return methodOf(emitter, 'listenerCount')?.() as number | undefined;
  return names.reduce<number>((sum, each) => sum + (countForeign(emitter, each) ?? 1), 0);
}
