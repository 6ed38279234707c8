import { isObject } from '../errors';
import type { Listener } from '../types/events';

/**
 * Whether a value is a real promise, from any realm, and not a thenable that `then` would set going.
 * Only a real one can be given to the built-in `then`.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  try {
    const { then } = value as Partial<Promise<unknown>>;
    if (then === Promise.prototype.then) return true;
    if (then) void Promise.prototype.then.call(value, undefined, () => undefined);
    return !!then;
  } catch {
    return false;
  }
}

/**
 * Hears how a promise settles, and gives what to return in its place. That must be a derived
 * promise: on the original, a rejection that the caller ignores would count as handled.
 */
export function followPromise(
  promise: PromiseLike<unknown>,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): unknown {
  const derived = promise.then(
    (value) => {
      onValue(value);
      return value;
    },
    (error) => {
      onError(error);
      throw error;
    },
  );
  const hasMembers = promise instanceof Promise || isPromise(promise);
  if (hasMembers && isObject(derived) && derived !== promise) lendMembers(promise, derived);
  return derived;
}

/** Has the members of a promise, and those of its subclass, show on another. */
function lendMembers(promise: object, derived: object): void {
  const source = promise as Record<PropertyKey, unknown>;
  const lent = new Set<PropertyKey>(['constructor', 'then', 'catch', 'finally']);
  let owner = promise;
  // The last two in the chain are the prototypes of Promise and Object, of whichever realm.
  for (; !isBuiltIn(owner); owner = Reflect.getPrototypeOf(owner)!) {
    const isOwn = owner === promise;
    for (const key of Reflect.ownKeys(owner)) {
      // Node tracks each promise under symbols of its own.
      if (lent.has(key) || (typeof key === 'symbol' && Object.hasOwn(derived, key))) continue;
      lent.add(key);
      Reflect.defineProperty(derived, key, {
        // A subclass's method may need the #private fields of the original.
        get: (): unknown =>
          isOwn || typeof source[key] !== 'function'
            ? source[key]
            : (source[key] as Listener).bind(promise),
        set: (value): unknown => (source[key] = value),
        enumerable: Object.prototype.propertyIsEnumerable.call(promise, key),
        configurable: true,
      });
    }
  }
}

function isBuiltIn(owner: object): boolean {
  const parent = Reflect.getPrototypeOf(owner);
  return !parent || !Reflect.getPrototypeOf(parent);
}
