// Wrappers that can be taken off again, in any order. They share one wrapper of the member.
import type { Listener } from '@eventable-kit/core';
import { planWrapper, restore, type Change, type Site } from '@eventable-kit/core/support';

/** Takes a call as `(next, ...args)`, where `next` calls what lies beneath. */
export type Around = (this: unknown, next: Listener, ...args: unknown[]) => unknown;

/** What a wrapper does with a call. */
interface Step {
  /** A level lets go of it when it is removed, and from then on passes calls through. */
  around?: Around | undefined;
  /** Whether calls are to pass by for now. */
  isIdle?: (() => boolean) | undefined;
  beneath: Listener;
}

interface Level extends Step {
  readonly call: Listener;
}

interface Stack {
  readonly holder: object;
  /** Each name of the member, with the holder's own property as it was. */
  readonly members: Map<PropertyKey, PropertyDescriptor | undefined>;
  /** Lowest first. */
  readonly levels: Level[];
  /** A copy of the top level, for the member's wrapper to follow with no frame between. */
  readonly top: Step;
  /** What the lowest level calls. */
  base: Listener;
}

/** By their wrappers. */
const stacks = new WeakMap<Listener, Stack>();

/**
 * Plans an outermost wrapper of a method, under all of its `keys`. Once the changes are applied, call
 * the result to put the wrapper on. That returns a way to take it off.
 */
export function planRemovableWrapper(
  changes: Change[],
  site: Site,
  keys: readonly PropertyKey[],
  method: Listener,
): (around: Around, isIdle?: () => boolean) => () => void {
  const existing = stacks.get(method);
  const fits =
    existing?.holder === site.holder &&
    existing.members.size === keys.length &&
    keys.every((key) => existing.members.has(key));
  const stack = fits ? existing : planStack(changes, site, keys, method);
  return (around, isIdle) => push(stack, around, isIdle);
}

function planStack(
  changes: Change[],
  site: Site,
  keys: readonly PropertyKey[],
  method: Listener,
): Stack {
  const { holder } = site;
  const members = new Map(keys.map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)]));
  // With a shape of its own, its fields are constants to the JIT until they change ("intercepted call").
  const top = Object.create({}) as Step;
  const stack: Stack = { holder, members, levels: [], top, base: method };
  const wrapper = planWrapper(changes, site, keys, method, (base) => {
    stack.base = base;
    top.beneath = base;
    return following(top);
  });
  stacks.set(wrapper, stack);
  return stack;
}

function following(step: Step): Listener {
  return {
    intercepted(this: unknown, ...args: unknown[]): unknown {
      if (step.around === undefined || step.isIdle?.()) return step.beneath.apply(this, args);
      else {
        // In a block of their own, so that a call which passes by allocates nothing.
        // eslint-disable-next-line @typescript-eslint/no-this-alias -- a captured `this` is allocated on entry
        const self = this;
        const { around, beneath } = step;
        const next = (...given: unknown[]): unknown => beneath.apply(self, given);
        // By the count of arguments, for the reason that `runList` gives.
        if (args.length === 1) return around.call(this, next, args[0]);
        if (args.length === 2) return around.call(this, next, args[0], args[1]);
        if (args.length === 0) return around.call(this, next);
        return around.call(this, next, ...args);
      }
    },
  }.intercepted;
}

function push(stack: Stack, around: Around, isIdle?: () => boolean): () => void {
  const { holder, members, levels, top, base } = stack;
  const step: Step = { around, isIdle, beneath: levels.at(-1)?.call ?? base };
  const level = Object.assign(step, { call: following(step) });
  levels.push(level);
  Object.assign(top, level);
  return () => {
    const index = levels.lastIndexOf(level);
    level.around = undefined;
    level.isIdle = undefined;
    levels.splice(index, 1);
    if (levels[index]) levels[index].beneath = level.beneath;
    Object.assign(top, levels.at(-1) ?? level);
    for (const key of members.keys()) unwrap(holder, key);
  };
}

/** If other code has wrapped the method since, ours stays beneath it and passes calls through. */
function unwrap(holder: object, key: PropertyKey): void {
  const current = (): Stack | undefined =>
    stacks.get(Object.getOwnPropertyDescriptor(holder, key)?.value as Listener);
  const stack = current();
  if (stack?.holder !== holder || stack.levels.length > 0 || !stack.members.has(key)) return;
  restore(holder, key, stack.members.get(key));
  // What that brings back may be the wrapper of another stack, which emptied while it was covered.
  if (current() !== stack) unwrap(holder, key);
}
