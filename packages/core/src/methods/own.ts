// Telling the kit's methods from overrides, and calling whichever an emitter has.
import { sharedKey } from '../basics/shared';
import { PROFILE, type Profiled } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';

/**
 * Each of the kit's methods holds itself under this key. A wrapper that copies the method's
 * properties holds the method there and not itself, and so is not mistaken for it.
 */
export const PRISTINE: unique symbol = /* @__PURE__ */ sharedKey('pristine') as never;

export type Method = Listener & Profiled & { [PRISTINE]?: unknown };

/** Whether a method is one of the kit's own, and not an override or a hook. */
export function isPristine(method: Method | undefined): boolean {
  return typeof method === 'function' && method[PRISTINE] === method;
}

/** Whether an `emit` does nothing but call the listeners, so that they can be called without it. */
export function isPlainEmit(emit: Method): boolean {
  return isPristine(emit) && !emit[PROFILE]?.().dialect;
}

/**
 * The emitter's own version of a method. The engine calls these where Node does, so that overrides
 * and hooks see the call. It follows `rename`, and gives `fallback` if the method was left out or a
 * field hides it.
 */
export function ownMethod<Fallback>(
  emitter: Profiled,
  method: MethodName,
  fallback: Fallback,
): Listener | Fallback {
  const names = emitter[PROFILE]?.().names;
  const key = names ? names[method] : method;
  const own = key && (emitter as Record<PropertyKey, unknown>)[key];
  return typeof own === 'function' ? (own as Listener) : fallback;
}
