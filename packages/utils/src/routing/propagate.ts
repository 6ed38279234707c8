import type { Listener } from '@eventable-kit/core';
import { callListeners } from '@eventable-kit/core/internal';
import type { EmitterEvent } from '../emitter-event';
import { route, type Stop } from './route';

/**
 * Carries an event along its route until it is stopped. `call` calls one listener, under the options
 * of the emitter that holds it.
 */
export function propagate(
  event: EmitterEvent,
  args: unknown[],
  call: (listener: Listener, stop: Stop) => unknown,
): void {
  const stops = route(event.target, event.type, [event, ...args]);
  for (const stop of stops) {
    event.currentTarget = stop.emitter;
    const calls = stop.listeners.map((listener) => (): unknown => call(listener, stop));
    callListeners(stop.emitter, event.type, stop.args, calls);
    // An emitter's observers are a stop of their own, and are due even when the event goes no further.
    if (event.propagationStopped && !stop.observersNext) return;
  }
}
