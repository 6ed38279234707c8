// Which methods a trace takes.
import type { Listener } from '@eventable-kit/core';
import { isKitMember } from '@eventable-kit/core/internal';
import {
  isClass,
  isPattern,
  memberName,
  patternMatches,
  refuse,
  refuseMissing,
  toArray,
  toKey,
  type Site,
} from '@eventable-kit/core/support';

/** The names under which each function to trace is found. The first is the one to report. */
export function selectMethods(
  site: Site,
  include: unknown,
  exclude: unknown = [],
): Map<Listener, PropertyKey[]> {
  const { holder } = site;
  const members = membersOf(holder);
  for (const key of [...namesIn(include), ...namesIn(exclude)]) {
    if (!(key in holder)) refuseMissing(site, key, 'Check the name, or pass the instance');
  }
  for (const key of namesIn(include)) assertTraceable(holder, key, members.get(key));

  const names = new Map<Listener, PropertyKey[]>();
  for (const [key, { value }] of members) {
    if (isMethod(key, value)) names.set(value, [...(names.get(value) ?? []), key]);
  }
  // A function is traced under all of its names or none, so that they stay one function.
  const selected = new Map<Listener, PropertyKey[]>();
  for (const [method, keys] of names) {
    const wanted = keys.filter((key) => include === undefined || selects(include, key));
    const isBarred = keys.some(
      (key) => selects(exclude, key) || isLocked(holder, key) || isKitMember(holder, key),
    );
    const reported = wanted.find((key) => key === method.name) ?? wanted[0];
    if (reported !== undefined && !isBarred)
      selected.set(method, [...new Set([reported, ...keys])]);
  }
  return selected;
}

/** Every member, own or inherited, short of those that all objects or all functions have. */
function membersOf(holder: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (let owner: object | null = holder; owner; owner = Reflect.getPrototypeOf(owner)) {
    if (isRoot(owner)) break;
    for (const key of Reflect.ownKeys(owner)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(owner, key)!);
    }
  }
  return members;
}

/** Whether an object is `Object.prototype` or `Function.prototype`, of any realm. */
function isRoot(owner: object): boolean {
  const Class: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value;
  // Only `Object` and `Function` are instances of themselves.
  return (
    typeof Class === 'function' &&
    Class.prototype === owner &&
    Object.prototype.isPrototypeOf.call(owner, Class)
  );
}

function isMethod(key: PropertyKey, value: unknown): value is Listener {
  if (typeof value !== 'function' || key === 'constructor' || isClass(value as Listener))
    return false;
  // A built-in class, or one that Babel has compiled.
  return (
    Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false ||
    Object.isFrozen(value)
  );
}

function isLocked(holder: object, key: PropertyKey): boolean {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  return own ? !own.configurable && !own.writable : !Object.isExtensible(holder);
}

/** What is passed over in silence otherwise is refused when it is asked for by name. */
function assertTraceable(
  holder: object,
  key: PropertyKey,
  member: PropertyDescriptor | undefined,
): void {
  const name = memberName(holder, key);
  if (!isMethod(key, member?.value) || isKitMember(holder, key))
    refuse(
      'ERR_MEMBER_COLLISION',
      `${name} is not a method that trace() takes. Leave it out of include.`,
    );
  if (isLocked(holder, key))
    refuse('ERR_TARGET_LOCKED', `Cannot trace ${name}: it is frozen or sealed. Pass its class.`);
}

function namesIn(selectors: unknown = []): PropertyKey[] {
  return toArray(selectors)
    .filter((selector) => !isPattern(selector))
    .map(toKey);
}

function selects(selectors: unknown, key: PropertyKey): boolean {
  return toArray(selectors).some((selector) =>
    isPattern(selector) ? patternMatches(selector, key) : toKey(selector) === key,
  );
}
