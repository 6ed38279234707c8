// Waiting for an AbortSignal. A signal has one listener however many wait, so that it never gets a
// leak warning of its own, and it has none once the last has stopped waiting.
import { cached } from './cached';
import { throwLater } from './errors';
import { findAddAbortListener } from './platform';

/** It is given no event if the signal had aborted already. */
type Handler = (event?: Event) => void;

/** All who wait for one signal. */
interface Waiting {
  readonly handlers: Set<Handler>;
  /** The one abort listener, which calls the handlers. */
  readonly listener: Handler;
  /** A second signal that aborts with this one. See `startListening`. */
  follower?: AbortSignal;
}

const waitingBySignal = new WeakMap<AbortSignal, Waiting>();

/** Calls `handler` when the signal aborts, or now if it has. The result stops the waiting. */
export function onAbort(signal: AbortSignal, handler: Handler): (() => void) | undefined {
  if (signal.aborted) {
    handler();
    return undefined;
  }
  const waiting = cached(waitingBySignal, signal, createWaiting);
  if (waiting.handlers.size === 0) startListening(signal, waiting);
  waiting.handlers.add(handler);
  return () => {
    waiting.handlers.delete(handler);
    if (waiting.handlers.size === 0) stopListening(signal, waiting);
  };
}

function createWaiting(): Waiting {
  const handlers = new Set<Handler>();
  const listener: Handler = (event) => {
    for (const handler of handlers) {
      handlers.delete(handler);
      try {
        handler(event);
      } catch (error) {
        // As among abort listeners, a failure is reported and the rest still run.
        throwLater(error);
      }
    }
  };
  return { handlers, listener };
}

/**
 * An earlier listener can keep the abort event from ours by `stopImmediatePropagation()`. Node has a
 * function that gets past that. Elsewhere we also listen to a follower of the signal, whose event
 * nobody else can stop. Node would keep such a follower alive for as long as it has a listener.
 */
function startListening(signal: AbortSignal, waiting: Waiting): void {
  const addAbortListener = findAddAbortListener();
  if (addAbortListener) {
    addAbortListener(signal, waiting.listener);
    return;
  }
  signal.addEventListener('abort', waiting.listener);
  if (signal instanceof AbortSignal) waiting.follower ??= AbortSignal.any?.([signal]);
  waiting.follower?.addEventListener('abort', waiting.listener);
}

function stopListening(signal: AbortSignal, { listener, follower }: Waiting): void {
  signal.removeEventListener('abort', listener);
  follower?.removeEventListener('abort', listener);
}
