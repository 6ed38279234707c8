// Wrappers that can be taken off again, in any order. They share one wrapper of the member.
import type { Listener } from '@eventable-kit/core';
import { planWrapper, type Change, type Site, type Wrap } from '@eventable-kit/core/support';

interface Level {
  body: Listener;
  above: Level | undefined;
  /** It is kept when the level is removed, for a call that is under way in it. */
  below: Level | undefined;
  removed: boolean;
}

interface Stack {
  readonly holder: object;
  readonly key: PropertyKey;
  /** The member as it was, if it was the holder's own. */
  readonly original: PropertyDescriptor | undefined;
  /** What the lowest level calls. */
  base: Listener;
  top: Level | undefined;
}

/** By their wrappers. */
const stacks = new WeakMap<Listener, Stack>();

/**
 * Plans an outermost wrapper of a member. Once the changes are applied, call the result to put the
 * wrapper on. That returns a way to take it off.
 */
export function planRemovableWrapper(
  changes: Change[],
  site: Site,
  key: PropertyKey,
  method: Listener,
  wrap: Wrap,
): () => () => void {
  const { holder } = site;
  const existing = stacks.get(method);
  if (existing?.holder === holder && existing.key === key)
    return () => push(existing, createLevel(wrap, existing.base));

  const original = Object.getOwnPropertyDescriptor(holder, key);
  const stack: Stack = { holder, key, original, base: method, top: undefined };
  let level: Level;
  const wrapper = planWrapper(changes, site, key, method, (base) => {
    stack.base = base;
    level = createLevel(wrap, base);
    return callingTop(stack, level, level.body);
  });
  stacks.set(wrapper, stack);
  return () => push(stack, level);
}

/** The JIT inlines a constant, such as the first body here and the base below ("intercepted call"). */
function callingTop(stack: Stack, first: Level, firstBody: Listener): Listener {
  return function (this: unknown, ...args: unknown[]): unknown {
    if (stack.top === first) return firstBody.call(this, ...args);
    return (stack.top?.body ?? stack.base).call(this, ...args);
  };
}

function createLevel(wrap: Wrap, base: Listener): Level {
  const level: Level = { body: base, above: undefined, below: undefined, removed: false };
  level.body = wrap(function (this: unknown, ...args: unknown[]): unknown {
    if (level.below === undefined) return base.call(this, ...args);
    return (openBelow(level)?.body ?? base).call(this, ...args);
  });
  return level;
}

function openBelow(level: Level): Level | undefined {
  let { below } = level;
  while (below?.removed) below = below.below;
  return below;
}

function push(stack: Stack, level: Level): () => void {
  level.below = stack.top;
  if (stack.top) stack.top.above = level;
  stack.top = level;
  return () => {
    const { above, below } = level;
    level.removed = true;
    level.above = undefined;
    if (below) below.above = above;
    if (above) above.below = below;
    else stack.top = below;
    if (!stack.top) restore(stack);
  };
}

function restore(stack: Stack): void {
  const { holder, key, original } = stack;
  // If other code has wrapped the method since, ours stays beneath it and passes calls through.
  const current = Object.getOwnPropertyDescriptor(holder, key)?.value as Listener;
  if (stacks.get(current) !== stack) return;
  if (original) Reflect.defineProperty(holder, key, original);
  else Reflect.deleteProperty(holder, key);
}
