import { emitterOptionGuards } from '../options';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';
import type { EmitterOptions } from '../types/options';

/**
 * Keys a function that gives a class's profile. A plain value would not do: MobX copies those from a
 * prototype to each instance, and a deep freeze would follow one to the user's logger.
 */
export const PROFILE: unique symbol = Symbol.for('eventable-kit.profile.2');

/** How a class was made eventable. */
export interface Profile extends EmitterOptions {
  /** The key of each emitter method that the class has. Absent when all have their usual names. */
  names?: Partial<Record<string, PropertyKey>> | undefined;
  /** The engine's methods, for those that the class lacks. A utility then need not import them. */
  methods?: Readonly<Record<MethodName, Listener>>;
  /** `on` or `removeListener` is not the kit's, and so is not to be read, let alone called. */
  renamed?: boolean;
  /** Whether an object of the class may have listeners and no handle. An older copy never says. */
  hides?: boolean;
  /** The class is another library's emitter, and was only given some further methods. */
  guest?: boolean;
  /** The keys that earlier `eventable()` calls filled, or were told to leave alone. */
  settled?: PropertyKey[];
  /** The class calls listeners by another library's rules, so only its own emit may call them. */
  dialect?: boolean;
  /** The name under which a dialect files the listeners that hear every event. */
  catchAll?: symbol;
}

export type Profiled = object & { [PROFILE]?: () => Profile };

/** Copies a profile, with the emitter options that are set in `options`. */
export function withOptions(profile: Profile, options: EmitterOptions): Profile {
  const copy: Record<string, unknown> = { ...profile };
  for (const key of Object.keys(emitterOptionGuards) as (keyof EmitterOptions)[])
    copy[key] = options[key] ?? profile[key];
  return copy;
}
