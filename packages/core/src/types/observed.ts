import type { EventName } from './events';
import type { ArgumentsOfMethod, ResultOfMethod } from './overloads';

/** The names that `observe` takes. @internal */
export type ObservableName<Instance> = keyof Instance & string;

/** What `after:` hears of a result. Only a promise is awaited, and no other thenable. @internal */
export type Settled<Result> = Result extends Promise<infer Value> ? Value : Result;

/** The name, if it is a method's. @internal */
export type MethodKey<Instance, Name extends keyof Instance> = [Instance[Name]] extends [
  ((...args: never) => unknown) | undefined,
]
  ? Name & string
  : never;

/** The name, if it may be an accessor's. One of type `any` may be either. @internal */
export type AccessorKey<Instance, Name extends keyof Instance> = 0 extends 1 & Instance[Name]
  ? Name & string
  : Exclude<Name & string, MethodKey<Instance, Name>>;

/** The arguments of a method's three events. @internal */
export interface MethodEvents<Method> {
  before: ArgumentsOfMethod<Method>;
  after: [result: Settled<ResultOfMethod<Method>>, ...args: ArgumentsOfMethod<Method>];
  error: [error: unknown, ...args: ArgumentsOfMethod<Method>];
}

/** The name of an event such as `after:save`, if the member is of the kind that emits it. @internal */
export type IfEmitted<Instance, Event> = Event extends `${infer Phase}:${infer Name}`
  ? `${Phase}:${Phase extends 'change' ? AccessorKey<Instance, Name & keyof Instance> : MethodKey<Instance, Name & keyof Instance>}`
  : never;

/** The arguments of an event such as `after:save`. @internal */
export type ObservedArguments<Instance, Event> = Event extends `${infer Phase}:${infer Name}`
  ? Phase extends keyof MethodEvents<never>
    ? MethodEvents<Instance[Name & keyof Instance]>[Phase]
    : [value: Instance[Name & keyof Instance], previous: Instance[Name & keyof Instance]]
  : never;

/**
 * The event map that the `observe` option gives: `before:`, `after:` and `error:` for a method, and
 * `change:` for an accessor.
 *
 * @example
 * ```ts
 * @Eventable({ observe: 'load' })
 * class Deck extends Device {}
 * interface Deck extends Emitter<ObservedEvents<Device, 'load'>> {}
 * ```
 */
export type ObservedEvents<Instance, Names extends keyof Instance> = {
  [
    Event in `${keyof MethodEvents<never> | 'change'}:${Names & string}` as IfEmitted<
      Instance,
      Event
    >
  ]: ObservedArguments<Instance, Event>;
};

/** A map with the observed events added. If it is the default map, they are all that it has. @internal */
export type WithObserved<Events, Instance, Names> = [Names] extends [never]
  ? Events
  : EventName extends keyof Events
    ? ObservedEvents<Instance, Names & keyof Instance>
    : Events & ObservedEvents<Instance, Names & keyof Instance>;
