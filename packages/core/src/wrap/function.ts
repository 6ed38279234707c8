import type { Listener } from '../types/events';

/** Makes the body of a wrapper, given the function that lies beneath it. */
export type Wrap = (beneath: Listener) => Listener;

/** What a metadata polyfill adds to `Reflect`. The kit loads none for this. */
interface Metadata {
  defineMetadata?(key: unknown, value: unknown, target: object): void;
  getOwnMetadata?(key: unknown, target: object): unknown;
  getOwnMetadataKeys?(target: object): unknown[];
}

export function sourceOf(method: Listener): string {
  return Function.prototype.toString.call(method);
}

/**
 * The one way in which the kit wraps a function. The wrapper passes for `original`: it has its own
 * properties and metadata, its kind and, if that has one, its way of being constructed.
 *
 * The kind comes from the prototype alone. A true `async` wrapper would replace the promise that it
 * is given, and a true generator would put off its body until the first `next()`.
 */
export function wrapFunction(original: Listener, wrap: Wrap, beneath = original): Listener {
  const wrapper = isConstructor(original)
    ? asConstructor(original, wrap, beneath)
    : asMethod(wrap(beneath));
  for (const key of Reflect.ownKeys(original)) {
    Reflect.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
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

/** A function written as a method has no `prototype`, and cannot be constructed. */
function asMethod(body: Listener): Listener {
  return {
    method(this: unknown, ...args: unknown[]): unknown {
      return body.apply(this, args);
    },
  }.method;
}

function asConstructor(original: Listener, wrap: Wrap, beneath: Listener): Listener {
  // An ordinary function sets up the `this` that it is called with. A built-in must make its own.
  const isOrdinary = Object.getOwnPropertyDescriptor(original, 'prototype')?.writable;
  const targets = new WeakMap<object, Listener>();
  const construct = function (this: object, ...args: unknown[]): unknown {
    const target = targets.get(this);
    return target ? Reflect.construct(original, args, target) : beneath.apply(this, args);
  };
  const body = wrap(isOrdinary ? beneath : construct);
  return function wrapper(this: object, ...args: unknown[]): unknown {
    if (new.target && !isOrdinary)
      targets.set(this, new.target === wrapper ? original : new.target);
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
