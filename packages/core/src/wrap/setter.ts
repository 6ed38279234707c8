import { findDescriptor } from '../members';
import { emitOwn } from '../methods/deliver';
import type { Listener } from '../types/events';

/** The assignments under way, each with the wrapper that will report it. */
const underWay: { target: object; key: PropertyKey; name: unknown; wrapper: Listener }[] = [];

/** A getter may throw until it has a value. That must not fail an assignment, which never ran it. */
function read(get: Listener, target: object): unknown {
  try {
    return get.call(target);
  } catch {
    return undefined;
  }
}

/**
 * The body of a setter's wrapper, which emits `(value, previous)` when the value changes. Without
 * `ownGetter` it reads through the object's getter, or else goes by the last value assigned.
 */
export function reportChanges(
  set: Listener,
  key: PropertyKey,
  name: unknown,
  ownGetter?: Listener,
): Listener {
  const assigned = new WeakMap<object, unknown>();
  return function wrapper(this: object, value: unknown): unknown {
    // An override that assigns through `super` reports the change itself.
    const outer = underWay.find(
      (other) => other.target === this && other.key === key && other.name === name,
    );
    if (outer && outer.wrapper !== wrapper) return set.call(this, value);

    const get = ownGetter ?? findDescriptor(this, key)?.get;
    const previous: unknown = get ? read(get, this) : assigned.get(this);
    underWay.push({ target: this, key, name, wrapper });
    try {
      set.call(this, value);
    } finally {
      underWay.pop();
    }
    if (!get) assigned.set(this, value);
    // Read back, because a setter may clamp or ignore what it is given.
    const current: unknown = get ? read(get, this) : value;
    if (!Object.is(current, previous)) emitOwn(this, name, current, previous);
    return undefined;
  };
}
