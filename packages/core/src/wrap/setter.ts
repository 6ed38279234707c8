import { isObject } from '../errors';
import { findDescriptor } from '../members';
import { emitOwn } from '../methods/deliver';
import { mayBeHeard } from '../methods/hearing';
import type { Listener } from '../types/events';

/** The assignments under way, each with the setter beneath the wrapper that will report it. */
const underWay: [target: object, key: PropertyKey, name: unknown, set: Listener][] = [];

/** A getter may throw until it has a value. That must not fail an assignment, which never ran it. */
function read(get: Listener, target: object): unknown {
  try {
    return get.call(target);
  } catch {
    return undefined;
  }
}

/**
 * A setter's wrapper, which emits `(value, previous)` when the value changes. Without `ownGetter` it
 * reads through the object's getter, or else goes by the last value assigned.
 */
export function reportChanges(
  set: Listener,
  key: PropertyKey,
  name: unknown,
  ownGetter?: Listener,
): Listener {
  const assigned = ownGetter ? undefined : new WeakMap<object, unknown>();
  return {
    set(this: object, value: unknown): unknown {
      // An override that assigns through `super` reports the change itself.
      const outer = underWay.find(
        (other) => other[0] === this && other[1] === key && other[2] === name,
      );
      const get = isObject(this) && (ownGetter ?? findDescriptor(this, key)?.get);
      if (get === false || (outer && outer[3] !== set) || (get && !mayBeHeard(this, name)))
        return set.call(this, value);

      const previous = get ? read(get, this) : assigned!.get(this);
      underWay.push([this, key, name, set]);
      try {
        set.call(this, value);
      } finally {
        underWay.pop();
      }
      if (!get) assigned!.set(this, value);
      // Read back, because a setter may clamp or ignore what it is given.
      const current = get ? read(get, this) : value;
      if (!Object.is(current, previous)) emitOwn(this, name, current, previous);
      return undefined;
    },
  }.set;
}

/** An accessor to take the place of a data field, which emits as a setter does. */
export function observedField(key: PropertyKey, name: unknown, held: unknown): PropertyDescriptor {
  const get = (): unknown => held;
  function set(this: object, value: unknown): void {
    if (Object.hasOwn(this, key)) held = value;
    // An heir of the object gets a field of its own, as it would from a data field.
    else Reflect.set({}, key, value, this);
  }
  return { get, set: reportChanges(set, key, name, get) };
}
