import { PROFILE, type Profiled } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';

/** Keys a method of the kit's to itself. A wrapper that copies the mark does not match it. */
export const PRISTINE: unique symbol = Symbol.for('eventable-kit.pristine.2');

export type Method = Listener & Profiled & { [PRISTINE]?: unknown };

/** Whether a method is one of the kit's own, and not an override or a hook. */
export function isPristine(method: Method | undefined): boolean {
  return !!method && method[PRISTINE] === method;
}

/**
 * Calls the emitter's own version of a method, as Node does, so that overrides and hooks see the
 * call. It follows `rename`, and uses the engine's version when the method was left out.
 */
export function callOwn(
  emitter: Profiled,
  method: MethodName,
  fallback: Listener,
  ...args: unknown[]
): unknown {
  const names = emitter[PROFILE]?.().names;
  const key = names ? names[method] : method;
  const own = key && (emitter as Record<PropertyKey, Listener | undefined>)[key];
  return (own || fallback).apply(emitter, args);
}
