import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { isHeard } from '@eventable-kit/core/internal';
import { isPattern } from '@eventable-kit/core/support';
import { staysAtHome, takes } from './routing/links';
import type { Router } from './routing/router';
import { foreignRouter, nativeRouter } from './routing/targets';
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
  if (kindOf(emitter) === 'native')
    return isHeard(emitter, name) || observes(nativeRouter(emitter), name);
  const count = countForeign(emitter, name);
  if (count === undefined) {
    refuseEmitter(
      emitter,
      'does not tell who listens',
      'Pass an emitter that has listenerCount and eventNames',
    );
  }
  const router = foreignRouter(emitter);
  return count > (router?.bridge?.count(name) ?? 0) || observes(router, name);
}

function observes(router: Router | undefined, name: unknown): boolean {
  if (!router || isPattern(name) || staysAtHome(name)) return false;
  return router.observers.some((observer) => name === undefined || takes(observer, name));
}
