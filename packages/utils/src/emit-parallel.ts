import type { DefaultEvents, EventArguments, Listener } from '@eventable-kit/core';
import { describe, withCode } from '@eventable-kit/core/support';
import { route, type Stop } from './routing/route';
import { assertNative } from './support/foreign';
import { isThenable } from './support/thenable';
import type { AnyEmitter } from './types';

/**
 * Starts all listeners in a microtask and resolves to their results, in listener order. If any fail,
 * it rejects with an `AggregateError` once all have settled.
 *
 * @example
 * const reports = await emitParallel(app, 'shutdown', 'SIGTERM');
 */
export function emitParallel<Events = DefaultEvents, Name extends keyof Events = never>(
  emitter: AnyEmitter<Events>,
  name: Name,
  ...args: NoInfer<EventArguments<Events, Name>>
): Promise<unknown[]>;
export async function emitParallel(
  emitter: object,
  name: unknown,
  ...args: unknown[]
): Promise<unknown[]> {
  assertNative(emitter, 'emitParallel');
  const stops = route(emitter, name, args);
  // The emitter's listeners are those it has at the call, as with `emit`.
  let stop = stops.next().value;
  await Promise.resolve();

  const started: { outcome: unknown; silent: boolean }[] = [];
  let interruption: { error: unknown } | undefined;
  try {
    for (; stop; stop = stops.next().value) {
      for (const listener of stop.listeners)
        started.push({ outcome: start(listener, stop), silent: stop.silent });
    }
  } catch (error) {
    interruption = { error };
  }

  const results: unknown[] = [];
  const failures: unknown[] = [];
  for (const { outcome, silent } of started) {
    const result = outcome instanceof Promise ? ((await outcome) as unknown) : outcome;
    if (result instanceof Failure) failures.push(result.error);
    else if (!silent) results.push(result);
  }
  if (failures.length === 0) {
    if (interruption) throw interruption.error;
    return results;
  }
  const message = `${failures.length} of ${started.length} listeners of ${describe(name)} failed. See errors.`;
  if (interruption) failures.push(interruption.error);
  throw withCode(new AggregateError(failures, message), 'ERR_LISTENERS_FAILED');
}

class Failure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

const toFailure = (error: unknown): Failure => new Failure(error);

/** Calls a listener. A failure becomes a value at once, so no rejection is ever left unhandled. */
function start(listener: Listener, { emitter, args }: Stop): unknown {
  try {
    const result = listener.apply(emitter, args);
    return isThenable(result) ? Promise.resolve(result).catch(toFailure) : result;
  } catch (error) {
    return toFailure(error);
  }
}
