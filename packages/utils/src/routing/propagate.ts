// Carrying the `EmitterEvent` of `dispatch` or `transform` along its route.
import type { Listener } from '@eventable-kit/core';
import { callListeners } from '@eventable-kit/core/internal';
import type { EmitterEvent } from '../emitter-event';
import { route, type Stop } from './route';

/** Calls one listener, unless the event has been stopped. */
export type Call = (listener: Listener, stop: Stop) => unknown;

/** The stops of an event, until it is stopped. */
function* stopsOf(event: EmitterEvent, args: unknown[]): Generator<Stop, void, undefined> {
  for (const stop of route(event.target, event.type, [event, ...args])) {
    event.currentTarget = stop.emitter;
    yield stop;
    // The emitter's `onAny` listeners are due the event even when it goes no further.
    if (event.propagationStopped && !stop.hasMoreHere) return;
  }
}

/** Carries an event along its route. Each listener is called under the options of its emitter. */
export function propagate(event: EmitterEvent, args: unknown[], call: Call): void {
  for (const stop of stopsOf(event, args)) {
    const calls = stop.listeners.map((listener) => (): unknown => call(listener, stop));
    callListeners(stop.emitter, event.type, stop.args, calls);
  }
}

/** As `propagate`, but it awaits each listener, and the first failure is the caller's. */
export async function propagateAsync(
  event: EmitterEvent,
  args: unknown[],
  call: Call,
): Promise<void> {
  for (const stop of stopsOf(event, args)) {
    for (const listener of stop.listeners) await call(listener, stop);
  }
}
