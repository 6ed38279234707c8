import type {
  DefaultEvents,
  EventArguments,
  ListenableName,
  ListenerArguments,
  ListenerOptions,
  PassedOnListener,
  PatternArguments,
  PatternOptions,
} from '@eventable-kit/core';
import {
  assertFunction,
  assertListenerOptions,
  describe,
  toArray,
} from '@eventable-kit/core/internal';
import { assertEmitter } from './support/emitter-kind';
import { listen, type ListenerRequest } from './support/listen';
import { assertOrderable, isRecord, namesFor } from './support/names';
import { Scope, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** A listener, or several, for each of some events. */
export type ListenerMap<Events, Names extends PropertyKey = ListenableName<Events>> = {
  readonly [Name in Names]?: OneOrMore<(...args: EventArguments<Events, Name>) => unknown>;
};

/**
 * The options that follow a map of listeners. As with `PatternOptions`, no call has enough arguments
 * after a string, so the compiler leaves that overload out of its message about a misspelt name.
 * @internal
 */
export type MapOptions<Text> = [Text] extends [never]
  ? [options?: ListenerOptions]
  : [refused: never, refused: never, refused: never];

/**
 * Adds listeners to any emitter, and returns one `Subscription` that removes exactly those.
 *
 * @example
 * const subscription = subscribe(player, { play: show, stop: [hide, save] });
 * subscription.close();
 */
export function subscribe<
  Events = DefaultEvents,
  Text extends string = never,
  Names extends ListenableName<Events> = ListenableName<Events>,
>(
  emitter: AnyEmitter<Events>,
  listeners: ListenerMap<NoInfer<Events>, Names> | OneOrMore<`${Text}`>,
  ...options: MapOptions<Text>
): Subscription;
export function subscribe<Events = DefaultEvents, Text extends string = never>(
  emitter: AnyEmitter<Events>,
  pattern: RegExp | OneOrMore<`${Text}`>,
  listener: NoInfer<(...args: PatternArguments<Events>) => unknown>,
  ...options: PatternOptions<Text>
): Subscription;
export function subscribe<
  Events = DefaultEvents,
  Name extends ListenableName<Events> = never,
  Context = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: OneOrMore<Name>,
  listener:
    | NoInfer<(this: Context, ...args: ListenerArguments<Events, Name>) => unknown>
    | PassedOnListener<Events, Name, Context>,
  options?: ListenerOptions<Context>,
): Subscription;
export function subscribe(emitter: object, namesOrMap: unknown, ...rest: unknown[]): Subscription {
  assertEmitter(emitter);
  const isMap = isRecord(namesOrMap);
  const options: unknown = (isMap ? rest[0] : rest[1]) ?? {};
  assertListenerOptions(options);
  const { context, signal, priority, once } = options;
  assertOrderable(emitter, priority);

  const pairs = isMap
    ? pairsIn(namesOrMap)
    : namesFor(emitter, namesOrMap).map((name): Pair => [name, rest[0]]);
  const requests = pairs.map(([name, listener]): ListenerRequest => {
    assertFunction(listener, `listener for ${describe(name)}`);
    return { name, listener, context, priority, once };
  });
  const scope = new Scope(emitter);
  scope.onAbort(signal);
  return scope.open(() => listen(scope, emitter, requests, scope.close));
}

type Pair = [name: unknown, listener: unknown];

function pairsIn(map: object): Pair[] {
  return Reflect.ownKeys(map).flatMap((name) => {
    const listeners = toArray<unknown>(Reflect.get(map, name));
    return listeners.map((listener): Pair => [name, listener]);
  });
}
