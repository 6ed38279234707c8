import { toArray } from '../engine/names';
import { refuse } from '../errors';
import { assertType, type Guard } from '../guards';
import { findDescriptor, memberName } from '../members';
import { wrapFunction } from '../wrap/function';
import { findMethod, refuseMissing, staysEnumerable, type Site } from '../wrap/member';
import { observedField, reportChanges } from '../wrap/setter';
import type { Plan } from '../wrap/layers';
import { planObservedMethod } from './method';

type Property = TypedPropertyDescriptor<unknown>;

const FIX = 'Use an accessor with a setter, @Observed or eventable(this)';

export const assertObserved: Guard = (names, label) => {
  for (const name of toArray(names))
    assertType(typeof name === 'string', name, label, "a member's name");
};

/** Plans the events of each named member. If the class was given no `emit`, no object has `emitKey`. */
export function planObserved(
  plan: Plan,
  site: Site,
  names: readonly string[],
  emitKey: PropertyKey = Symbol(),
): void {
  const { holder } = site;
  for (const key of new Set(names)) {
    const { get, set, writable, value } = (findDescriptor(holder, key) ?? {}) as Property;
    const isOwn = Object.hasOwn(holder, key);
    const name = `change:${key}`;
    if (set) {
      const inherited = function (this: unknown, assigned: unknown): unknown {
        return Reflect.set(Reflect.getPrototypeOf(holder)!, key, assigned, this);
      };
      const wrapper = wrapFunction(
        set,
        (beneath) => reportChanges(beneath, key, name),
        isOwn ? set : inherited,
      );
      plan.changes.push([
        holder,
        key,
        { get, set: wrapper, enumerable: staysEnumerable(site, key) },
      ]);
    } else if (isOwn && writable && typeof value !== 'function' && !site.isPrototype) {
      plan.changes.push([holder, key, observedField(key, name, value)]);
    } else {
      const method = findMethod(plan.changes, holder, key, FIX) ?? refuseMissing(site, key, FIX);
      if (key === emitKey)
        refuse(
          'ERR_MEMBER_COLLISION',
          `${memberName(holder, key)} would observe itself. Use onAny().`,
        );
      planObservedMethod(plan, site, key, method, emitKey);
    }
  }
}
