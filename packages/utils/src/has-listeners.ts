import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import {
  findChannel,
  findStore,
  isPattern,
  listenersFor,
  type State,
} from '@eventable-kit/core/internal';
import { staysAtHome, takes } from './routing/links';
import { foreignRouter, type Router } from './routing/router';
import { countForeign, kindOf, refuseEmitter } from './support/foreign';
import type { AnyEmitter } from './types';

/**
 * Whether anything listens to the emitter itself, at all or to one event. RegExp and `onAny`
 * listeners count. Pipes do not.
 *
 * @example
 * if (hasListeners(player, 'progress')) player.emit('progress', measure());
 */
export function hasListeners<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  name?: NoInfer<ListenableName<Events>> | RegExp,
): boolean {
  if (kindOf(emitter) === 'native') {
    const store = findStore(emitter);
    return !!store && (holds(store, name) || observes(store.relay as Router | undefined, name));
  }
  const count = countForeign(emitter, name);
  if (count === undefined) {
    refuseEmitter(
      emitter,
      'does not tell who listens',
      'Pass an emitter that has listenerCount and eventNames',
    );
  }
  return count > 0 || observes(foreignRouter(emitter), name);
}

function holds(store: State, name: unknown): boolean {
  if (name === undefined)
    return store.count > 0 || !!(store.next ?? store.patterns ?? store.overflow);
  if (findChannel(store, name)) return true;
  return !!store.patterns && !isPattern(name) && listenersFor(store, name).length > 0;
}

function observes(router: Router | undefined, name: unknown): boolean {
  if (!router || isPattern(name) || staysAtHome(name)) return false;
  return router.observers.some((observer) => name === undefined || takes(observer, name));
}
