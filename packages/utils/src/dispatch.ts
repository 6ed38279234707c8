import type { ArgumentsOf, DefaultEvents, EventName } from '@eventable-kit/core';
import { EmitterEvent } from './emitter-event';
import { propagate } from './routing/propagate';
import { assertNative } from './support/foreign';
import type { AnyEmitter, DeclaredEvent, DispatchableName, Tail } from './types';

/**
 * Calls listeners with `(event, ...args)` and returns the event, which they can answer, cancel or
 * stop. It bubbles along pipes until it is stopped.
 *
 * @example
 * const event = dispatch(store, 'get', key);
 * if (!event.defaultPrevented) return event.result ?? load(key);
 */
export function dispatch<
  Events = DefaultEvents,
  Name extends DispatchableName<Events> & keyof Events = never,
>(
  emitter: AnyEmitter<Events>,
  name: Name,
  ...args: NoInfer<Tail<ArgumentsOf<Events[Name]>>>
): DeclaredEvent<ArgumentsOf<Events[Name]>>;
export function dispatch(emitter: object, name: EventName, ...args: unknown[]): EmitterEvent {
  assertNative(emitter, 'dispatch');
  const event = new EmitterEvent(name, emitter, args);
  propagate(event, args, (listener, stop) =>
    event.immediatePropagationStopped ? undefined : listener.apply(stop.emitter, stop.args),
  );
  return event;
}
