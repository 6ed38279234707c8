import type {
  ArgumentsOfMethod,
  Listenable,
  MethodName,
  ResultOfMethod,
  Settled,
} from '@eventable-kit/core';
import type { SignalOptions, Subscription } from '../support/subscription';
import type { OneOrMore } from '../types';

/** The names of a type's methods. Those of the kit's emitter methods are left out. @internal */
export type TraceableName<Instance> = Exclude<
  {
    [Key in keyof Instance]-?: NonNullable<Instance[Key]> extends (...args: never) => unknown
      ? Key
      : never;
  }[keyof Instance],
  '~events' extends keyof Instance ? MethodName : never
>;

/** The options of `trace()`. */
export interface TraceOptions<Instance = Record<PropertyKey, unknown>> extends SignalOptions {
  /** The only methods to trace. */
  include?: OneOrMore<keyof Instance | RegExp> | undefined;
  /** Methods to leave alone. */
  exclude?: OneOrMore<keyof Instance | RegExp> | undefined;
  /** Traces the members of a class or a function itself, and not those of its instances. */
  static?: boolean | undefined;
  /**
   * The caller gets the method's own promise, and not one derived from it. The price is that a
   * rejection which nobody handles is reported only by `end`.
   */
  samePromise?: boolean | undefined;
  /** A call that returns a generator ends when the generator does, with its return value as `result`. */
  generators?: boolean | undefined;
}

/** A call that has started. Testing `method` narrows `args`. */
export type StartedCall<
  Instance,
  Name extends keyof Instance = TraceableName<Instance>,
> = Name extends unknown
  ? {
      readonly instance: Instance;
      readonly method: Name;
      readonly args: ArgumentsOfMethod<Instance[Name]>;
    }
  : never;

/** How a call ended, after `duration` milliseconds. */
export type Outcome<Result> =
  | {
      readonly duration: number;
      readonly failed: false;
      readonly result: Result;
      readonly error?: undefined;
    }
  | {
      readonly duration: number;
      readonly failed: true;
      readonly result?: undefined;
      readonly error: unknown;
    };

/** What a generator ends with: its return value, or `undefined` if `break` closed it. @internal */
export type FinalResult<Result> = Result extends
  Generator<unknown, infer Returned, never> | AsyncGenerator<unknown, infer Returned, never>
  ? Returned | undefined
  : Result extends IterableIterator<unknown> | AsyncIterableIterator<unknown>
    ? unknown
    : Settled<Result>;

/** The `result` of a call. `Generators` is the option of that name. @internal */
export type TracedResult<Result, Generators extends boolean> = Generators extends true
  ? FinalResult<Result>
  : Settled<Result>;

/** A call that has ended. Testing `failed` narrows `result`. */
export type EndedCall<
  Instance,
  Name extends keyof Instance = TraceableName<Instance>,
  Generators extends boolean = false,
> = Name extends unknown
  ? StartedCall<Instance, Name> & Outcome<TracedResult<ResultOfMethod<Instance[Name]>, Generators>>
  : never;

/** The events of a trace. `start` and `end` get the same object. */
export interface TraceEvents<Instance, Generators extends boolean = false> {
  start: [call: StartedCall<Instance>];
  end: [call: EndedCall<Instance, TraceableName<Instance>, Generators>];
  /** A failure of one of the trace's listeners. */
  error: [error: unknown];
}

/** What `trace()` returns: a subscription that can be listened to. */
export interface Trace<Instance, Generators extends boolean = false>
  extends Subscription, Listenable<TraceEvents<Instance, Generators>> {}

/**
 * The last parameters of an overload that is only for calls with a written type argument. Any other call
 * has too few arguments for it, so the compiler leaves it out of its message about a misspelt name.
 * @internal
 */
export type OnlyIfWritten<Target> = [Target] extends [never] ? [refused: never] : [];
