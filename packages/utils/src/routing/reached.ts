// The emitters that an event has reached under one name.
//
// It comes to each emitter once. But a listener may unify one that it has been to with one that it has
// not. The pair then has some listeners that have had the event, and some that are still due it. So this
// file notes who heard it at each emitter. When a pipe leads to the pair, only the rest are called.
import type { Listener } from '@eventable-kit/core';
import {
  cached,
  countJoins,
  listenersFor,
  snapshotListeners,
  storeAfterJoins,
  wasJoinedSince,
  withoutAdapter,
  type Store,
} from '@eventable-kit/core/internal';
import { asListenersOf, type AnyListener, type Pipe } from './links';
import type { LastEmit, Replays } from './replays';
import { nativeRouter, type Router } from './router';
import { storeOfTarget } from './targets';

/** Who was there to hear an event when it came to a native emitter. */
export interface Arrival {
  readonly store: Store;
  /** The value of `countJoins` then. */
  readonly joinCount: number;
  readonly listeners: readonly Listener[];
  readonly anyListeners: readonly AnyListener[] | undefined;
}

export function noteArrival(emitter: object, store: Store, name: unknown): Arrival {
  return {
    store,
    joinCount: countJoins(),
    listeners: snapshotListeners(emitter, store, name),
    anyListeners: (store.router as Router | undefined)?.anyListeners.items,
  };
}

/** Those who have not had an event yet. Both lists take the event's plain arguments. */
export interface StillDue {
  readonly listeners: Listener[];
  readonly anyListeners: Listener[];
}

export class Reached {
  /** If the target that was reached last had been partly reached before: those who are left. */
  stillDue: StillDue | undefined;
  readonly #stores = new Set<object>();
  readonly #arrivals: Arrival[] = [];
  /** The event as `replay` has kept it on the way. */
  #kept: LastEmit[] | undefined;
  /** The value of `countJoins` up to which `#stores` and `#arrivalsByStore` are right. */
  #joinCount = countJoins();
  /** The arrivals by the store that each emitter has now. It is made only after a `unify`. */
  #arrivalsByStore: Map<object, Arrival[]> | undefined;

  /** Whether any of the native emitters had a listener for the event. */
  get hadListener(): boolean {
    return this.#arrivals.some(({ listeners }) => listeners.length > 0);
  }

  has(store: object): boolean {
    return this.#stores.has(store);
  }

  /** Marks the emitter where the event starts. `arrival` is given if that is native. */
  addOrigin(store: object, arrival: Arrival | undefined): void {
    this.#stores.add(store);
    if (!arrival) return;
    this.#joinCount = arrival.joinCount;
    this.#arrivals.push(arrival);
  }

  /** Marks a pipe's target, and tells whether anyone there has yet to hear the event. */
  addTarget(pipe: Pipe, name: unknown): boolean {
    if (this.#joinCount !== countJoins()) this.#catchUpWithJoins();
    const store = storeOfTarget(pipe);
    if (this.#stores.has(store)) return false;
    const earlier = this.#arrivalsByStore?.get(store);
    // Such a target's `emit` would call all its listeners, and cannot be told to leave some out.
    if (earlier && pipe.callsListenersItself) return false;

    this.#stores.add(store);
    this.stillDue = earlier && findStillDue(pipe.target, name, earlier, this.#kept);
    if (pipe.store) this.#arrivals.push(noteArrival(pipe.target, store as Store, name));
    return true;
  }

  /** An emitter that has been unified since the event came to it may have new listeners, and is open again. */
  #catchUpWithJoins(): void {
    this.#joinCount = countJoins();
    this.#arrivalsByStore = new Map();
    for (const arrival of this.#arrivals) {
      const store = storeAfterJoins(arrival.store);
      cached(this.#arrivalsByStore, store, (): Arrival[] => []).push(arrival);
      if (wasJoinedSince(store, arrival.joinCount)) this.#stores.delete(store);
      else this.#stores.add(store);
    }
  }

  /** Keeps the event for an emitter's late listeners, if that replays it. */
  keepIn(replays: Replays | undefined, name: unknown, args: unknown[]): void {
    const kept = replays?.record(name, args);
    if (!kept) return;
    this.#kept ??= [];
    this.#kept.push(kept);
  }
}

/** The listeners of an emitter, less those who heard the event on an earlier arrival, or by its replay. */
function findStillDue(
  emitter: object,
  name: unknown,
  arrivals: readonly Arrival[],
  kept: readonly LastEmit[] = [],
): StillDue {
  const hadReplay = (listener: Listener): boolean =>
    kept.some(({ replayedTo }) => replayedTo?.has(listener));
  const listeners = withoutServed(listenersFor(emitter, name), arrivals);
  const served = new Set(arrivals.flatMap(({ anyListeners }) => anyListeners ?? []));
  const anyListeners = nativeRouter(emitter)?.anyListeners.items ?? [];
  const unserved = anyListeners.filter((link) => !served.has(link));
  return {
    listeners: listeners.filter((listener) => !hadReplay(listener)),
    anyListeners: asListenersOf(name, unserved),
  };
}

/** One function may be added several times, so each call that it has had strikes off one entry. */
function withoutServed(listeners: readonly Listener[], arrivals: readonly Arrival[]): Listener[] {
  const calls = new Map<Listener, number>();
  for (const raw of arrivals.flatMap((arrival) => arrival.listeners.map(withoutAdapter))) {
    calls.set(raw, (calls.get(raw) ?? 0) + 1);
  }
  return listeners.filter((listener) => {
    const raw = withoutAdapter(listener);
    const count = calls.get(raw) ?? 0;
    if (count > 0) calls.set(raw, count - 1);
    return count === 0;
  });
}
