// Looking at an object's members without running any of its getters, and hiding new ones.

/** An object, seen as its members. */
export type Members = Record<PropertyKey, unknown>;

/** The descriptor of a member, own or inherited. */
export function findDescriptor(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  return object && key in object ? findDescriptorUntracked(object, key) : undefined;
}

/** The same without `in`, which is quicker for a missing member, but which a Vue effect tracks. */
export function findDescriptorUntracked(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ??
    findDescriptorUntracked(Reflect.getPrototypeOf(object), key)
  );
}

/** A member's value. An accessor has none, since its getter is not run. */
export function peek(object: object, key: PropertyKey): unknown {
  return findDescriptor(object, key)?.value;
}

/** The value of an object's own data property. */
export function peekOwn(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function inheritsFrom(object: object, prototype: object): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, object);
}

/**
 * Defines a property that `Object.keys` and a spread do not see, and tells whether the object took
 * it. It is configurable, since MobX defines each property anew. It is writable, or a Proxy that
 * wraps what it reads would break an invariant of the language once the object is sealed.
 */
export function defineHidden(object: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(object, key, { value, writable: true, configurable: true });
}

/**
 * Fixes the name of a class or a function, and returns it. A bundler renames a class whose name is taken in its
 * scope, and `console.log` and the leak warning would then show `EventEmitter2`.
 */
export function keepName<Class extends object>(name: string, Class: Class): Class {
  return Object.defineProperty(Class, 'name', { value: name, configurable: true });
}
