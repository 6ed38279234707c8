import type { Emitter, MethodName, OneMap } from './emitter';
import type {
  EventName,
  EventsOf,
  ListenerArguments,
  HasEvents,
  ListenableName,
  MatchableName,
  PatternArguments,
} from './events';
import type { ListenerOptions, PatternOptions } from './options';

// A mapped type fixes `this` as the whole emitter, which would bring the excluded methods back
// after one chained call. These signatures return whatever they were called on instead.

/** A method that adds or removes a listener, under any name. */
export interface ListenerMethod<Events> {
  <Self, Name extends MatchableName<Events>, Context = Self, Text extends string = never>(
    this: Self,
    pattern: RegExp | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): Self;
  <Self, Name extends ListenableName<Events>, Context = Self>(
    this: Self,
    name: Name | readonly Name[],
    listener: (this: Context, ...args: ListenerArguments<Events, Name>) => unknown,
    options?: ListenerOptions<Context>,
  ): Self;
}

/** Any other method that returns the emitter. */
export type ChainedMethod<Args extends unknown[]> = <Self>(this: Self, ...args: Args) => Self;

/** One emitter method, detached from the others. */
export type DetachedMethod<Events, Name extends MethodName> = Name extends
  'removeAllListeners' | 'setMaxListeners'
  ? ChainedMethod<Parameters<Emitter<Events>[Name]>>
  : Name extends 'on' | 'once' | 'off' | `${string}Listener`
    ? ListenerMethod<Events>
    : Emitter<Events>[Name];

/** The key that a method gets under a `rename` option. */
export type RenamedKey<Name, Renamed, Otherwise = Name> = Name extends keyof Renamed
  ? Renamed[Name] & PropertyKey
  : Otherwise & PropertyKey;

/** Some of the emitter methods, renamed. */
export type EmitterSubset<Events, Names extends MethodName, Renamed> = HasEvents<Events> & {
  [Name in Names as RenamedKey<Name, Renamed>]: DetachedMethod<Events, Name>;
};

/** The methods that `eventable()` adds: a plain `Emitter` when that is all of them. */
export type SelectedMethods<Events, Names, Renamed> = [MethodName, keyof Renamed] extends [
  Names,
  never,
]
  ? OneMap.Emitter<Events>
  : EmitterSubset<Events, Names & MethodName, Renamed>;

/**
 * The methods under the whole map, for an instance that had a map of its own. An intersection can only
 * add overloads. The compiler reports each of up to three, but of more only the last, so a set with no
 * events makes up the number, and the message about a wrong name is the whole map's.
 */
export type WholeMapMethods<Instance, Events, Names, Renamed> = EventName extends keyof Events
  ? unknown
  : '~events' extends keyof Instance
    ? EventName extends keyof EventsOf<Instance>
      ? unknown
      : SelectedMethods<unknown, Names, Renamed> &
          SelectedMethods<EventsOf<Instance> & Events, Names, Renamed>
    : unknown;

/** All the emitter methods that an instance gains. */
export type GainedMethods<Instance, Events, Names, Renamed> = SelectedMethods<
  Events,
  Names,
  Renamed
> &
  WholeMapMethods<Instance, Events, Names, Renamed>;
