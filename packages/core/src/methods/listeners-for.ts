// Who hears an event: the listeners of its name, and then those of each RegExp that matches it.
import { sharedKey } from '../basics/shared';
import { listOf } from '../engine/channel';
import { RELEASE, type RawListener } from '../engine/listener';
import { toKey } from '../engine/names';
import { findStore } from '../engine/state';
import { channelsMatching, listAt } from '../engine/table';
import type { Listener } from '../types/events';

/** Keys, on a function made by `withName`, the listener that it calls. */
const ADAPTED: unique symbol = /* @__PURE__ */ sharedKey('adapted') as never;

type Adapter = Listener & { [ADAPTED]?: Listener };

/** A copy of all who hear an event. Each takes the event's plain arguments. */
export function listenersFor(emitter: object, name: unknown): Listener[] {
  const store = findStore(emitter);
  const listeners = listAt(store, toKey(name));
  if (!store?.patterns) return listeners;
  // The listener of a RegExp is always given a string, such as `'404'` for `404`.
  for (const channel of channelsMatching(store, name)) {
    for (const raw of listOf(channel)) listeners.push(withName(raw, toKey(name)));
  }
  return listeners;
}

/** Adapts a listener that hears `(name, ...args)` to being called with the arguments alone. */
export function withName(listener: Listener, name: unknown): Listener {
  const adapter: Adapter = function (this: unknown, ...args: unknown[]): unknown {
    return listener.call(this, name, ...args);
  };
  adapter[ADAPTED] = listener;
  return adapter;
}

/** The listener that an adapter calls, or else the listener itself. */
export function withoutAdapter(listener: Adapter): RawListener {
  return listener[ADAPTED] ?? listener;
}

/**
 * Whether a once-listener has fired since the list that holds it was copied. An emit that collects
 * results skips it, or the result of the call that did not happen would be among them.
 */
export function isSpent(listener: Listener): boolean {
  const raw = withoutAdapter(listener);
  return raw.hasFired === true && RELEASE in raw;
}
