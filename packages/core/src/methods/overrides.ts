// Telling the kit's methods from overrides, and calling whichever an emitter has.
import type { Method } from '../basics/functions';
import { sharedKey } from '../basics/shared';
import { keyOfMethod, PROFILE, type Profiled } from '../engine/profile';
import type { MethodName } from '../types/emitter';

/**
 * Each of the kit's methods holds itself under this key. A wrapper that copies the method's
 * properties holds the method there and not itself, and so is not mistaken for it.
 */
export const KIT_METHOD: unique symbol = /* @__PURE__ */ sharedKey('kitMethod') as never;

export type MarkedMethod = Method & Profiled & { [KIT_METHOD]?: unknown };

/** Whether a method is the kit's, and not an override or a hook. */
export function isKitMethod(method: MarkedMethod | undefined): boolean {
  return typeof method === 'function' && method[KIT_METHOD] === method;
}

/** Whether an `emit` does nothing but call the listeners, so that they can be called without it. */
export function isPlainEmit(emit: MarkedMethod): boolean {
  return isKitMethod(emit) && !emit[PROFILE]?.()?.callsListenersItself;
}

/**
 * What an emitter has for one of the methods. The engine calls these where Node does, so that overrides
 * and hooks see the call. It follows `rename`, and gives `fallback` if the method was left out or a
 * field hides it.
 */
export function emitterMethod<Fallback>(
  emitter: Profiled,
  method: MethodName,
  fallback: Fallback,
): Method | Fallback {
  const key = keyOfMethod(emitter[PROFILE]?.(), method);
  const found = key && (emitter as Record<PropertyKey, unknown>)[key];
  return typeof found === 'function' ? (found as Method) : fallback;
}
