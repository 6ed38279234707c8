// What can be told of a function without calling it.
import type { Listener } from '../types/events';

export function sourceOf(method: Listener): string {
  return Function.prototype.toString.call(method);
}

/** Such as `AsyncFunction`, in any realm. An ordinary function has no tag. */
function tagOf(method: Listener): unknown {
  return (method as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

export function isAsyncFunction(method: Listener): boolean {
  return tagOf(method) === 'AsyncFunction';
}

export function isGeneratorFunction(method: Listener): boolean {
  return tagOf(method) === 'GeneratorFunction' || tagOf(method) === 'AsyncGeneratorFunction';
}

/** Whether it was written with `class`. A method can be named `class`, but has no `prototype`. */
export function isClass(method: Listener): boolean {
  return Object.hasOwn(method, 'prototype') && sourceOf(method).startsWith('class');
}

/** Whether it can be used with `new`. The test constructs a plain object, and does not call it. */
export function isConstructor(method: Listener): boolean {
  try {
    Reflect.construct(Object, [], method);
    return true;
  } catch {
    return false;
  }
}
