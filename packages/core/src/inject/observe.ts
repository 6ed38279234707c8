import { toArray } from '../engine/names';
import { refuse } from '../errors';
import { assertType, type Guard } from '../guards';
import { findDescriptor, memberName } from '../members';
import type { Listener } from '../types/events';
import { wrapFunction } from '../wrap/function';
import { findMethod, staysEnumerable, type Site } from '../wrap/member';
import { reportChanges } from '../wrap/setter';
import type { Plan } from './layers';
import { planObservedMethod } from './observe-method';

const FIX = 'Observe a method, or make it an accessor with a setter';

export const assertObserved: Guard = (names, label) => {
  for (const name of toArray(names))
    assertType(typeof name === 'string', name, label, "a member's name");
};

/** Plans the events of each named member. `emitKey` is absent if the class was given no `emit`. */
export function planObserved(
  plan: Plan,
  site: Site,
  names: readonly string[],
  emitKey: PropertyKey | undefined,
): void {
  const { holder } = site;
  for (const key of new Set(names)) {
    const { get, set } = findDescriptor(holder, key) ?? {};
    if (set) {
      planSetter(plan, site, key, get, set);
      continue;
    }
    const method = findMethod(plan.changes, holder, key, FIX);
    if (!method) {
      refuse(
        'ERR_UNKNOWN_NAME',
        `${memberName(holder, key)} does not exist, or is a field. ${FIX}.`,
      );
    }
    if (key === emitKey) {
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(holder, key)} would observe itself. Use onAny().`,
      );
    }
    planObservedMethod(plan, site, key, method, emitKey);
  }
}

function planSetter(
  { changes }: Plan,
  site: Site,
  key: string,
  get: Listener | undefined,
  set: Listener,
): void {
  const { holder } = site;
  const inherited = function (this: unknown, value: unknown): unknown {
    return Reflect.set(Reflect.getPrototypeOf(holder)!, key, value, this);
  };
  const wrapper = wrapFunction(
    set,
    (beneath) => reportChanges(beneath, key, `change:${key}`),
    Object.hasOwn(holder, key) ? set : inherited,
  );
  changes.push([holder, key, { get, set: wrapper, enumerable: staysEnumerable(site, key) }]);
}
