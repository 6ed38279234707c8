// Using another library's emitter through whichever public methods it has.
import type { Method } from '@eventable-kit/core/internal';

/** The first of the named methods that an object has, bound to it. */
export function foreignMethod(target: object, ...keys: PropertyKey[]): Method | undefined {
  for (const key of keys) {
    const method: unknown = Reflect.get(target, key);
    if (typeof method === 'function') return method.bind(target) as Method;
  }
  return undefined;
}

/** Whether an object has any of the named methods. */
export function hasMethod(target: object, ...keys: PropertyKey[]): boolean {
  return keys.some((key) => typeof Reflect.get(target, key) === 'function');
}

export function isEventTarget(target: object): target is EventTarget {
  return hasMethod(target, 'addEventListener') && hasMethod(target, 'removeEventListener');
}

/** Whether it has DOM events of its own, and does not merely offer the DOM's names for `on` and `off`. */
export function dispatchesDomEvents(target: object): boolean {
  return isEventTarget(target) && hasMethod(target, 'dispatchEvent');
}

/** Counts the listeners of a name, or of all names. It gives `undefined` if no method tells. */
export function countForeign(emitter: object, name: unknown): number | undefined {
  if (name === undefined) return countAll(emitter);
  const count = foreignMethod(emitter, 'listenerCount')?.(name) as number | undefined;
  return count ?? (foreignMethod(emitter, 'listeners')?.(name) as unknown[] | undefined)?.length;
}

function countAll(emitter: object): number | undefined {
  const names = foreignMethod(emitter, 'eventNames')?.() as unknown[] | undefined;
  // An emitter that cannot list its names may give the total when it is asked about none.
  if (!names) return foreignMethod(emitter, 'listenerCount')?.() as number | undefined;
  // A name that is listed has at least one listener, even if they cannot be counted.
  return names.reduce<number>((sum, name) => sum + (countForeign(emitter, name) ?? 1), 0);
}
