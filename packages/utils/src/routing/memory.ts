// What `replay` keeps: the last arguments of some events, for the listeners that come after them.
import type { Listener } from '@eventable-kit/core';
import { callListeners } from '@eventable-kit/core/internal';
import { cached, isPattern, toKey } from '@eventable-kit/core/support';

/** The last emit of an event. */
export interface LastEmit {
  readonly args: readonly unknown[];
  /** How many replays of it each listener is waiting for. One function may be added several times. */
  readonly waiting: Map<Listener, number>;
  /** The listeners that have had their replay. */
  replayedTo?: WeakSet<Listener>;
}

/** The hold that one call of `replay` has on one event. */
export interface Keeper {
  readonly key: unknown;
  lastEmit?: LastEmit;
}

export class Memory {
  readonly #keepersByKey = new Map<unknown, Set<Keeper>>();

  get size(): number {
    return this.#keepersByKey.size;
  }

  get keys(): unknown[] {
    return [...this.#keepersByKey.keys()];
  }

  keeps(name: unknown): boolean {
    return this.#keepersByKey.has(toKey(name));
  }

  add(keeper: Keeper): void {
    cached(this.#keepersByKey, keeper.key, () => new Set<Keeper>()).add(keeper);
  }

  /** Replays that are still to come are cancelled, unless another keeper holds the same emit. */
  remove(keeper: Keeper): void {
    const { key, lastEmit } = keeper;
    const keepers = this.#keepersByKey.get(key)!;
    keepers.delete(keeper);
    if (keepers.size === 0) this.#keepersByKey.delete(key);
    if (lastEmit && !this.#lastEmitsOf(key).includes(lastEmit)) lastEmit.waiting.clear();
  }

  /** Gives the memory that two emitters share once they are unified. */
  mergeInto(other: Memory | undefined): Memory {
    if (!other) return this;
    for (const keepers of this.#keepersByKey.values()) {
      for (const keeper of keepers) other.add(keeper);
    }
    return other;
  }

  /** Call it before the listeners run, so that a listener which they add gets a replay too. */
  record(name: unknown, args: readonly unknown[]): LastEmit | undefined {
    const keepers = this.#keepersByKey.get(toKey(name));
    if (!keepers) return undefined;
    const lastEmit: LastEmit = { args: [...args], waiting: new Map() };
    for (const keeper of keepers) {
      // Those who were waiting for the old emit are about to hear the new one.
      keeper.lastEmit?.waiting.clear();
      keeper.lastEmit = lastEmit;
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
    for (const key of this.#keepersByKey.keys()) this.removed(key, undefined);
  }

  /** After `unify`, the keepers of one event may hold different emits. */
  #lastEmitsOf(name: unknown): LastEmit[] {
    const keepers = isPattern(name) ? undefined : this.#keepersByKey.get(toKey(name));
    return [...(keepers ?? [])].flatMap(({ lastEmit }) => lastEmit ?? []);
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
