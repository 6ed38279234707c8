// What ends a wait or an iteration badly, and what an emitter throws for an unhandled `error`.
import { isObject, withCode } from '@eventable-kit/core/support';
import { emitterKindOf } from './emitter-kind';
import { listen, requestsFor } from './listen';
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
  if (wanted.includes('error') || emitterKindOf(emitter) === 'dom') return;
  listen(scope, emitter, requestsFor(['error'], onError));
}

/**
 * Whether `emit('error', payload)` threw because nobody listens, and not because a listener failed.
 */
export function isUnhandledError(thrown: unknown, payload: unknown): boolean {
  if (thrown === payload) return true;
  if (!isObject(thrown)) return false;
  if ('context' in thrown) return thrown.context === payload;
  // EventEmitter2, like the first versions of Node, leaves the payload out.
  return 'message' in thrown && /^(Uncaught|Unhandled)\b.*\berror\b/.test(String(thrown.message));
}
