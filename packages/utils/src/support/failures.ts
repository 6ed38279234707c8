// What ends a wait or an iteration badly, and what an emitter throws for an unhandled `error`.
import {
  describe,
  describeContents,
  isError,
  isObject,
  toArray,
  toKey,
  withCode,
} from '@eventable-kit/core/internal';
import { emitterKindOf } from './emitter-kind';
import { listen, requestsFor } from './listen';
import type { Scope } from './subscription';

/** The error that Node's `events.once` rejects with on abort. */
export function abortError(signal: AbortSignal): Error {
  const error = new Error('The operation was aborted', { cause: signal.reason });
  return withCode(error, 'ABORT_ERR', { name: 'AbortError' });
}

/**
 * Hands `onFailure` the error of each event in `rejectOn` that is not among the `wanted` names. The default is
 * `error`, whose payload is handed on as it is. As in Node, a DOM `error` event is no failure by default.
 */
export function listenForFailures(
  scope: Scope,
  emitter: object,
  wanted: readonly unknown[],
  rejectOn: unknown,
  onFailure: (error: unknown, name: unknown) => void,
): void {
  const isDefault = rejectOn === undefined;
  if (isDefault && emitterKindOf(emitter) === 'dom') return;
  const wantedKeys = wanted.map(toKey);
  for (const name of toArray(rejectOn ?? 'error')) {
    if (wantedKeys.includes(toKey(name))) continue;
    const listener = (payload: unknown): void =>
      onFailure(isDefault ? payload : toError(name, payload), name);
    listen(scope, emitter, requestsFor([name], listener));
  }
}

function toError(name: unknown, payload: unknown): Error {
  if (isError(payload)) return payload;
  const shown = payload === undefined ? '' : ` (${describeContents(payload)})`;
  const error = new Error(`The wait was ended by the event ${describe(name)}.${shown}`, {
    cause: payload,
  });
  return withCode(error, 'ERR_REJECTED_BY_EVENT', { event: name });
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
