// The wrapper that runs a hook.
import type { Method } from '../basics/functions';
import { isObject } from '../basics/values';
import { isTakenFurtherOut } from '../wrap/duplicates';
import type { PermanentLayer } from '../wrap/permanent';
import type { Site } from '../wrap/site';
import { defineAccessorStandIn } from './accessors';
import type { Reading } from './reading';
import { createProxyStandIn, STANDS_IN, toReal } from './stand-in';

/** A hook at its place. */
export interface PlacedHook {
  readonly site: Site;
  readonly hook: Method;
  readonly reading: Reading;
}

export function wrapInHook(placed: PlacedHook, beneath: Method, layer: PermanentLayer): Method {
  const { hook, reading } = placed;
  const { needsProxy } = reading;
  const { onKey } = layer;
  const standInFor = needsProxy
    ? (self: object): object => createProxyStandIn(reading, self, beneath)
    : defineAccessorStandIn(placed.site.holder, reading, beneath);

  function detached(this: unknown, ...args: unknown[]): unknown {
    if (isTakenFurtherOut(layer, this)) return beneath.apply(this, args);
    return runDetached(placed, beneath, this, args);
  }

  return {
    hooked(this: unknown, ...args: unknown[]): unknown {
      if (!isObject(this)) return detached.apply(this, args);
      // Another hook may have called this method on its own stand-in.
      const self = STANDS_IN in this ? toReal(this) : this;
      if (onKey.mayHaveOuterDuplicate && isTakenFurtherOut(layer, self))
        return beneath.apply(self, args);
      const standIn = standInFor(self);
      const result = hook.apply(standIn, args);
      if (result === standIn) return self;
      return needsProxy ? toReal(result) : result;
    },
  }.hooked;
}

/** Runs a hook for a call that has no instance, such as `items.forEach(cart.add)`. */
function runDetached(
  { site, hook, reading }: PlacedHook,
  beneath: Method,
  receiver: unknown,
  args: unknown[],
): unknown {
  if (!site.isPrototype) {
    return toReal(hook.apply(createProxyStandIn(reading, site.holder, beneath), args));
  }
  // What the hook wrote to a prototype would show on every instance. So it gets an empty, frozen
  // instance, and the method beneath is called as it would have been, with no instance at all.
  const nobody = Object.freeze(Object.create(site.holder) as object);
  const standIn = createProxyStandIn(reading, nobody, beneath.bind(receiver));
  const result = toReal(hook.apply(standIn, args));
  return result === nobody ? receiver : result;
}
