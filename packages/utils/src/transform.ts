import type { DefaultEvents, EventName, Listener } from '@eventable-kit/core';
import { EmitterEvent } from './emitter-event';
import { propagate, propagateAsync } from './routing/propagate';
import type { Delivery } from './routing/route';
import { assertNative } from './support/emitter-kind';
import type {
  AnyEmitter,
  DeclaredValue,
  DispatchedArguments,
  DispatchedName,
  Tail,
  TransformResult,
} from './types';

/**
 * Passes a value through the listeners, each `(event, value, ...args) => next`, and returns the last.
 * A listener that returns `undefined` keeps the value. One that stops the event has the last word.
 * It does not wait, so an async listener hands on a promise: use {@link transformAsync} for those.
 *
 * @example
 * page.on('title', (event, title) => title.trim());
 * const title = transform(page, 'title', '  Home ');
 */
export function transform<
  Events = DefaultEvents,
  Name extends DispatchedName<Events> = never,
  Value = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: Name,
  value: DeclaredValue<DispatchedArguments<Events, Name>, Value>,
  ...args: NoInfer<Tail<Tail<DispatchedArguments<Events, Name>>>>
): TransformResult<Events, Name, Value>;
export function transform(
  emitter: object,
  name: EventName,
  value: unknown,
  ...args: unknown[]
): unknown {
  assertNative(emitter, 'transform');
  const transformation = new Transformation(name, emitter, value, args);
  propagate(transformation.event, [value, ...args], (listener, delivery) =>
    transformation.take(transformation.offer(listener, delivery), delivery),
  );
  return transformation.value;
}

/**
 * {@link transform}, awaiting each listener in turn. It resolves to the last value, and rejects at the
 * first failure.
 *
 * @example
 * page.on('title', async (event, title) => translate(title));
 * const title = await transformAsync(page, 'title', 'Home');
 */
export function transformAsync<
  Events = DefaultEvents,
  Name extends DispatchedName<Events> = never,
  Value = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: Name,
  value: DeclaredValue<DispatchedArguments<Events, Name>, Value>,
  ...args: NoInfer<Tail<Tail<DispatchedArguments<Events, Name>>>>
): Promise<Awaited<TransformResult<Events, Name, Value>>>;
export async function transformAsync(
  emitter: object,
  name: EventName,
  value: unknown,
  ...args: unknown[]
): Promise<unknown> {
  assertNative(emitter, 'transformAsync');
  const transformation = new Transformation(name, emitter, value, args);
  await propagateAsync(transformation.event, [value, ...args], async (listener, delivery) => {
    transformation.take(await transformation.offer(listener, delivery), delivery);
  });
  return transformation.value;
}

/** A value on its way through the listeners. */
class Transformation {
  readonly event: EmitterEvent;
  value: unknown;

  constructor(name: EventName, emitter: object, value: unknown, args: unknown[]) {
    this.event = new EmitterEvent(name, emitter, args);
    this.value = value;
  }

  /** Calls a listener with the value so far, unless the event has been stopped. */
  offer(listener: Listener, delivery: Delivery): unknown {
    if (this.event.propagationStopped) return undefined;
    return listener.call(delivery.emitter, this.event, this.value, ...delivery.args.slice(2));
  }

  /** Makes a listener's result the value, unless it gave none. */
  take(result: unknown, delivery: Delivery): unknown {
    if (result !== undefined && delivery.givesResults) this.value = result;
    return result;
  }
}
