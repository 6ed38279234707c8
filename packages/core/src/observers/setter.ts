// The wrapper of a setter, which emits `(value, previous)` when the value changes.
import type { Method } from '../basics/functions';
import { findDescriptor } from '../basics/members';
import { isObject } from '../basics/values';
import { callEmit } from '../methods/deliver';
import { mayBeHeard } from '../methods/hearing';
import { during, haveSameDuty, passages, type Duty } from '../wrap/passages';

/**
 * Wraps the setter of `key` to emit `name`. The value is read through `ownGetter`, or else through the
 * object's getter. If there is no getter at all, it is the last value that was assigned.
 */
export function reportChanges(
  set: Method,
  key: PropertyKey,
  name: unknown,
  ownGetter?: Method,
): Method {
  const duty: Duty = { key, role: name };
  let lastAssigned: WeakMap<object, unknown> | undefined;
  return {
    set(this: unknown, value: unknown): unknown {
      if (!isObject(this) || isReportedFurtherOut(duty, this)) return set.call(this, value);
      const get = ownGetter ?? findDescriptor(this, key)?.get;
      // A getter may be costly or have effects, so it is not run for nobody.
      if (get && !mayBeHeard(this, name)) return set.call(this, value);

      const previous = get ? readSafely(get, this) : lastAssigned?.get(this);
      during({ from: duty, subject: this, hasArrived: false }, () => set.call(this, value));
      if (!get) {
        lastAssigned ??= new WeakMap();
        lastAssigned.set(this, value);
      }
      // The value is read back, because a setter may clamp or ignore what it is given.
      const current = get ? readSafely(get, this) : value;
      if (!Object.is(current, previous)) callEmit(this, name, current, previous);
      return undefined;
    },
  }.set;
}

/**
 * Whether the assignment came through another wrapper that will emit the same event, as it does when
 * an observed override assigns through `super`. A setter that assigns to itself starts a new one.
 */
function isReportedFurtherOut(duty: Duty, subject: object): boolean {
  const outermost = passages.find(
    (passage) => passage.subject === subject && haveSameDuty(passage.from, duty),
  );
  return outermost !== undefined && outermost.from !== duty;
}

/** A getter may throw until it has a value. That must not fail an assignment, which never ran it. */
function readSafely(get: Method, target: object): unknown {
  try {
    return get.call(target);
  } catch {
    return undefined;
  }
}
