import { cached } from './cached';
import { throwLater } from './errors';
import { findProcess } from './platform';

/** It is given no event if the signal had aborted already. */
type Handler = (event?: Event) => void;

const waiting = new WeakMap<AbortSignal, Waiting>();

interface Waiting {
  readonly handlers: Set<Handler>;
  /** The one abort listener. */
  readonly hear: Handler;
  /** A signal that follows this one, and whose abort event no listener of this one can stop. */
  echo?: AbortSignal;
}

/**
 * Calls `handler` when the signal aborts, or now if it has, and returns a way to stop waiting. A
 * signal has one listener however many wait, and none once the last has gone.
 */
export function onAbort(signal: AbortSignal, handler: Handler): (() => void) | undefined {
  if (signal.aborted) {
    handler();
    return undefined;
  }
  const entry = cached(waiting, signal, createWaiting);
  const { handlers, hear } = entry;
  if (handlers.size === 0) {
    // An earlier listener can stop the abort event. Node has a way past that, and would keep an echo
    // alive for as long as it has a listener. Deno has the function, but its listener can be stopped.
    const process = findProcess();
    const addAbortListener = process?.getBuiltinModule?.('events').addAbortListener;
    if (addAbortListener && !process?.versions?.deno) addAbortListener(signal, hear);
    else {
      signal.addEventListener('abort', hear);
      if (signal instanceof AbortSignal) entry.echo ??= AbortSignal.any?.([signal]);
      entry.echo?.addEventListener('abort', hear);
    }
  }
  handlers.add(handler);
  return () => {
    handlers.delete(handler);
    if (handlers.size > 0) return;
    signal.removeEventListener('abort', hear);
    entry.echo?.removeEventListener('abort', hear);
  };
}

function createWaiting(): Waiting {
  const handlers = new Set<Handler>();
  const hear: Handler = (event) => {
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
  return { handlers, hear };
}
