import type { ArgumentsOf, DefaultEvents, EventName } from '@eventable-kit/core';
import { EmitterEvent } from './emitter-event';
import { propagate } from './routing/propagate';
import { assertNative } from './support/foreign';
import type { AnyEmitter, DeclaredValue, DispatchableName, Tail } from './types';

/**
 * Passes a value through the listeners, each `(event, value, ...args) => next`, and returns the last.
 * A listener that returns `undefined` keeps the value. One that stops the event has the last word.
 *
 * @example
 * page.on('title', (event, title) => title.trim());
 * const title = transform(page, 'title', '  Home ');
 */
export function transform<
  Events = DefaultEvents,
  Name extends DispatchableName<Events> & keyof Events = never,
  Value = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: Name,
  value: DeclaredValue<ArgumentsOf<Events[Name]>, Value>,
  ...args: NoInfer<Tail<Tail<ArgumentsOf<Events[Name]>>>>
): DeclaredValue<ArgumentsOf<Events[Name]>, Value>;
export function transform(
  emitter: object,
  name: EventName,
  value: unknown,
  ...args: unknown[]
): unknown {
  assertNative(emitter, 'transform');
  const event = new EmitterEvent(name, emitter, args);
  let current = value;
  propagate(event, [value, ...args], (listener, stop) => {
    if (event.propagationStopped) return undefined;
    const next = listener.call(stop.emitter, event, current, ...stop.args.slice(2));
    if (next !== undefined && !stop.silent) current = next;
    return next;
  });
  return current;
}
