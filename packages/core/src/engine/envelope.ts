import type { Listener } from '../types/events';
import { PRIORITY, RELEASE, type RawListener } from './listener';
import { findState, findStore } from './state';

/** Takes a once-listener off its emitter, just before it runs. */
export type Remover = (emitter: object, name: unknown, raw: RawListener) => unknown;

/** What sets a listener apart from a plain one. */
export interface EnvelopeOptions {
  readonly context?: unknown;
  readonly priority?: number | undefined;
  /** Makes it a once-listener, and is how it removes itself. */
  readonly removeOnce?: Remover | undefined;
}

/** The function that a list holds in place of a listener that has options. */
export function envelopeFor(
  emitter: object,
  name: unknown,
  listener: Listener,
  { context, priority, removeOnce }: EnvelopeOptions = {},
): RawListener {
  const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
    // An emit that began earlier still has a spent envelope in its list.
    if (raw.hasFired) return undefined;
    if (removeOnce === undefined)
      return listener.apply(context === undefined ? this : context, args);
    raw.hasFired = true;
    removeOnce(emitter, name, raw);
    return listener.apply(context === undefined ? receiverOfOnce(emitter, this) : context, args);
  };
  raw.listener = listener;
  raw[RELEASE] = undefined;
  if (context !== undefined) raw.context = context;
  if (priority) raw[PRIORITY] = priority;
  if (removeOnce) {
    raw.once = true;
    raw.hasFired = false;
  }
  return raw;
}

/**
 * As in Node, `this` in a once-listener is the emitter that it was added to, whoever calls it. The
 * exception is a caller that was unified with that emitter.
 */
function receiverOfOnce(emitter: object, caller: unknown): unknown {
  if (caller === emitter || !caller || !findState(emitter)?.group) return emitter;
  return findStore(caller) === findStore(emitter) ? caller : emitter;
}
