import type { DefaultEvents, EmitArguments, Listener } from '@eventable-kit/core';
import { createAggregateError, describe, isSpent, withCode } from '@eventable-kit/core/internal';
import { route, type Delivery } from './routing/route';
import { assertNative } from './support/emitter-kind';
import { isThenable } from './support/thenable';
import type { AnyEmitter } from './types';

/**
 * Starts all listeners in a microtask and resolves to their results, in listener order. If any fail,
 * it rejects with an `AggregateError` once all have settled.
 *
 * @example
 * const reports = await emitParallel(app, 'shutdown', 'SIGTERM');
 */
export function emitParallel<
  Events = DefaultEvents,
  Name extends keyof Events = never,
  Given = Name,
>(
  emitter: AnyEmitter<Events>,
  name: Name,
  ...args: EmitArguments<Events, Name, Given>
): Promise<unknown[]>;
export async function emitParallel(
  emitter: object,
  name: unknown,
  ...args: unknown[]
): Promise<unknown[]> {
  assertNative(emitter, 'emitParallel');
  const deliveries = route(emitter, name, args);
  // The emitter's listeners are those that it has at the call, as with `emit`.
  let delivery = deliveries.next().value;
  await Promise.resolve();

  const started: Started[] = [];
  // The route itself throws for an unhandled `error`, or if a target's own `emit` does.
  let routeFailure: Thrown | undefined;
  try {
    for (; delivery; delivery = deliveries.next().value) {
      for (const listener of delivery.listeners) {
        if (!isSpent(listener)) started.push({ outcome: start(listener, delivery), delivery });
      }
    }
  } catch (error) {
    routeFailure = new Thrown(error);
  }

  const results: unknown[] = [];
  const errors: unknown[] = [];
  for (const { outcome, delivery } of started) {
    const result = outcome instanceof Promise ? ((await outcome) as unknown) : outcome;
    if (result instanceof Thrown) errors.push(result.error);
    else if (delivery.givesResults) results.push(result);
  }
  if (errors.length === 0) {
    if (routeFailure) throw routeFailure.error;
    return results;
  }
  const message =
    `${errors.length} of ${started.length} listeners of ${describe(name)} failed. ` +
    'What they threw is in the errors property.';
  if (routeFailure) errors.push(routeFailure.error);
  throw withCode(createAggregateError(errors, message), 'ERR_LISTENERS_FAILED');
}

/** A listener that has been called. Its outcome is a result, a `Thrown`, or a promise of either. */
interface Started {
  readonly outcome: unknown;
  readonly delivery: Delivery;
}

class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

/** Calls a listener. A failure becomes a value at once, so no rejection is ever left unhandled. */
function start(listener: Listener, { emitter, args }: Delivery): unknown {
  try {
    const result = listener.apply(emitter, args);
    if (!isThenable(result)) return result;
    return Promise.resolve(result).catch((error) => new Thrown(error));
  } catch (error) {
    return new Thrown(error);
  }
}
