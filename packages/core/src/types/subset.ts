import type { Emitter, MethodName, OneMap } from './emitter';
import type {
  EventName,
  EventsOf,
  HasEvents,
  ListenableName,
  ListenerOf,
  MatchableName,
  PatternArguments,
} from './events';
import type { ListenerOptions, PatternOptions } from './options';

// The types of an emitter that has only some of the methods, or has them under other names.
//
// Those are picked by a mapped type. If it took the methods from `Emitter`, their `this` would be fixed as
// the whole `Emitter`, and `few.on('a', listener).once` would compile although `once` was left out. So the
// methods that return the emitter are written again here, to return whatever they were called on.

/** A method that adds or removes a listener, under any name. @internal */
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
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): Self;
}

/** Any other method that returns the emitter. @internal */
export type ChainedMethod<Args extends unknown[]> = <Self>(this: Self, ...args: Args) => Self;

/** One emitter method, detached from the others. @internal */
export type DetachedMethod<Events, Name extends MethodName> = Name extends
  'removeAllListeners' | 'setMaxListeners'
  ? ChainedMethod<Parameters<Emitter<Events>[Name]>>
  : Name extends 'on' | 'once' | 'off' | `${string}Listener`
    ? ListenerMethod<Events>
    : Emitter<Events>[Name];

/** The key that a method gets under a `rename` option. @internal */
export type RenamedKey<Name, Renamed, Otherwise = Name> = Name extends keyof Renamed
  ? Renamed[Name] & PropertyKey
  : Otherwise & PropertyKey;

/** Some of the emitter methods, renamed. */
export type EmitterSubset<Events, Names extends MethodName, Renamed> = HasEvents<Events> & {
  [Name in Names as RenamedKey<Name, Renamed>]: DetachedMethod<Events, Name>;
};

/** The methods that `eventable()` adds: a plain `Emitter` when that is all of them. @internal */
export type SelectedMethods<Events, Names, Renamed> = [MethodName, keyof Renamed] extends [
  Names,
  never,
]
  ? OneMap.Emitter<Events>
  : EmitterSubset<Events, Names & MethodName, Renamed>;

/**
 * What a second `eventable()` call adds, so that `child.on(['parentEvent', 'childEvent'], listener)` compiles:
 * the methods once more, under the two maps together. An instance with no map of its own needs none.
 *
 * They become further overloads. For a misspelt name, the compiler prints a message for each of up to
 * three overloads, and for more only that of the last. The methods under `unknown` take no event, and are
 * there to make it more than three, so that the one message lists the whole map.
 * @internal
 */
export type WholeMapMethods<Instance, Events, Names, Renamed> = EventName extends keyof Events
  ? unknown
  : '~events' extends keyof Instance
    ? EventName extends keyof EventsOf<Instance>
      ? unknown
      : SelectedMethods<unknown, Names, Renamed> &
          SelectedMethods<EventsOf<Instance> & Events, Names, Renamed>
    : unknown;

/** All the emitter methods that an instance gains. @internal */
export type GainedMethods<Instance, Events, Names, Renamed> = SelectedMethods<
  Events,
  Names,
  Renamed
> &
  WholeMapMethods<Instance, Events, Names, Renamed>;
