import type { DefaultEvents, EventName } from '@eventable-kit/core';
import { EmitterEvent } from './emitter-event';
import { propagate, propagateAsync, type Call } from './routing/propagate';
import { assertNative } from './support/emitter-kind';
import type {
  AnyEmitter,
  DispatchedArguments,
  DispatchedName,
  DispatchResult,
  Tail,
} from './types';

/**
 * Calls listeners with `(event, ...args)` and returns the event, which they can answer, cancel or
 * stop. It bubbles along pipes until it is stopped. It does not wait, so a veto that comes after an
 * `await` is lost: use {@link dispatchAsync} for async listeners.
 *
 * @example
 * const event = dispatch(store, 'get', key);
 * if (!event.defaultPrevented) return event.result ?? load(key);
 */
export function dispatch<Events = DefaultEvents, Name extends DispatchedName<Events> = never>(
  emitter: AnyEmitter<Events>,
  name: Name,
  ...args: NoInfer<Tail<DispatchedArguments<Events, Name>>>
): DispatchResult<Events, Name>;
export function dispatch(emitter: object, name: EventName, ...args: unknown[]): EmitterEvent {
  assertNative(emitter, 'dispatch');
  const event = new EmitterEvent(name, emitter, args);
  propagate(event, args, callUnlessStopped(event));
  return event;
}

/**
 * {@link dispatch}, awaiting each listener in turn. It resolves to the event, and rejects at the first
 * failure.
 *
 * @example
 * const event = await dispatchAsync(editor, 'close', path);
 * if (!event.defaultPrevented) close(path);
 */
export function dispatchAsync<Events = DefaultEvents, Name extends DispatchedName<Events> = never>(
  emitter: AnyEmitter<Events>,
  name: Name,
  ...args: NoInfer<Tail<DispatchedArguments<Events, Name>>>
): Promise<DispatchResult<Events, Name>>;
export async function dispatchAsync(
  emitter: object,
  name: EventName,
  ...args: unknown[]
): Promise<EmitterEvent> {
  assertNative(emitter, 'dispatchAsync');
  const event = new EmitterEvent(name, emitter, args);
  await propagateAsync(event, args, callUnlessStopped(event));
  return event;
}

function callUnlessStopped(event: EmitterEvent): Call {
  return (listener, delivery) =>
    event.immediatePropagationStopped ? undefined : listener.apply(delivery.emitter, delivery.args);
}
