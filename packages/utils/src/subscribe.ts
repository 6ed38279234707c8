import type {
  DefaultEvents,
  EventArguments,
  ListenableName,
  ListenerOptions,
  ListenerArguments,
  PatternArguments,
} from '@eventable-kit/core';
import {
  assertFunction,
  assertOptions,
  listenerOptionGuards,
  describe,
  isObject,
  isPattern,
  toArray,
} from '@eventable-kit/core/support';
import { kindOf } from './support/foreign';
import { assertOrderable, listen, namesFor, type Registration } from './support/listen';
import { Scope, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** A listener, or several, for each of some events. */
export type ListenerMap<Events> = {
  readonly [Name in ListenableName<Events>]?: OneOrMore<
    (...args: EventArguments<Events, Name>) => unknown
  >;
};

/**
 * Adds listeners to any emitter, and returns one `Subscription` that removes exactly those.
 *
 * @example
 * const subscription = subscribe(player, { play: show, stop: [hide, save] });
 * subscription.close();
 */
export function subscribe<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  listeners: NoInfer<ListenerMap<Events>>,
  options?: ListenerOptions,
): Subscription;
export function subscribe<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  pattern: RegExp,
  listener: NoInfer<(...args: PatternArguments<Events>) => unknown>,
  options?: ListenerOptions,
): Subscription;
export function subscribe<
  Events = DefaultEvents,
  Name extends ListenableName<Events> = never,
  Context = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: OneOrMore<Name>,
  listener: NoInfer<(this: Context, ...args: ListenerArguments<Events, Name>) => unknown>,
  options?: ListenerOptions<Context>,
): Subscription;
export function subscribe(emitter: object, what: unknown, ...rest: unknown[]): Subscription {
  kindOf(emitter);
  const isMap =
    isObject(what) && typeof what === 'object' && !Array.isArray(what) && !isPattern(what);
  const options = (isMap ? rest[0] : rest[1]) ?? {};
  assertOptions(options, listenerOptionGuards);
  const { context, signal, priority } = options as ListenerOptions;
  assertOrderable(emitter, priority);

  const pairs = isMap ? pairsIn(what) : namesFor(emitter, what).map((name) => [name, rest[0]]);
  const registrations = pairs.map(([name, listener]): Registration => {
    assertFunction(listener, `listener for ${describe(name)}`);
    return { name, listener, context, priority };
  });
  const scope = new Scope();
  scope.watch(signal);
  return scope.open(() => listen(scope, emitter, registrations, scope.close));
}

function pairsIn(map: object): unknown[][] {
  return Reflect.ownKeys(map).flatMap((name) =>
    toArray<unknown>(Reflect.get(map, name)).map((listener) => [name, listener]),
  );
}
