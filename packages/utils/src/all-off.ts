import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import {
  acceptAnything,
  assertOptions,
  callMethod,
  refuseType,
  removeByContext,
  runAll,
} from '@eventable-kit/core/internal';
import { foreignRouter, forwardersOn } from './routing/foreign/routers';
import { emitterKindOf, refuseEmitter } from './support/emitter-kind';
import { foreignMethod } from './support/foreign';
import { noteForeignRemoval } from './support/listen';
import { isRecord, namesFor } from './support/names';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `allOff()`. */
export interface AllOffOptions {
  /** Removes only the listeners that were added with this context. It cannot be `undefined`. */
  context: NonNullable<unknown> | null;
}

/**
 * Removes all listeners, one event's, or those that were added with a context. A subscription ends with
 * the last of its listeners. Pipes stay open.
 *
 * @example
 * allOff(player, { context: view });
 * allOff(player, 'play');
 * allOff(player);
 */
export function allOff<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  nameOrOptions?: NoInfer<OneOrMore<ListenableName<Events>>> | RegExp | AllOffOptions,
  options?: AllOffOptions,
): void;
export function allOff(emitter: object, nameOrOptions?: unknown, options?: unknown): void {
  if (options !== undefined) return removeOfContext(emitter, nameOrOptions, options);
  if (isRecord(nameOrOptions)) return removeOfContext(emitter, undefined, nameOrOptions);
  if (nameOrOptions === undefined) return removeAll(emitter);
  for (const name of namesFor(emitter, nameOrOptions)) removeAll(emitter, name);
}

function removeOfContext(emitter: object, names: unknown, options: unknown): void {
  assertOptions(options, { context: acceptAnything });
  const { context } = options as Partial<AllOffOptions>;
  if (context === undefined) {
    refuseType(
      context,
      'context',
      'the one that the listeners were added with, or no options to remove all',
    );
  }
  if (emitterKindOf(emitter) !== 'native') {
    refuseEmitter(
      emitter,
      'is a foreign emitter, which does not tell the contexts of its listeners',
      'Add them with subscribe(emitter, name, listener, { signal }), and abort that signal',
    );
  }
  removeByContext(emitter, context, names === undefined ? undefined : namesFor(emitter, names));
}

/** Node takes `undefined` for a name, so "no name" has to be no argument. */
function removeAll(emitter: object, ...name: [unknown?]): void {
  if (emitterKindOf(emitter) === 'native') callMethod(emitter, 'removeAllListeners', ...name);
  else removeAllFromForeign(emitter, name);
}

/** A foreign emitter tells nobody of a removal, so the subscriptions and the router are told here. */
function removeAllFromForeign(emitter: object, name: [unknown?]): void {
  const removeAllListeners = foreignMethod(emitter, 'removeAllListeners', 'clearListeners');
  if (!removeAllListeners) {
    refuseEmitter(
      emitter,
      'has no removeAllListeners method',
      'Add the listeners with subscribe(), and close what it returns',
    );
  }
  // Forwarders belong to the pipes, which stay open.
  const forwarders = forwardersOn(emitter);
  const router = name.length === 0 ? foreignRouter(emitter) : undefined;
  for (const each of forwarders) each.lift(name[0]);
  try {
    removeAllListeners(...name);
  } finally {
    for (const each of forwarders) each.putBack(name[0]);
  }
  runAll(emitter, [
    (): void => noteForeignRemoval(emitter, name[0]),
    (): void => router?.cleared(emitter),
  ]);
}
