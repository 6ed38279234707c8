// Wrappers that can be taken off again, in any order. They share one wrapper of the member.
import type { Listener } from '@eventable-kit/core';
import { planWrapper, type Change, type Site } from '@eventable-kit/core/support';

/** Puts a wrapper outermost, given what makes its body, and returns a way to take it off. */
export type Install = (wrap: (beneath: Listener) => Listener) => () => void;

/** One level of a stack. The top level is the member's wrapper itself. */
interface Level {
  /** What a call from this level runs: the level below, or else the method. */
  next: Listener;
  above: Level | undefined;
  below: Level | undefined;
}

interface Stack {
  readonly holder: object;
  readonly key: PropertyKey;
  readonly install: Install;
}

const stacks = new WeakMap<Listener, Stack>();

/** Plans a stack on a member, unless that has one on top. Install once the changes are applied. */
export function planRemovableWrapper(
  changes: Change[],
  site: Site,
  key: PropertyKey,
  method: Listener,
): Install {
  const { holder } = site;
  const existing = stacks.get(method);
  if (existing?.holder === holder && existing.key === key) return existing.install;

  const original = Object.getOwnPropertyDescriptor(holder, key);
  const top: Level = { next: method, above: undefined, below: undefined };
  const wrapper = planWrapper(changes, site, key, method, (beneath) => {
    top.next = beneath;
    return callingNext(top);
  });
  const restore = (): void => {
    // If other code has wrapped the method since, ours stays beneath it and passes calls through.
    if (Object.getOwnPropertyDescriptor(holder, key)?.value !== wrapper) return;
    if (original) Reflect.defineProperty(holder, key, original);
    else Reflect.deleteProperty(holder, key);
  };
  const install: Install = (wrap) => {
    const remove = push(top, wrap);
    return () => {
      remove();
      if (!top.below) restore();
    };
  };
  stacks.set(wrapper, { holder, key, install });
  return install;
}

function callingNext(level: Level): Listener {
  return function (this: unknown, ...args: unknown[]): unknown {
    return level.next.apply(this, args);
  };
}

function push(top: Level, wrap: (beneath: Listener) => Listener): () => void {
  const level: Level = { next: top.next, above: top, below: top.below };
  const body = wrap(callingNext(level));
  let removed = false;
  if (top.below) top.below.above = level;
  top.below = level;
  // A call that began in a level since removed may still come this way.
  top.next = function (this: unknown, ...args: unknown[]): unknown {
    return removed ? level.next.apply(this, args) : body.apply(this, args);
  };
  return () => {
    removed = true;
    const { above, below, next } = level;
    above!.next = next;
    above!.below = below;
    if (below) below.above = above;
    level.above = level.below = undefined;
  };
}
