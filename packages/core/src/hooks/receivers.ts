// What a method's source says of the `this` that it is called with. A method that cannot tell a
// stand-in from the instance can be handed to a hook as it is.
import { cached } from '../basics/cached';
import { isAsyncFunction, isClass, sourceOf, type Method } from '../basics/functions';
import { isFollowedByMember, nameOf, usesThisImplicitly } from './syntax';
import { tokenize, type Token } from './tokens';

export type ReceiverNeed =
  /** It has no `this` of the caller's choosing: a class, an arrow function or a bound function. */
  | 'none'
  /** It only uses ordinary members of `this`, which a stand-in passes on. */
  | 'any'
  /** It could tell a stand-in from the instance, as by a `#private` field. */
  | 'instance';

const needs = new WeakMap<Method, ReceiverNeed>();

export function receiverNeedOf(method: Method): ReceiverNeed {
  return cached(needs, method, () => findNeed(method));
}

function findNeed(method: Method): ReceiverNeed {
  const { tokens, isUncertain } = tokenize(sourceOf(method));
  if (tokens.length === 0) return isBuiltInClassOrBound(method) ? 'none' : 'instance';
  if (isClass(method) || isArrowFunction(method, tokens)) return 'none';
  return isUncertain || tokens.some(needsInstance) ? 'instance' : 'any';
}

/** With no source to go by, a class shows in its read-only `prototype`, and `bind` in the name. */
function isBuiltInClassOrBound(method: Method): boolean {
  const prototype = Object.getOwnPropertyDescriptor(method, 'prototype');
  return prototype ? !prototype.writable : /^bound /.test(method.name);
}

/** `(a) => …`, `a => …` or either after `async`. A method can be named `async` too. */
function isArrowFunction(method: Method, tokens: readonly Token[]): boolean {
  const first = tokens[isAsyncFunction(method) ? 1 : 0];
  return first?.text === '(' || first?.next?.text === '=>';
}

/** Any `this` but that of `this.size`. The stand-in answers `this.self` and `this.super` itself. */
function needsInstance(token: Token): boolean {
  if (token.text !== 'this') return usesThisImplicitly(token);
  if (!isFollowedByMember(token)) return true;
  const name = nameOf(token.next!);
  return name.startsWith('#') || name === 'self' || name === 'super';
}
