// The refusals of an object that will not take a change.
import { memberName } from '../basics/describe';
import { refuse } from '../basics/errors';
import { isClassPrototype } from './site';

/** Whether a method can neither be replaced on an object nor be added to it. */
export function isLocked(holder: object, key: PropertyKey): boolean {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  return own ? !own.configurable && !own.writable : !Object.isExtensible(holder);
}

export function refuseLocked(holder: object, key: PropertyKey): never {
  const advice = `${whyLocked(holder, key)}. ${wayRound(holder, key)}.`;
  refuse('ERR_TARGET_LOCKED', `Cannot change ${memberName(holder, key)}: ${advice}`);
}

export function refuseNotKept(holder: object, key: PropertyKey): never {
  const advice = 'the object does not keep it. Pass its class instead.';
  refuse('ERR_TARGET_LOCKED', `Cannot change ${memberName(holder, key)}: ${advice}`);
}

function whyLocked(holder: object, key: PropertyKey): string {
  if (Reflect.get(holder, Symbol.toStringTag) === 'Module') {
    return 'the object is a module namespace, which only its module can change';
  }
  if (Object.isFrozen(holder)) return 'the object is frozen';
  if (Object.isSealed(holder)) return 'the object is sealed';
  const own = Object.getOwnPropertyDescriptor(holder, key);
  if (!own) return 'the object takes no new properties';
  return own.writable === false ? 'the member is read-only' : 'the member is not configurable';
}

function wayRound(holder: object, key: PropertyKey): string {
  if (typeof holder === 'function' || isClassPrototype(holder)) return 'Pass a subclass instead';
  const parent = Reflect.getPrototypeOf(holder);
  const isInstance = parent !== null && Reflect.getPrototypeOf(parent) !== null;
  if (!isInstance) return 'Pass a copy, { ...object }, and use that in its place';
  if (!Object.hasOwn(holder, key)) return 'Pass its class instead';
  // MobX's `autoBind` gives each instance a read-only copy of the class's method.
  if (key in parent) return 'Pass its class instead, before any instance is made';
  return 'Make this call before the member is locked';
}
