// Looking at an object's members without running any of its code.
import { nameOf } from './errors';

export function findDescriptor(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  if (!object || !(key in object)) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ??
    findDescriptor(Reflect.getPrototypeOf(object), key)
  );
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
