import { refuse } from '../errors';
import { assertType } from '../guards';
import { findDescriptor, memberName, peek } from '../members';
import type { Listener } from '../types/events';
import { sourceOf, wrapFunction, type Wrap } from './function';
import { plannedValue, type Change } from './plan';

type Methods = Partial<Record<PropertyKey, Listener>>;

/** Where the members of a target are. */
export interface Site {
  readonly holder: object;
  /** It is a class's prototype, which no call may take for an instance. */
  readonly isPrototype: boolean;
}

/** The site of a class's instance members, or of an object's own. */
export function siteOf(target: object): Site {
  const prototype = typeof target === 'function' && (target.prototype as object | undefined);
  if (prototype) return { holder: prototype, isPrototype: true };
  const Class = peek(target, 'constructor') as { prototype?: object } | undefined;
  return { holder: target, isPrototype: Class?.prototype === target };
}

/** The site of the static members of a class, given that or its prototype. Anything else is refused. */
export function staticSiteOf(target: object): Site {
  const Class = typeof target === 'function' ? target : peek(target, 'constructor');
  const isClass = Class === target || (Class && Object.hasOwn(target, 'constructor'));
  assertType(isClass, target, 'target for static methods', 'a class');
  return { holder: Class, isPrototype: false };
}

/** The method that a member is or is planned to be, if it exists. Anything else is refused. */
export function findMethod(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
  fix: string,
): Listener | undefined {
  const method = (plannedValue(changes, holder, key) ?? peek(holder, key)) as Listener | undefined;
  const isMethod = typeof method === 'function' && key !== 'constructor' && !isClass(method);
  if (!isMethod && key in holder) {
    refuse('ERR_MEMBER_COLLISION', `${memberName(holder, key)} is not a method. ${fix}.`);
  }
  return method;
}

/** Refuses a name that the site lacks. It may be a member of the class itself. */
export function refuseMissing({ holder }: Site, key: PropertyKey, fix: string): never {
  const advice = key in Object(peek(holder, 'constructor')) ? 'Use the static option' : fix;
  refuse(
    'ERR_UNKNOWN_NAME',
    `${memberName(holder, key)} does not exist, or is a field. ${advice}.`,
  );
}

/** A method can be named `class`, but then it has no `prototype`. */
export function isClass(method: Listener): boolean {
  return Object.hasOwn(method, 'prototype') && sourceOf(method).startsWith('class');
}

/**
 * Whether a wrapper is to be enumerable, as the member is. On an instance it would then show in
 * `Object.keys` and in a spread, where the class's method did not.
 */
export function staysEnumerable({ holder, isPrototype }: Site, key: PropertyKey): boolean {
  const parent = Reflect.getPrototypeOf(holder);
  const isInstance =
    !isPrototype && typeof holder !== 'function' && parent && siteOf(parent).isPrototype;
  return !!findDescriptor(holder, key)?.enumerable && (!isInstance || Object.hasOwn(holder, key));
}

/** Plans a wrapper that passes for `method` in place of a member, under each of its names, and returns it. */
export function planWrapper(
  changes: Change[],
  site: Site,
  keys: readonly PropertyKey[],
  method: Listener,
  wrap: Wrap,
): Listener {
  const { holder } = site;
  const key = keys[0]!;
  // An inherited method is looked up at each call, as `super` does, to see later changes to a parent.
  const inherited = function (this: unknown, ...args: unknown[]): unknown {
    return (Reflect.getPrototypeOf(holder) as Methods | null)?.[key]?.apply(this, args);
  };
  const isOwn = plannedValue(changes, holder, key) ?? Object.hasOwn(holder, key);
  const value = wrapFunction(
    method,
    wrap,
    isOwn || findDescriptor(holder, key)?.get ? method : inherited,
  );
  for (const each of keys)
    changes.push([holder, each, { value, enumerable: staysEnumerable(site, each) }]);
  return value;
}
