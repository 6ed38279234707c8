// What a list of listeners holds, and how to search it.
import { sharedKey } from '../basics/shared';
import type { Listener } from '../types/events';

/**
 * Keys the clean-up that runs when a listener is removed, whichever way that happens. Every envelope
 * has the key, which tells it from a user's function that happens to have a `listener` property.
 */
export const RELEASE: unique symbol = /* @__PURE__ */ sharedKey('release') as never;

/** Keys an envelope's priority. An envelope with the default priority lacks the key. */
export const PRIORITY: unique symbol = /* @__PURE__ */ sharedKey('priority') as never;

/** A function in a list of listeners: the user's own, or an envelope around it. */
export interface RawListener extends Listener {
  /** The user's function. Node's once-wrappers have the same property. */
  listener?: Listener;
  context?: unknown;
  once?: boolean;
  /** Whether a once-listener has had its one call. */
  hasFired?: boolean;
  /** Whether it is an `@On` method. Its `listener` is then whatever that member holds at the time. */
  isDeclared?: boolean;
  [PRIORITY]?: number;
  [RELEASE]?: (() => void) | undefined;
}

/** Narrows a search among the registrations of one function. */
export interface Search {
  /** Only those under this context. */
  readonly context?: unknown;
  /** Only those that it accepts. */
  readonly accepts?: (raw: RawListener, listener: Listener) => boolean;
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
  if (context !== undefined && raw.context !== context) return false;
  return accepts === undefined || accepts(raw, listener);
}
