// Carrying the `EmitterEvent` of `dispatch` or `transform` along its route.
import type { Listener } from '@eventable-kit/core';
import { callListeners } from '@eventable-kit/core/internal';
import type { EmitterEvent } from '../emitter-event';
import { route, type Delivery } from './route';

/** Calls one listener, unless the event has been stopped. */
export type Call = (listener: Listener, delivery: Delivery) => unknown;

/** The deliveries of an event, until it is stopped. */
function* deliveriesOf(event: EmitterEvent, args: unknown[]): Generator<Delivery, void, undefined> {
  for (const delivery of route(event.target, event.type, [event, ...args])) {
    event.currentTarget = delivery.emitter;
    yield delivery;
    // The emitter's `onAny` listeners are due the event even when it goes no further.
    if (event.propagationStopped && !delivery.hasMoreHere) return;
  }
}

/** Carries an event along its route. Each listener is called under the options of its emitter. */
export function propagate(event: EmitterEvent, args: unknown[], call: Call): void {
  for (const delivery of deliveriesOf(event, args)) {
    const calls = delivery.listeners.map((listener) => (): unknown => call(listener, delivery));
    callListeners(delivery.emitter, delivery.name, delivery.args, calls);
  }
}

/** As `propagate`, but it awaits each listener, and the first failure is the caller's. */
export async function propagateAsync(
  event: EmitterEvent,
  args: unknown[],
  call: Call,
): Promise<void> {
  for (const delivery of deliveriesOf(event, args)) {
    for (const listener of delivery.listeners) await call(listener, delivery);
  }
}
