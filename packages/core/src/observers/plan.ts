// The `observe` option: telling what kind of member each name is, and planning its events.
import { cached } from '../basics/cached';
import { describe, memberName } from '../basics/describe';
import { refuse } from '../basics/errors';
import type { Method } from '../basics/functions';
import { findDescriptor } from '../basics/members';
import { wrapFunction } from '../wrap/function';
import type { Plan } from '../wrap/plan';
import { findMember } from '../wrap/layers';
import { findMethod, refuseMissing } from '../wrap/methods';
import { staysEnumerable, type Site } from '../wrap/site';
import { createFieldAccessors, planField, type FieldAccessors } from './field';
import { planObservedMethod } from './method';
import { reportChanges } from './setter';

type Property = TypedPropertyDescriptor<unknown>;

/** Names may come from data, such as the keys of a record, so the cache must not grow for ever. */
const MAX_CACHED_FIELDS = 1000;
const fieldAccessors = new Map<string, FieldAccessors>();

/** Plans the events of each named member. `emitKey` is the key of the emitter's `emit`. */
export function planObserved(
  plan: Plan,
  site: Site,
  names: readonly string[],
  emitKey: PropertyKey,
): void {
  for (const key of new Set(names)) planMember(plan, site, key, emitKey);
}

function planMember(plan: Plan, site: Site, key: string, emitKey: PropertyKey): void {
  const property: Property | undefined = findDescriptor(site.holder, key);
  const holdsData = property !== undefined && typeof property.value !== 'function';
  if (property?.set) planSetter(plan, site, key, property);
  else if (property?.get) refuseGetter(site, key);
  else if (holdsData) planDataField(plan, site, key, property);
  else planMethod(plan, site, key, emitKey);
}

function planSetter({ changes }: Plan, site: Site, key: string, { get, set }: Property): void {
  const { holder } = site;
  // An inherited setter is looked up at each assignment, as `super` does.
  function setInherited(this: unknown, value: unknown): unknown {
    return Reflect.set(Reflect.getPrototypeOf(holder)!, key, value, this);
  }
  const beneath = Object.hasOwn(holder, key) ? set! : setInherited;
  const wrap = (next: Method): Method => reportChanges(next, key, `change:${key}`);
  const wrapper = wrapFunction(set!, wrap, beneath);
  const property = { get, set: wrapper, enumerable: staysEnumerable(site, key) };
  changes.push({ holder, key, property });
}

function planDataField({ changes }: Plan, site: Site, key: string, property: Property): void {
  const { holder } = site;
  if (key === 'length' && Array.isArray(findMember(holder, key)?.holder)) {
    refuse(
      site.isPrototype ? 'ERR_MEMBER_COLLISION' : 'ERR_TARGET_LOCKED',
      `${memberName(holder, key)} cannot be observed, since JavaScript lets nothing replace an ` +
        "array's length. Observe the methods that change it, as in { observe: ['push', 'pop', 'splice'] }.",
    );
  }
  if (site.isPrototype || !Object.hasOwn(holder, key)) {
    refuse(
      'ERR_MEMBER_COLLISION',
      `${memberName(holder, key)} is a value that instances inherit. Give each a field of its ` +
        `own, and observe that with @Observed or eventable(this) in the constructor.`,
    );
  }
  if (!property.writable) {
    refuse(
      'ERR_MEMBER_COLLISION',
      `${memberName(holder, key)} is read-only, so it never changes. Leave it out, or observe ` +
        'it with @Observed or eventable(this) before it is frozen.',
    );
  }
  if (fieldAccessors.size >= MAX_CACHED_FIELDS) fieldAccessors.clear();
  const accessors = cached(fieldAccessors, key, () => createFieldAccessors(key, `change:${key}`));
  changes.push(...planField(holder, accessors, property.value));
}

function planMethod(plan: Plan, site: Site, key: string, emitKey: PropertyKey): void {
  const method = findMethod(plan.changes, site.holder, key);
  if (!method) refuseMissing(site, key, adviceForMissing(site, key));
  if (key === emitKey) {
    refuse(
      'ERR_MEMBER_COLLISION',
      `${memberName(site.holder, key)} emits the events, so it would observe itself without end. ` +
        'To hear every event, use onAny().',
    );
  }
  planObservedMethod(plan, site, key, method, emitKey);
}

function adviceForMissing({ isPrototype }: Site, key: string): string {
  const advice = isPrototype
    ? 'If it is a field, only instances have it, so it takes @Observed or eventable(this) in the ' +
      `constructor, with { observe: ${describe(key)} }. You can also make it an accessor with a setter`
    : 'If it is a field that has no value yet, give it an initial value, which may be undefined';
  return `${advice}. Otherwise, check the spelling`;
}

function refuseGetter({ holder }: Site, key: string): never {
  refuse(
    'ERR_MEMBER_COLLISION',
    `${memberName(holder, key)} has no setter, so there is no assignment to observe. Observe the ` +
      'member that its getter reads, or make it an accessor with a setter.',
  );
}
