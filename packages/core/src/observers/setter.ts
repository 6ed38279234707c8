// The wrapper of a setter, which emits `(value, previous)` when the value changes.
import type { Method } from '../basics/functions';
import { findDescriptorUntracked } from '../basics/members';
import { shared } from '../basics/shared';
import { isObject } from '../basics/values';
import { callEmit } from '../methods/deliver';
import { mayBeHeard } from '../methods/hearing';

/** An assignment whose setter is running. */
interface Assignment {
  readonly object: object;
  readonly key: PropertyKey;
  /** The event that it will emit. */
  readonly name: unknown;
  readonly setter: Method;
  /** The value that the setter was last given. That changes if it assigns to itself. */
  value: unknown;
}

const assignments: Assignment[] = /* @__PURE__ */ shared('assignments', () => []);

/**
 * Wraps the setter of `key` to emit `name`. The value is read through `getter`, or else through the
 * object's own. If there is no getter at all, it is the last value that was assigned.
 *
 * One assignment emits once, even if its setter assigns again, to itself or through `super`.
 */
export function reportChanges(
  setter: Method,
  key: PropertyKey,
  name: unknown,
  getter?: Method,
): Method {
  let lastAssigned: WeakMap<object, unknown> | undefined;
  return {
    set(this: unknown, value: unknown): unknown {
      if (!isObject(this)) return setter.call(this, value);
      const outer = findAssignment(this, key, name);
      if (outer?.setter === setter) outer.value = value;
      if (outer) return setter.call(this, value);

      const get = getter ?? findDescriptorUntracked(this, key)?.get;
      // A getter may be costly or have effects, so it is not run for nobody.
      if (get && !mayBeHeard(this, name)) return setter.call(this, value);

      const previous = get ? readSafely(get, this) : lastAssigned?.get(this);
      const assigned = assign({ object: this, key, name, setter, value });
      if (!get) {
        lastAssigned ??= new WeakMap();
        lastAssigned.set(this, assigned);
      }
      // The value is read back, because a setter may clamp or ignore what it is given.
      const current = get ? readSafely(get, this) : assigned;
      if (!Object.is(current, previous)) callEmit(this, name, current, previous);
      return undefined;
    },
  }.set;
}

function findAssignment(object: object, key: PropertyKey, name: unknown): Assignment | undefined {
  return assignments.find(
    (each) => each.object === object && each.key === key && each.name === name,
  );
}

/** Runs the setter, and gives the value that it was last given. */
function assign(assignment: Assignment): unknown {
  assignments.push(assignment);
  try {
    assignment.setter.call(assignment.object, assignment.value);
    return assignment.value;
  } finally {
    assignments.pop();
  }
}

/** A getter may throw until it has a value. That must not fail an assignment, which never ran it. */
function readSafely(get: Method, target: object): unknown {
  try {
    return get.call(target);
  } catch {
    return undefined;
  }
}
