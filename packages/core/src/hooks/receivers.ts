// What a method's source says of the `this` that it is called with.
import { cached } from '../cached';
import type { Listener } from '../types/events';
import { kindOf, sourceOf } from '../wrap/function';
import { isClass } from '../wrap/member';
import { tokenize } from './tokens';

/** The tokens of each method with spaces between, or nothing if they cannot be had. */
const texts = new WeakMap<Listener, string>();

function textOf(method: Listener): string {
  return cached(texts, method, () =>
    tokenize(sourceOf(method))
      .map(({ text }) => text)
      .join(' '),
  );
}

/** Whether a function is a class, a built-in constructor, an arrow function or a bound one. */
export function ignoresReceiver(method: Listener): boolean {
  const text = textOf(method);
  const prototype = Object.getOwnPropertyDescriptor(method, 'prototype');
  if (!text) return prototype ? !prototype.writable : /^bound /.test(method.name);
  // A method can be named `async`.
  const head = kindOf(method) === 'AsyncFunction' ? text.slice('async '.length) : text;
  return isClass(method) || /^(\(|\S+ =>)/.test(head);
}

/** Whether a function could tell a stand-in from the instance, as by a `#private` field. */
export function needsInstance(method: Listener): boolean {
  return (
    !ignoresReceiver(method) &&
    /^$| (super|eval|this(?! \.(?!#|self |super )[^.])) /.test(textOf(method))
  );
}
