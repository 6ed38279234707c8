import { assertBoolean, assertNonNegative, assertType, type Guard } from '../guards';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';
import type { EmitterOptions, Logger } from '../types/options';

/**
 * Keys a class's profile on its prototype. The emitter methods carry one too, which is how an
 * object that merely borrowed them is recognised.
 */
export const PROFILE: unique symbol = Symbol.for('eventable-kit.profile');

/** How a class was made eventable. */
export interface Profile extends EmitterOptions {
  /** The key of each emitter method that the class has. Absent when all have their usual names. */
  names?: Partial<Record<MethodName, PropertyKey>>;
  /** The keys that earlier `eventable()` calls filled, or were told to leave alone. */
  settled?: PropertyKey[];
  /** The class calls listeners by another library's rules, so only its own emit may call them. */
  dialect?: boolean;
}

export type Profiled = object & { [PROFILE]?: Profile };

/** Whether a method is one of the kit's own, and not an override or a hook. */
export function isPristine(method: Profiled | undefined): boolean {
  return method?.[PROFILE] !== undefined;
}

export const emitterOptionGuards: Record<keyof EmitterOptions, Guard> = {
  maxListeners: assertNonNegative,
  logger(value, label) {
    const warn = (value as Partial<Logger> | null)?.warn;
    assertType(typeof warn === 'function', value, label, 'an object with a warn method');
  },
  captureRejections: assertBoolean,
  isolateErrors: assertBoolean,
};

/** Copies a profile, with the emitter options that are set in `options`. */
export function withOptions(profile: Profile | undefined, options: EmitterOptions): Profile {
  const merged: Record<string, unknown> = { ...profile };
  for (const name in emitterOptionGuards) {
    merged[name] = options[name as keyof EmitterOptions] ?? merged[name];
  }
  return merged;
}

/**
 * Calls the emitter's own version of a method, as Node does, so that overrides and hooks see the
 * call. It follows `rename`, and uses the engine's version when the method was left out.
 */
export function callOwn(
  emitter: object,
  method: MethodName,
  fallback: Listener,
  ...args: unknown[]
): unknown {
  const { names } = (emitter as Profiled)[PROFILE] ?? {};
  const key = names ? names[method] : method;
  const own = key && (emitter as Record<PropertyKey, Listener | undefined>)[key];
  return (own || fallback).apply(emitter, args);
}
