import { cached } from '../cached';
import { isObject } from '../errors';
import { assertFunction } from '../guards';
import { memberName } from '../members';
import type { Listener } from '../types/events';
import { originals } from '../wrap/function';
import { isOwnCall, type Layer, type Plan } from '../wrap/layers';
import { findMethod, planWrapper, type Site } from '../wrap/member';
import { defineAccessors } from './accessors';
import { readHook } from './reading';
import { createProxy, real, STANDS_IN } from './stand-in';

/** The hook that each wrapper runs. */
const hooksByWrapper = new WeakMap<Listener, Listener>();

/** How often each hook has been put on a member. It can meet itself only if that is more than once. */
const tallies = new WeakMap<Listener, { times: number }>();

/** Plans a wrapper around each method that `hooks` names. */
export function planHooks(plan: Plan, site: Site, hooks: object = {}): void {
  const { holder } = site;
  for (const key of Reflect.ownKeys(hooks)) {
    const hook: unknown = Reflect.get(hooks, key);
    assertFunction(hook, `hook for ${memberName(holder, key)}`);
    const method = findMethod(plan.changes, holder, key, 'Hook a method');
    if (!leadsTo(method, hook)) planHook(plan, site, key, method ?? hook, hook);
  }
}

/**
 * Whether a method is sure to run a hook: it is the hook's wrapper, or the kit or shimmer put it around
 * that. Around any other function the hook is put again, and the one beneath steps aside.
 */
function leadsTo(
  method: (Listener & { __original?: Listener }) | undefined,
  hook: Listener,
): unknown {
  return (
    method &&
    (hooksByWrapper.get(method) === hook ||
      leadsTo(originals.get(method) ?? method.__original, hook))
  );
}

function planHook(
  { changes, layers }: Plan,
  site: Site,
  key: PropertyKey,
  method: Listener,
  hook: Listener,
): void {
  const { holder, isPrototype } = site;
  // A class's override is a method of its own, beside the one that it overrides.
  const inherits = !isPrototype || !Object.hasOwn(holder, key);
  const layer: Layer = { key, tag: hook, inherits };
  const tally = cached(tallies, hook, () => ({ times: 0 }));
  const reading = readHook(hook);
  const { contained } = reading;

  /** A detached call has no instance. What stands in for a class's has nothing, and takes nothing. */
  const detached = (receiver: unknown, beneath: Listener, ...args: unknown[]): unknown => {
    if (layer.retired) return beneath.apply(receiver, args);
    const self = isPrototype ? Object.freeze(Object.create(holder) as object) : holder;
    const standIn = createProxy(reading, self, isPrototype ? beneath.bind(receiver) : beneath);
    const result = real(hook.apply(standIn, args));
    return isPrototype && result === self ? receiver : result;
  };

  const wrapper: Listener = planWrapper(changes, site, [key], method, (beneath) => {
    const standInFor = contained
      ? defineAccessors(reading, beneath)
      : (self: object): object => createProxy(reading, self, beneath);
    return {
      hooked(this: unknown, ...args: unknown[]): unknown {
        if (!isObject(this)) return detached(this, beneath, ...args);
        const self = STANDS_IN in this ? real(this) : this;
        if (tally.times > 1 && !isOwnCall(self, layer, wrapper)) return beneath.apply(self, args);
        const standIn = standInFor(self);
        const result = hook.apply(standIn, args);
        if (result === standIn) return self;
        return contained ? result : real(result);
      },
    }.hooked;
  });
  hooksByWrapper.set(wrapper, hook);
  tally.times++;
  layers.push([holder, layer]);
}
