import type {
  EventArguments,
  EventsOf,
  ListenableName,
  Listener,
  PatternArguments,
} from '@eventable-kit/core';

// Each decorator has a standard and an experimental signature. A check is `unknown` when it passes,
// and otherwise a type that no argument has, whose name the compiler's message then shows.

/** A method with any parameters. @internal */
export type AnyMethod = (...args: Parameters<Listener>) => unknown;

/** A failed check. @internal */
export interface Mismatch<Reason extends string, Expected> {
  readonly reason: Reason;
  readonly expected: Expected;
}

/** Passes when the map has each of the names. @internal */
export type NameCheck<Events, Name> = [Name] extends [ListenableName<Events> | RegExp]
  ? unknown
  : Mismatch<'the class has no such event', keyof Events>;

/** The signature that a listener of a name or a RegExp must fit. @internal */
export type HandlerOf<Events, Name> = [Name] extends [RegExp]
  ? (...args: PatternArguments<Events>) => unknown
  : (...args: EventArguments<Events, Name>) => unknown;

/** The names whose listeners the method does not fit. @internal */
export type UnfitNames<Events, Name, Method> = Name extends unknown
  ? [Method] extends [HandlerOf<Events, Name>]
    ? never
    : Name
  : never;

/** Passes when the method can listen to each of the names. @internal */
export type ListenerCheck<Events, Name, Method> = NameCheck<Events, Name> &
  ([UnfitNames<Events, Name, Method>] extends [never]
    ? unknown
    : Mismatch<"the method does not fit the event's arguments", HandlerOf<Events, Name>>);

/** Passes when an event's listeners can take these arguments. They may ignore the last ones. @internal */
export type EmitCheck<Events, Name, Args extends readonly unknown[]> = [Name] extends [never]
  ? unknown
  : NameCheck<Events, Name> &
      ([(...args: EventArguments<Events, Name>) => void] extends [(...args: Args) => void]
        ? unknown
        : Mismatch<
            "what is emitted does not fit the event's arguments",
            EventArguments<Events, Name>
          >);

/** The `payload` option of `@Emits`. A decorator's options cannot see the method, so annotate it. */
export type PayloadMaker = (...args: Parameters<Listener>) => readonly unknown[] | [];

/** What `@Emits` emits of a method's result. @internal */
export type Emitted<Result, Awaits> = [Awaits] extends [false] ? Result : Awaited<Result>;

/** Passes when `@Emits` fits the method and the map. @internal */
export type EmitsCheck<
  Events,
  Name,
  Before,
  Failed,
  Payload,
  Method,
  Awaits = true,
> = Method extends (...args: infer Args) => infer Result
  ? EmitCheck<Events, Before, Args> &
      NameCheck<Events, Failed> &
      (Payload extends ((...args: never) => infer Made extends readonly unknown[])
        ? EmitCheck<Events, Name, Made> &
            (Payload extends (result: Emitted<Result, Awaits>, ...args: Args) => unknown
              ? unknown
              : Mismatch<'payload does not fit the method', [Emitted<Result, Awaits>, ...Args]>)
        : EmitCheck<Events, Name, [Emitted<Result, Awaits>]>)
  : Mismatch<'it is not a method', AnyMethod>;

/** The context of a public instance method. @internal */
export type PublicMethodContext<This> = ClassMethodDecoratorContext<This, AnyMethod> & {
  static: false;
  private: false;
};

/** What `@On` and `@Once` return. @internal */
export interface ListenerDecorator<Name> {
  <This, Method extends AnyMethod>(
    method: Method,
    context: PublicMethodContext<This> & NoInfer<ListenerCheck<EventsOf<This>, Name, Method>>,
  ): void;
  <This, Method extends AnyMethod>(
    prototype: This & NoInfer<ListenerCheck<EventsOf<This>, Name, Method>>,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

/** What `@Emits` returns. @internal */
export interface EmitsDecorator<Name, Before, Failed, Payload, Awaits = true> {
  <This, Method extends AnyMethod>(
    method: Method,
    context: ClassMethodDecoratorContext<This, AnyMethod> & { static: false } & NoInfer<
        EmitsCheck<EventsOf<This>, Name, Before, Failed, Payload, Method, Awaits>
      >,
  ): void;
  <This, Method extends AnyMethod>(
    prototype: This &
      NoInfer<EmitsCheck<EventsOf<This>, Name, Before, Failed, Payload, Method, Awaits>>,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

/** What `@Observed` returns. @internal */
export interface ObservedDecorator<Name> {
  <This, Value>(
    target: unknown,
    context: (
      | ClassAccessorDecoratorContext<This, Value>
      | ClassSetterDecoratorContext<This, Value>
      | (ClassFieldDecoratorContext<This, Value> & { private: false })
    ) & { static: false } & NoInfer<EmitCheck<EventsOf<This>, Name, [Value, Value]>>,
  ): void;
  <This, Value>(
    prototype: This & NoInfer<EmitCheck<EventsOf<This>, Name, [Value, Value]>>,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Value>,
  ): void;
}

/** What `@Subscribe` returns. The emitter is not known until `connect`, so names go unchecked. @internal */
export interface SubscribeDecorator {
  <This>(method: AnyMethod, context: PublicMethodContext<This>): void;
  <Method extends AnyMethod>(
    prototype: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}
