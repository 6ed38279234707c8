import type { Listener } from '../types/events';

/**
 * Keys the clean-up that runs when a listener is removed, whichever way that happens. Every envelope
 * has the key, which tells it from a user's function that happens to have a `listener` property.
 */
export const RELEASE: unique symbol = Symbol.for('eventable-kit.release');

/** Keys an envelope's priority. One with the default has none. */
export const PRIORITY: unique symbol = Symbol.for('eventable-kit.priority');

/** A function in a listener list: the user's own, or an envelope around it. */
export interface RawListener extends Listener {
  listener?: Listener;
  context?: unknown;
  once?: boolean;
  [PRIORITY]?: number;
  [RELEASE]?: (() => void) | undefined;
}

/** Narrows a search among the registrations of one function. */
export interface Search {
  /** Only those under this context. */
  readonly context?: unknown;
  /** Only those that it accepts. */
  readonly accepts?: (raw: RawListener, listener: Listener) => unknown;
}

/** The function that the user added. */
export function unwrap(raw: RawListener): Listener {
  return raw.listener ?? raw;
}

/** Whether `raw` registers `listener`, and is one of those that are searched for. */
export function matches(raw: RawListener, listener: Listener, search?: Search): boolean {
  if (raw !== listener && raw.listener !== listener) return false;
  return search === undefined || isSought(raw, listener, search);
}

function isSought(raw: RawListener, listener: Listener, { context, accepts }: Search): boolean {
  return (
    (context === undefined || raw.context === context) && (!accepts || !!accepts(raw, listener))
  );
}
