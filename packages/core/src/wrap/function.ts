import type { Listener } from '../types/events';

/**
 * Makes a wrapper, given the function that lies beneath it. Write it as a method: that has no
 * `prototype` and cannot be constructed, so it can be the member itself, with no frame around it.
 */
export type Wrap = (beneath: Listener) => Listener;

/** What a metadata polyfill adds to `Reflect`. The kit loads none for this. */
interface Metadata {
  defineMetadata?(key: unknown, value: unknown, target: object): void;
  getOwnMetadata?(key: unknown, target: object): unknown;
  getOwnMetadataKeys?(target: object): unknown[];
}

/** What each wrapper passes for. */
export const originals: WeakMap<Listener, Listener> = new WeakMap();

export function sourceOf(method: Listener): string {
  return Function.prototype.toString.call(method);
}

/** Such as `AsyncFunction`. An ordinary function has none. */
export function kindOf(method: Listener): string {
  return (method as Listener & { [Symbol.toStringTag]: string })[Symbol.toStringTag];
}

/**
 * The one way in which the kit wraps a function. The wrapper passes for `original`: it has its own
 * properties and metadata, its kind and, if that has one, its way of being constructed.
 *
 * The kind comes from the prototype alone. A true `async` wrapper would replace the promise that it
 * is given, and a true generator would put off its body until the first `next()`.
 */
export function wrapFunction(original: Listener, wrap: Wrap, beneath = original): Listener {
  const wrapper = isConstructor(original) ? asConstructor(original, wrap, beneath) : wrap(beneath);
  for (const key of Reflect.ownKeys(original)) {
    Reflect.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  originals.set(wrapper, original);
  // Metadata that cannot be listed cannot be copied, but it is inherited.
  const parent = copyMetadata(original, wrapper) ? Reflect.getPrototypeOf(original) : original;
  return Object.setPrototypeOf(wrapper, parent) as Listener;
}

function isConstructor(method: Listener): boolean {
  try {
    return !!Reflect.construct(Object, [], method);
  } catch {
    return false;
  }
}

/**
 * Under `new`, an ordinary function sets up the `this` that its hooks see. A built-in, or a function
 * that reads `new.target`, has to be constructed, and so makes an object of its own.
 */
function asConstructor(original: Listener, wrap: Wrap, beneath: Listener): Listener {
  if (!/new\s*\.\s*target|native code/.test(sourceOf(original))) {
    const body = wrap(beneath);
    return function (this: unknown, ...args: unknown[]): unknown {
      return body.apply(this, args);
    };
  }
  /** By the object that `new` gave the wrapper, the `new.target` to construct with. */
  const targets = new WeakMap<object, Listener>();
  const body = wrap(function (this: object, ...args: unknown[]): unknown {
    const target = targets.get(this);
    if (!target) return beneath.apply(this, args);
    const made = Reflect.construct(original, args, target) as object;
    // A hook that does not return what was made leaves the caller with `this`.
    Object.assign(this, made);
    return made;
  });
  return function wrapper(this: object, ...args: unknown[]): unknown {
    if (new.target) targets.set(this, new.target === wrapper ? original : new.target);
    return body.apply(this, args);
  };
}

/** Tells whether all the metadata that `original` may have was copied. */
function copyMetadata(original: Listener, wrapper: Listener): boolean {
  const reflect = Reflect as Metadata;
  if (!reflect.defineMetadata) return true;
  for (const key of reflect.getOwnMetadataKeys?.(original) ?? []) {
    reflect.defineMetadata(key, reflect.getOwnMetadata!(key, original), wrapper);
  }
  // A polyfill with no way to list may have replaced only a part of one that has.
  const probe = {};
  reflect.defineMetadata('probe', true, probe);
  return !!reflect.getOwnMetadataKeys?.(probe).length;
}
