import { acceptAnything, assertSignal, type Guard } from '../guards';
import type { Listener } from '../types/events';

export const listenerOptionGuards: Record<string, Guard> = {
  context: acceptAnything,
  signal: assertSignal,
};

/** Keys the clean-up that runs when a listener is removed, whichever way that happens. */
export const RELEASE: unique symbol = Symbol.for('eventable-kit.release');

/** A function in a listener list: the user's own, or a wrapper that stands in for it as in Node. */
export interface RawListener extends Listener {
  listener?: Listener;
  context?: unknown;
  once?: boolean;
  [RELEASE]?: () => void;
}

/** The function that the user added. */
export function unwrap(raw: RawListener): Listener {
  return raw.listener ?? raw;
}

/** Whether `raw` registers `listener`, and under `context` if that is given. */
export function matches(raw: RawListener, listener: Listener, context?: unknown): boolean {
  return (
    (raw === listener || raw.listener === listener) &&
    (context === undefined || raw.context === context)
  );
}
