// Making a wrapper pass for the function that it wraps.
import { isConstructor, sourceOf, type Method } from '../basics/functions';

/**
 * Makes a wrapper, given the function that it is to call. Write the wrapper as a method of an object
 * literal. That has no `prototype` and cannot be constructed, so it can pass for any other method.
 */
export type Wrap = (beneath: Method) => Method;

/** What a metadata polyfill adds to `Reflect`. The kit loads none for this. */
interface MetadataFunctions {
  defineMetadata?(key: unknown, value: unknown, target: object): void;
  getOwnMetadata?(key: unknown, target: object): unknown;
  getOwnMetadataKeys?(target: object): unknown[];
}

/**
 * Makes a wrapper to put in a method's place. It calls `beneath`, and passes for `original`. It can be
 * constructed if the original can.
 */
export function wrapFunction(original: Method, wrap: Wrap, beneath = original): Method {
  let wrapper: Method;
  if (!isConstructor(original)) wrapper = wrap(beneath);
  else if (makesOwnObject(original)) wrapper = wrapConstructing(original, wrap, beneath);
  else wrapper = makeConstructible(wrap(beneath));
  return passFor(original, wrapper);
}

/**
 * Gives a wrapper the own properties, the metadata and the prototype of a function.
 *
 * The prototype is what makes it look async, or like a generator. A true `async` wrapper would replace
 * the promise that it is given, and a true generator would put off its body until the first `next()`.
 */
export function passFor(original: Method, wrapper: Method): Method {
  for (const key of Reflect.ownKeys(original)) {
    Reflect.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  // Metadata that cannot be listed cannot be copied. The wrapper then inherits it from the original.
  const isMetadataCopied = copyMetadata(original, wrapper);
  const parent = isMetadataCopied ? Reflect.getPrototypeOf(original) : original;
  return Object.setPrototypeOf(wrapper, parent) as Method;
}

/** Under `new`, an ordinary function sets up whatever `this` it is called with. */
function makeConstructible(wrapper: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    return wrapper.apply(this, args);
  };
}

/** A built-in, or a function that reads `new.target`, can tell a call from a construction. */
function makesOwnObject(method: Method): boolean {
  return /new\s*\.\s*target|native code/.test(sourceOf(method));
}

/** Under `new`, this wrapper constructs the original where it would otherwise call it. */
function wrapConstructing(original: Method, wrap: Wrap, beneath: Method): Method {
  /** The `new.target` of each construction, by the `this` that `new` gave the wrapper. */
  const newTargets = new WeakMap<object, Method>();
  const body = wrap(function (this: object, ...args: unknown[]): unknown {
    const newTarget = newTargets.get(this);
    if (!newTarget) return beneath.apply(this, args);
    const made = Reflect.construct(original, args, newTarget) as object;
    // A hook that does not return what was made leaves the caller with `this`, which needs the fields.
    Object.assign(this, made);
    return made;
  });
  return function wrapper(this: object, ...args: unknown[]): unknown {
    if (new.target) newTargets.set(this, new.target === wrapper ? original : new.target);
    return body.apply(this, args);
  };
}

/** Copies what metadata can be listed, and tells whether that was all. */
function copyMetadata(original: Method, wrapper: Method): boolean {
  const reflect = Reflect as MetadataFunctions;
  if (!reflect.defineMetadata) return true;
  for (const key of reflect.getOwnMetadataKeys?.(original) ?? []) {
    reflect.defineMetadata(key, reflect.getOwnMetadata!(key, original), wrapper);
  }
  // A polyfill that cannot list its keys may have replaced only some functions of one that can. The
  // list is then always empty, which a trial shows.
  const trial = {};
  reflect.defineMetadata('trial', true, trial);
  return reflect.getOwnMetadataKeys?.(trial).length === 1;
}
