import type { errorMonitor } from '../engine/names';
import type { Box, KnownPart } from './generic';
import type { ImpliedErrorName } from './implied-error';
import type { PassedOnListener } from './passed-on';

/* eslint-disable @typescript-eslint/no-explicit-any -- with no event map, every listener passes */

/** Any string, symbol or number names an event. */
export type EventName = string | symbol | number;

/** A listener of an emitter that has no event map. */
export type Listener = (...args: any[]) => unknown;

/** The map of an emitter that has none: any name, any arguments. */
export type DefaultEvents = Record<EventName, any>;

/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * The argument tuple for one value of an event map: a tuple, a listener signature, `void`, or a
 * single payload.
 *
 * @example
 * type Volume = ArgumentsOf<number>; // [payload: number]
 */
export type ArgumentsOf<Value> = 0 extends 1 & Value
  ? Parameters<Listener>
  : [Value] extends [void]
    ? []
    : [Value] extends [readonly [...infer Items] | undefined]
      ? Items
      : [Value] extends [((...args: infer Parameters) => unknown) | undefined]
        ? Parameters
        : [payload: Value];

/** The events that an emitter raises by itself. They can be listened to whatever the map. */
export interface BuiltInEvents {
  error: [error: Error, name?: EventName];
  newListener: [name: EventName | RegExp, listener: (...args: never[]) => unknown];
  removeListener: [name: EventName | RegExp, listener: (...args: never[]) => unknown];
  [errorMonitor]: [error: Error, name?: EventName];
}

/**
 * `keyof Events`, and `Also`. The compiler works a bare `keyof` out again at every call, but it
 * remembers a conditional type, which halves the checking time of a large map. The boxes let a generic
 * class's message list the names.
 * @internal
 */
export type NameOf<Events, Also = never> =
  Box<Events> extends Box<object> ? keyof Events | Also : keyof Events | Also;

/** The names that can be listened to under a map. */
export type ListenableName<Events> = NameOf<Events, keyof BuiltInEvents>;

/**
 * The arguments that the listeners of one event receive.
 *
 * @example
 * type Play = EventArguments<{ play: [track: string] }, 'play'>; // [track: string]
 */
export type EventArguments<Events, Name> =
  Name extends NameOf<KnownPart<Events>>
    ? ArgumentsOf<WithImpliedErrors<KnownPart<Events>>[Name]>
    : Name extends keyof BuiltInEvents
      ? BuiltInEvents[Name]
      : Name extends keyof Events
        ? ArgumentsOf<Events[Name]>
        : never;

/** A map in which each implied error has the arguments of `error`. One that takes any name has none. */
type WithImpliedErrors<Events> = Events &
  (Box<string> extends Box<keyof Events> ? unknown : ErrorsNamed<ImpliedErrorName<Events>>);

type ErrorsNamed<Names extends PropertyKey> = [Names] extends [never]
  ? unknown
  : Record<Names, BuiltInEvents['error']>;

/** The item at one index of each of some argument tuples. @internal */
export type ArgumentAt<Args, Index extends number> = Args extends unknown[] ? Args[Index] : never;

/** Includes `false` if `Args` is a union of tuples that differ. @internal */
export type IsOneTuple<Args, Each = Args> = Each extends unknown
  ? [Args] extends [Each]
    ? true
    : false
  : never;

/**
 * Makes one tuple of a union of them, position by position. The compiler will not let a listener
 * leave out parameters of a union.
 * @internal
 */
export type Merged<Args extends unknown[]> =
  false extends IsOneTuple<Args>
    ? [
        first: ArgumentAt<Args, 0>,
        second: ArgumentAt<Args, 1>,
        third: ArgumentAt<Args, 2>,
        ...rest: unknown[],
      ]
    : Args;

/** The parameters of a listener of one event, or of a list of events. */
export type ListenerArguments<Events, Name> = Merged<EventArguments<Events, Name>>;

/** A listener of one event or of a list. @internal */
export type ListenerOf<Events, Name extends EventName, Context> =
  | ((this: Context, ...args: ListenerArguments<Events, Name>) => unknown)
  | PassedOnListener<Events, Name, Context>;

/** The names that a RegExp can match. @internal */
export type MatchableName<Events> = Extract<NameOf<Events>, string>;

/** The parameters of a RegExp's listener, which hears the name first. @internal */
export type PatternArguments<Events, Name = MatchableName<Events>> = [
  name: Name,
  ...args: Payloads<Events>,
];

/** The arguments of an event whose name is known only at run time. @internal */
export type Payloads<Events> = string extends keyof KnownPart<Events>
  ? ArgumentsOf<Events[keyof Events]>
  : unknown[];

/**
 * Anything that carries an event map in its type. The member is for the compiler and does not exist at
 * run time. The map is boxed so that inference keeps it whole. `pipe` and `unify` hand `check` their
 * verdict on two maps, which it takes only if they fit.
 * @internal
 */
export interface HasEvents<Events> {
  readonly '~events'?: { readonly map: Events; readonly check?: (verdict: 'the maps fit') => void };
}

/**
 * The event map of an emitter, or of an emitter class.
 *
 * @example
 * type Names = keyof EventsOf<Deck>;
 */
export type EventsOf<Source> = Source extends unknown
  ? '~events' extends keyof Source
    ? NonNullable<Source['~events']> extends { map: infer Events }
      ? Events
      : never
    : Source extends abstract new (...args: never) => infer Instance
      ? EventsOf<Instance>
      : DefaultEvents
  : never;
