import type { Method } from '../basics/functions';
import { emitterOptionGuards } from '../basics/options';
import { sharedKey } from '../basics/shared';
import type { MethodName } from '../types/emitter';
import type { EmitterOptions } from '../types/options';

/**
 * Keys a function that gives a class's profile. A plain value would not do: MobX copies those from a
 * prototype to each instance, and a deep freeze would follow one to the user's logger.
 */
export const PROFILE: unique symbol = /* @__PURE__ */ sharedKey('profile') as never;

/** How a class was made eventable: its options, and what became of each emitter method. */
export interface Profile extends EmitterOptions {
  /** The key of each emitter method that the class has, unless all are as usual. Read it by `keyOfMethod`. */
  names?: Partial<Record<string, PropertyKey>> | undefined;
  /** The engine's methods, for those that the class lacks. A utility then need not import them. */
  methods?: Readonly<Record<MethodName, Method>>;
  /** `on` or `removeListener` was renamed or left out, so a member of that name is the user's. */
  isRenamed?: boolean;
  /** The class is another library's emitter, and was only given some further methods. */
  isForeign?: boolean;
  /** The keys that earlier `eventable()` calls filled, or were told to leave alone. */
  settledKeys?: PropertyKey[];
  /** An object of the class may be locked and have listeners. `unseen.ts` owns this field. */
  mayBeLocked?: boolean;
  /** The class is a drop-in that calls listeners by its own rules, so only its `emit` may call them. */
  callsListenersItself?: boolean;
  /** The name under which a drop-in files the listeners that hear every event. */
  catchAll?: symbol;
}

/** In an automatic mock of an emitter, as Vitest makes, the function is a mock that gives nothing. */
export type Profiled = object & { [PROFILE]?: () => Profile | undefined };

/** A copy of a profile, with those emitter options that are set in `options`. */
export function withOptions(profile: Profile, options: EmitterOptions): Profile {
  const copy: Record<string, unknown> = { ...profile };
  for (const key of Object.keys(emitterOptionGuards) as (keyof EmitterOptions)[]) {
    copy[key] = options[key] ?? profile[key];
  }
  return copy;
}

export function setsAnyOption(options: EmitterOptions): boolean {
  const { maxListeners, logger, captureRejections, isolateErrors } = options;
  return (maxListeners ?? logger ?? captureRejections ?? isolateErrors) !== undefined;
}

/** The key of an emitter method, after any `rename`. There is none if the class has left it out. */
export function keyOfMethod(profile: Profile | undefined, method: string): PropertyKey | undefined {
  return profile?.names ? profile.names[method] : method;
}
