import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { callMethod } from '@eventable-kit/core/internal';
import { foreignRouter } from './routing/targets';
import { kindOf, methodOf, refuseEmitter } from './support/foreign';
import { namesFor, releaseForeign } from './support/listen';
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
  if (kindOf(emitter) === 'native') {
    callMethod(emitter, 'removeAllListeners', ...name);
    return;
  }
  const remove = methodOf(emitter, 'removeAllListeners', 'clearListeners');
  if (!remove)
    refuseEmitter(
      emitter,
      'has no removeAllListeners method',
      'Use subscribe(), and close what it returns',
    );
  const router = foreignRouter(emitter);
  if (router?.bridge) router.bridge.without(name[0], () => remove(...name));
  else remove(...name);
  releaseForeign(emitter, name[0]);
  if (name.length === 0) router?.cleared();
}
