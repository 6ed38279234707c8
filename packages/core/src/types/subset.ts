import type { Emitter, MethodName } from './emitter';
import type {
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
  ? Emitter<Events>
  : EmitterSubset<Events, Names & MethodName, Renamed>;
