// What an emission does about a `unify` that happens while it is under way.
//
// An emission comes to each emitter once. If one that it has been to is unified with one that it has
// not, the pair has some listeners that have had the event and some that are still due it. So the
// emission notes who heard it at each emitter. When a pipe leads to the pair, it calls only the rest.
import type { Listener } from '@eventable-kit/core';
import {
  countJoins,
  listenersFor,
  snapshotListeners,
  withoutAdapter,
  type Store,
} from '@eventable-kit/core/internal';
import { asListenersOf, type AnyListener } from './links';
import type { LastEmit } from './memory';
import type { Router } from './router';
import { nativeRouter } from './targets';

/** Who was there to hear an event when it came to a native emitter. */
export interface Visit {
  readonly store: Store;
  /** The value of `countJoins` then. */
  readonly time: number;
  readonly listeners: readonly Listener[];
  readonly anyListeners: readonly AnyListener[] | undefined;
}

export function noteVisit(emitter: object, store: Store, name: unknown): Visit {
  return {
    store,
    time: countJoins(),
    listeners: snapshotListeners(emitter, store, name),
    anyListeners: (store.router as Router | undefined)?.anyListeners.items,
  };
}

/** Those who have not had an event yet. Both lists take the event's plain arguments. */
export interface StillDue {
  readonly listeners: Listener[];
  readonly anyListeners: Listener[];
}

/** The listeners of an emitter, less those who heard the event on earlier visits, or by its replay. */
export function findStillDue(
  emitter: object,
  name: unknown,
  visits: readonly Visit[],
  kept: readonly LastEmit[] = [],
): StillDue {
  const hadReplay = (listener: Listener): boolean =>
    kept.some(({ replayedTo }) => replayedTo?.has(listener));
  const served = new Set(visits.flatMap(({ anyListeners }) => anyListeners ?? []));
  const anyListeners = nativeRouter(emitter)?.anyListeners.items ?? [];
  return {
    listeners: withoutServed(listenersFor(emitter, name), visits).filter(
      (each) => !hadReplay(each),
    ),
    anyListeners: asListenersOf(
      name,
      anyListeners.filter((link) => !served.has(link)),
    ),
  };
}

/** One function may be added several times, so each call that it has had strikes off one entry. */
function withoutServed(listeners: readonly Listener[], visits: readonly Visit[]): Listener[] {
  const calls = new Map<Listener, number>();
  for (const raw of visits.flatMap((visit) => visit.listeners.map(withoutAdapter))) {
    calls.set(raw, (calls.get(raw) ?? 0) + 1);
  }
  return listeners.filter((listener) => {
    const raw = withoutAdapter(listener);
    const count = calls.get(raw) ?? 0;
    if (count > 0) calls.set(raw, count - 1);
    return count === 0;
  });
}
