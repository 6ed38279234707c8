// Looking at an object's members without running any of its code.
import { nameOf } from './errors';

/** The object in a prototype chain that has a key as its own. */
function findOwner(object: object | null, key: PropertyKey): object | null {
  if (!object || Object.hasOwn(object, key)) return object;
  return findOwner(Reflect.getPrototypeOf(object), key);
}

export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = findOwner(object, key);
  return owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;
}

/** A member's value. A getter is not run, and so has none. */
export function peek(object: object, key: PropertyKey): unknown {
  return findDescriptor(object, key)?.value;
}

/** Names a member in a message, such as `Lamp.on`. */
export function memberName(holder: object, key: PropertyKey): string {
  const owner = typeof holder === 'function' ? holder : peek(holder, 'constructor');
  return `${nameOf(owner as object | undefined)}.${String(key)}`;
}
