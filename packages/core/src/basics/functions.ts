// What can be told of a function without calling it.
import { cached } from './cached';

/** Any function that the kit calls, wraps or places on an object, as opposed to an event's listener. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function with any parameters must pass
export type Method = (...args: any[]) => unknown;

export function sourceOf(method: Method): string {
  return Function.prototype.toString.call(method);
}

/** Such as `AsyncFunction`, in any realm. An ordinary function has no tag. */
function tagOf(method: Method): unknown {
  return (method as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

export function isAsyncFunction(method: Method): boolean {
  return tagOf(method) === 'AsyncFunction';
}

export function isGeneratorFunction(method: Method): boolean {
  return tagOf(method) === 'GeneratorFunction' || tagOf(method) === 'AsyncGeneratorFunction';
}

/** Whether it was written with `class`. A method can be named `class`, but has no `prototype`. */
export function isClass(method: Method): boolean {
  return Object.hasOwn(method, 'prototype') && sourceOf(method).startsWith('class');
}

/** A failed trial is slow, and a method may be wrapped on each of many instances. */
const constructors = new WeakMap<Method, boolean>();

/** Whether it can be used with `new`. */
export function isConstructor(method: Method): boolean {
  return cached(constructors, method, () => canConstruct(method));
}

/** The trial constructs a plain object, and does not call the function. */
function canConstruct(method: Method): boolean {
  try {
    Reflect.construct(Object, [], method);
    return true;
  } catch {
    return false;
  }
}
