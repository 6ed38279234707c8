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

/** Whether an `emit` does nothing but call the engine's listeners, so that it can be left out. */
export function isPlainEmit(emit: Method | undefined): boolean {
  return isPristine(emit) && !emit![PROFILE]?.().dialect;
}

/**
 * The emitter's own version of a method, to call as Node does, so that overrides and hooks see the
 * call. It follows `rename`, and gives `fallback` if the method was left out or a field hides it.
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
