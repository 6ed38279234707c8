import { withCode } from '@eventable-kit/core/support';
import { kindOf } from './foreign';
import { listen } from './listen';
import type { Scope } from './subscription';

/** The error that Node's `events.once` rejects with on abort. */
export function abortError(signal: AbortSignal): Error {
  const error = new Error('The operation was aborted', { cause: signal.reason });
  return withCode(error, 'ABORT_ERR', { name: 'AbortError' });
}

/**
 * Hands the emitter's `error` events to `onError`, unless `error` is among the `wanted` names. As in
 * Node, a DOM `error` event is an event like any other.
 */
export function listenForErrors(
  scope: Scope,
  emitter: object,
  wanted: readonly unknown[],
  onError: (error: unknown) => void,
): void {
  if (wanted.includes('error') || kindOf(emitter) === 'dom') return;
  listen(scope, emitter, [{ name: 'error', listener: onError }]);
}
