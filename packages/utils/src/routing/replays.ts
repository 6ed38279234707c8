// What `replay` keeps: the last arguments of some events, for the listeners that come after them.
import type { Listener } from '@eventable-kit/core';
import { cached, callListeners, isPattern, toKey } from '@eventable-kit/core/internal';

/** The last emit of an event. */
export interface LastEmit {
  readonly args: readonly unknown[];
  /** How many replays of it each listener is waiting for. One function may be added several times. */
  readonly waiting: Map<Listener, number>;
  /** The listeners that have had their replay. */
  replayedTo?: WeakSet<Listener>;
}

/** One event that one call of `replay` has named. */
export interface ReplayRequest {
  readonly key: unknown;
  lastEmit?: LastEmit;
}

/** All that one emitter has been asked to replay. */
export class Replays {
  readonly #requestsByKey = new Map<unknown, Set<ReplayRequest>>();

  get size(): number {
    return this.#requestsByKey.size;
  }

  get keys(): unknown[] {
    return [...this.#requestsByKey.keys()];
  }

  keeps(name: unknown): boolean {
    return this.#requestsByKey.has(toKey(name));
  }

  add(request: ReplayRequest): void {
    cached(this.#requestsByKey, request.key, () => new Set<ReplayRequest>()).add(request);
  }

  /** Replays that are still to come are cancelled, unless another request has the same emit. */
  remove(request: ReplayRequest): void {
    const { key, lastEmit } = request;
    const requests = this.#requestsByKey.get(key)!;
    requests.delete(request);
    if (requests.size === 0) this.#requestsByKey.delete(key);
    if (lastEmit && !this.#lastEmitsOf(key).includes(lastEmit)) lastEmit.waiting.clear();
  }

  /** Gives the replays that two emitters share once they are unified. */
  mergeInto(other: Replays | undefined): Replays {
    if (!other) return this;
    for (const requests of this.#requestsByKey.values()) {
      for (const request of requests) other.add(request);
    }
    return other;
  }

  /** Call it before the listeners run, so that a listener which they add gets a replay too. */
  record(name: unknown, args: readonly unknown[]): LastEmit | undefined {
    const requests = this.#requestsByKey.get(toKey(name));
    if (!requests) return undefined;
    const lastEmit: LastEmit = { args: [...args], waiting: new Map() };
    for (const request of requests) {
      // Those who were waiting for the old emit are about to hear the new one.
      request.lastEmit?.waiting.clear();
      request.lastEmit = lastEmit;
    }
    return lastEmit;
  }

  added(emitter: object, name: unknown, raw: Listener): void {
    const [lastEmit] = this.#lastEmitsOf(name);
    if (!lastEmit) return;
    lastEmit.waiting.set(raw, (lastEmit.waiting.get(raw) ?? 0) + 1);
    queueMicrotask(() => {
      if (!stopWaiting(lastEmit, raw)) return;
      lastEmit.replayedTo ??= new WeakSet();
      lastEmit.replayedTo.add(raw);
      callListeners(emitter, name, [...lastEmit.args], [raw]);
    });
  }

  /** Cancels the replay of one listener or, with no `raw`, those of all the event's listeners. */
  removed(name: unknown, raw: Listener | undefined): void {
    for (const lastEmit of this.#lastEmitsOf(name)) {
      if (!raw) lastEmit.waiting.clear();
      else if (stopWaiting(lastEmit, raw)) return;
    }
  }

  cleared(): void {
    for (const key of this.#requestsByKey.keys()) this.removed(key, undefined);
  }

  /** After `unify`, the requests for one event may have different emits. */
  #lastEmitsOf(name: unknown): LastEmit[] {
    const requests = isPattern(name) ? undefined : this.#requestsByKey.get(toKey(name));
    return [...(requests ?? [])].flatMap(({ lastEmit }) => lastEmit ?? []);
  }
}

/** Counts off one replay that a listener is waiting for, and tells whether there was one. */
function stopWaiting({ waiting }: LastEmit, raw: Listener): boolean {
  const count = waiting.get(raw);
  if (count === undefined) return false;
  if (count === 1) waiting.delete(raw);
  else waiting.set(raw, count - 1);
  return true;
}
