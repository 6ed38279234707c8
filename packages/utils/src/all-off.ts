import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { callMethod } from '@eventable-kit/core/internal';
import { foreignRouter } from './routing/targets';
import { emitterKindOf, refuseEmitter } from './support/emitter-kind';
import { methodOf } from './support/foreign';
import { noteForeignRemoval } from './support/listen';
import { namesFor } from './support/names';
import type { AnyEmitter, OneOrMore } from './types';

/**
 * Removes all listeners, or one event's. The subscriptions that they belong to end. Pipes stay open.
 *
 * @example
 * allOff(player, 'play');
 * allOff(player);
 */
export function allOff<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  name?: NoInfer<OneOrMore<ListenableName<Events>>> | RegExp,
): void {
  if (name === undefined) return removeAll(emitter);
  for (const each of namesFor(emitter, name)) removeAll(emitter, each);
}

/** Node takes `undefined` for a name, so "no name" has to be no argument. */
function removeAll(emitter: object, ...name: [unknown?]): void {
  if (emitterKindOf(emitter) === 'native') callMethod(emitter, 'removeAllListeners', ...name);
  else removeAllFromForeign(emitter, name);
}

/** A foreign emitter tells nobody of a removal, so the subscriptions and the router are told here. */
function removeAllFromForeign(emitter: object, name: [unknown?]): void {
  const remove = methodOf(emitter, 'removeAllListeners', 'clearListeners');
  if (!remove) {
    refuseEmitter(
      emitter,
      'has no removeAllListeners method',
      'Add the listeners with subscribe(), and close what it returns',
    );
  }
  const router = foreignRouter(emitter);
  // The bridge's listeners belong to the pipes, which stay open.
  if (router?.bridge) router.bridge.without(name[0], () => remove(...name));
  else remove(...name);
  noteForeignRemoval(emitter, name[0]);
  if (name.length === 0) router?.cleared();
}
