// Where the members of a target are to be found, and to be replaced.
import { refuseType } from '../basics/guards';
import { findDescriptor, peek, peekOwn } from '../basics/members';

export interface Site {
  /** The object that has the members, or is to get them. */
  readonly holder: object;
  /** Whether the holder is a class's prototype, which no call may take for an instance. */
  readonly isPrototype: boolean;
}

export function isClassPrototype(object: object): boolean {
  const Class = peek(object, 'constructor') as { prototype?: object } | undefined;
  return Class?.prototype === object;
}

/** The site of a class's instance members, or of an object's own. */
export function siteOf(target: object): Site {
  const prototype = typeof target === 'function' && (target.prototype as object | undefined);
  if (prototype) return { holder: prototype, isPrototype: true };
  return { holder: target, isPrototype: isClassPrototype(target) };
}

/** The site of a class's static members, given the class or its prototype. */
export function staticSiteOf(target: object): Site {
  const Class = typeof target === 'function' ? target : peekOwn(target, 'constructor');
  if (!Class) refuseType(target, 'target for static methods', 'a class or a function');
  return { holder: Class, isPrototype: false };
}

/**
 * Whether the wrapper of a member is to be enumerable. It is if the member was, with one exception: a
 * class's method that is wrapped on an instance would begin to show in `Object.keys` and in a spread.
 */
export function staysEnumerable(site: Site, key: PropertyKey): boolean {
  const isEnumerable = findDescriptor(site.holder, key)?.enumerable ?? false;
  return isEnumerable && (Object.hasOwn(site.holder, key) || !isInstance(site));
}

function isInstance({ holder, isPrototype }: Site): boolean {
  if (isPrototype || typeof holder === 'function') return false;
  const parent = Reflect.getPrototypeOf(holder);
  return parent !== null && isClassPrototype(parent);
}
