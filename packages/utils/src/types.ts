import type {
  ArgumentsOf,
  ArgumentsOfMethod,
  CommonArguments,
  EventArguments,
  HasEvents,
  HookArguments,
  IsOneTuple,
  IsOverloaded,
  KnownPart,
  ResultOfMethod,
} from '@eventable-kit/core';
import type { EmitterEvent } from './emitter-event';

/** Any emitter. A native one brings its event map, and a foreign one takes any name. */
export type AnyEmitter<Events> = HasEvents<Events> & object;

/** A name or a list of names. */
export type OneOrMore<Item> = Item | readonly Item[];

/** The names whose listeners take an `EmitterEvent` first. @internal */
export type DispatchableName<Events> = string extends keyof Events
  ? keyof Events
  : {
      [Name in keyof Events]-?: ArgumentsOf<Events[Name]> extends [EmitterEvent, ...unknown[]]
        ? Name
        : never;
    }[keyof Events];

/** Those names, also in a generic class. @internal */
export type DispatchedName<Events> = (
  DispatchableName<Events> | DispatchableName<KnownPart<Events>>
) &
  keyof Events;

// Each of the next three says one thing in two ways. Generic code that hands on a name and its arguments
// needs the first way. A generic class that names one of its own events needs the second.

/** The arguments of the listeners of a dispatched event. @internal */
export type DispatchedArguments<Events, Name extends keyof Events> =
  ArgumentsOf<Events[Name]> | EventArguments<Events, Name>;

/** What `dispatch` returns. @internal */
export type DispatchResult<Events, Name extends keyof Events> = DeclaredEvent<
  ArgumentsOf<Events[Name]>
> &
  DeclaredEvent<EventArguments<Events, Name>>;

/** What `transform` returns. @internal */
export type TransformResult<Events, Name extends keyof Events, Value> = DeclaredValue<
  ArgumentsOf<Events[Name]>,
  Value
> &
  DeclaredValue<EventArguments<Events, Name>, Value>;

/** A tuple without its first item. @internal */
export type Tail<Items> = Items extends [unknown, ...infer Rest]
  ? Rest
  : Items extends unknown[]
    ? Items
    : never;

/** The `EmitterEvent` that an event's listeners take first. @internal */
export type DeclaredEvent<Args> = Args extends [infer Event, ...unknown[]] ? Event : EmitterEvent;

/** The value that an event's listeners take second. @internal */
export type DeclaredValue<Args, Otherwise> = Args extends [unknown, infer Value, ...unknown[]]
  ? Value
  : unknown[] extends Args
    ? Otherwise
    : never;

/** The interceptor of one method. It gets the method as `next`, and then the arguments. */
export type Interceptor<Instance, Method> = Method extends (...args: infer Args) => infer Result
  ? IsOverloaded<Method> extends true
    ? Around<Instance, Method, CommonArguments<ArgumentsOfMethod<Method>>, ResultOfMethod<Method>>
    : false extends IsOneTuple<Args>
      ? Around<Instance, Method, HookArguments<Args>, Result>
      : (this: Instance, next: Method, ...args: Args) => Result
  : never;

/** An interceptor of a method with several signatures, whose `next` also takes what it was given. @internal */
export type Around<Instance, Method, Args extends unknown[], Result> = (
  this: Instance,
  next: Method & ((...args: Args) => Result),
  ...args: Args
) => Result;

/** An interceptor for each of some methods. */
export type Interceptors<Instance> = {
  readonly [Key in keyof Instance]?: Interceptor<Instance, NonNullable<Instance[Key]>>;
};
