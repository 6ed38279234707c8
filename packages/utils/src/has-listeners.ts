import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { isHeard, isPattern } from '@eventable-kit/core/internal';
import { hasOwnListener } from './routing/foreign/hearing';
import { foreignRouter } from './routing/foreign/routers';
import { takes } from './routing/links';
import { nativeRouter, type Router } from './routing/router';
import { emitterKindOf, refuseEmitter } from './support/emitter-kind';
import { isNeverPassedOn } from './support/names';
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
  if (emitterKindOf(emitter) === 'native') {
    return isHeard(emitter, name) || hasAnyListener(nativeRouter(emitter), name);
  }
  const hasOwn = hasOwnListener(emitter, name);
  if (hasOwn === undefined) {
    refuseEmitter(
      emitter,
      'does not tell who listens',
      'Pipe it into an EventEmitter, add the listeners there, and ask that',
    );
  }
  return hasOwn || hasAnyListener(foreignRouter(emitter), name);
}

function hasAnyListener(router: Router | undefined, name: unknown): boolean {
  if (!router || isPattern(name) || isNeverPassedOn(name)) return false;
  return router.anyListeners.some((link) => name === undefined || takes(link, name));
}
