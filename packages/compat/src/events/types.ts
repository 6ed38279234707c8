import type {
  DefaultEvents,
  EventName,
  ListenableName,
  ListenerArguments,
  OneMap,
} from '@eventable-kit/core';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- Node's types take `Function`
type AnyFunction = Function;
type PatternListener = (name: string, ...args: unknown[]) => unknown;
type NamedListener<Events, Name> = (...args: ListenerArguments<Events, Name>) => unknown;

/**
 * The native emitter's type, for code that was written against Node's or that of `@types/events`. Those differ
 * from ours in these methods. The compiler erases the type parameters of an overloaded method when it checks an
 * override. So each has overloads, and a type parameter wherever the types differ.
 */
export interface DropInEmitter<Events = DefaultEvents> extends OneMap.Emitter<Events> {
  listeners<Pattern extends RegExp, Found extends PatternListener>(pattern: Pattern): Found[];
  listeners<
    Name extends ListenableName<Events>,
    Found extends NamedListener<Events, Name> = NamedListener<Events, Name>,
  >(
    name: Name,
  ): Found[];

  rawListeners<Pattern extends RegExp, Found extends PatternListener>(pattern: Pattern): Found[];
  rawListeners<
    Name extends ListenableName<Events>,
    Found extends NamedListener<Events, Name> = NamedListener<Events, Name>,
  >(
    name: Name,
  ): Found[];

  listenerCount<Name extends ListenableName<Events>>(name: Name, listener?: AnyFunction): number;
  listenerCount(
    name?: NoInfer<ListenableName<Events>> | RegExp,
    listener?: (...args: never) => unknown,
  ): number;

  eventNames<Name extends EventName = string | symbol>(): Name[];
  eventNames<Name extends string | symbol>(): Name[];
}
