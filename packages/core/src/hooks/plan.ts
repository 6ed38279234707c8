// Putting hooks on the methods that they name.
import { memberName } from '../basics/describe';
import type { Method } from '../basics/functions';
import { assertFunction } from '../basics/guards';
import { peek } from '../basics/members';
import type { PermanentLayer } from '../wrap/permanent';
import { planPermanentLayer, type Plan } from '../wrap/plan';
import { outermostLayer, stepBeneath } from '../wrap/layers';
import { findMethod } from '../wrap/methods';
import type { Site } from '../wrap/site';
import { readHook } from './reading';
import { wrapInHook, type PlacedHook } from './wrapper';

export function planHooks(plan: Plan, site: Site, hooks: object): void {
  for (const key of Reflect.ownKeys(hooks)) {
    const hook: unknown = Reflect.get(hooks, key);
    assertFunction(hook, `hook for ${memberName(site.holder, key)}`);
    planHook(plan, site, key, hook);
  }
}

/** A hook that the method is sure to run already keeps its place among the other hooks. */
function planHook(plan: Plan, site: Site, key: PropertyKey, hook: Method): void {
  const method = findMethod(plan.changes, site.holder, key);
  const existing = findHookLayer(method, hook);
  if (existing?.holder === site.holder) return;

  // If the hook comes from a parent, the new layer stands by for the day when that method is replaced.
  const parentRunsHook = (): boolean => {
    const parent = Reflect.getPrototypeOf(site.holder);
    return parent !== null && findHookLayer(peek(parent, key), hook) !== undefined;
  };
  const isStandingBy = existing && parentRunsHook;

  const placed: PlacedHook = { site, hook, reading: readHook(hook) };
  const wrap = (beneath: Method, layer: PermanentLayer): Method => {
    const hooked = wrapInHook(placed, beneath, layer);
    return isStandingBy ? choosing(isStandingBy, beneath, hooked) : hooked;
  };
  // A method that the hook adds has no original, and passes for the hook itself.
  planPermanentLayer(plan, site, key, method ?? hook, {
    role: hook,
    kind: 'hook',
    isStandingBy,
    wrap,
  });
}

/**
 * The layer of a hook that a method is sure to reach. The way there may lead through shimmer's
 * wrappers too, which tracing libraries use, since each names what it wraps in `__original`.
 */
function findHookLayer(method: unknown, hook: Method): PermanentLayer | undefined {
  if (typeof method !== 'function') return undefined;
  const layer = outermostLayer(method);
  if (!layer) return findHookLayer(peek(method, '__original'), hook);
  if (layer.role === hook) return layer as PermanentLayer;
  return findHookLayer(stepBeneath(method)?.method, hook);
}

function choosing(condition: () => boolean, ifTrue: Method, ifFalse: Method): Method {
  return {
    hooked(this: unknown, ...args: unknown[]): unknown {
      return (condition() ? ifTrue : ifFalse).apply(this, args);
    },
  }.hooked;
}
