// Guesses from source text. A getter cannot tell whether a function is wanted for a call, which needs
// the real instance, or for itself. Where these cannot tell either, the call is what works.
import type { Listener } from '../types/events';
import { sourceOf } from '../wrap/function';
import { isClass } from '../wrap/member';

/** What a hook does with a member. */
export type Use = 'read' | 'called' | 'both';

export interface Reading {
  readonly uses: ReadonlyMap<PropertyKey, Use>;
  /** The members that it calls with `this` among the arguments. */
  readonly handed: ReadonlySet<PropertyKey>;
  /** It looks at `this.then` itself, and must be told the truth. */
  readonly asksForThen: boolean;
  /** Code that the source does not show may get `this`, and call anything on it. */
  readonly leaks: boolean;
  /** All that `this` is needed for is the members in `uses`, and to be returned. */
  readonly contained: boolean;
}

const MEMBER = /\bthis\.[\w$]+/g;
const SIMPLE_CALL = /\bthis\.([\w$]+)(\?\.)?\([^()[\]{}]*\)/g;
const THIS_ARGUMENT = /([(,])\s*this\s*(?=[,)])/g;
const LAST_RETURN = /(\breturn|,)\s*this[\s;]*}$/;
const RETURN = /(\breturn|=>)\s*this\s*(?=[;,)}])/g;
const NEEDS_PROXY = /[^.]\bdelete\b|\bnew[\s(]*(this|\/)/;

/** A name, then any sign of a call, or of being given a receiver for one. */
const NAME =
  /(new\s+)?(this\.)?([\w$]+)(?=(['"\])\s]*(?:\?\.)?[(`])|(\.(?:call|apply|bind)\(|,)\s*this\s*[,)]|)/g;

/** Whether source text does more with `this` than name its members. */
function usesWholeThis(source: string): boolean {
  return /\b(this|super|eval|native code)\b/.test(source.replace(MEMBER, ''));
}

export function readHook(hook: Listener): Reading {
  const handed = new Set<string>();
  const source = sourceOf(hook)
    .replace(LAST_RETURN, '')
    .replace(SIMPLE_CALL, (call, name: string) => {
      if (call.match(THIS_ARGUMENT)) handed.add(name);
      return call.replace(THIS_ARGUMENT, '$1');
    });
  const leaks = usesWholeThis(source.replace(RETURN, ''));
  // What an inner arrow function or a generator returns does not come back through the wrapper.
  const returnsElsewhere = source.includes('=>') && usesWholeThis(source);
  const contained =
    !leaks && !returnsElsewhere && !NEEDS_PROXY.test(source) && !kindOf(hook).includes('Generator');

  const uses = new Map<string, Use>();
  for (const [, constructed, onThis, name = '', call, lent] of source.matchAll(NAME)) {
    if (contained && !onThis) continue;
    const use = call && !constructed ? 'called' : 'read';
    uses.set(name, lent || (uses.get(name) ?? use) !== use ? 'both' : use);
  }
  return { uses, handed, asksForThen: /\bthis\??\.then\b/.test(source), leaks, contained };
}

function kindOf(method: Listener): string {
  return String(Reflect.get(method, Symbol.toStringTag));
}

/** Whether a function is a class, a built-in constructor, an arrow function or a bound one. */
export function ignoresReceiver(method: Listener): boolean {
  const source = sourceOf(method);
  const prototype = Object.getOwnPropertyDescriptor(method, 'prototype');
  if (/\[native code]\s*}$/.test(source)) {
    return prototype ? !prototype.writable : String(method.name).startsWith('bound ');
  }
  const head = kindOf(method) === 'AsyncFunction' ? source.replace(/^async\s*/, '') : source;
  return isClass(method) || /^(\(|[\w$]+\s*=>)/.test(head);
}

/** Whether a function might fail with a stand-in for its `this`, as on a `#private` field. */
export function needsInstance(method: Listener): boolean {
  return !ignoresReceiver(method) && usesWholeThis(sourceOf(method));
}
