import type { Listener } from '@eventable-kit/core';
import { callListeners } from '@eventable-kit/core/internal';
import { isPattern, toKey } from '@eventable-kit/core/support';

/** The last emit of an event. */
interface Past {
  readonly args: readonly unknown[];
  /** How many replays of it each listener is still due. */
  readonly due: Map<Listener, number>;
}

/** One subscription's hold on one event. */
export interface Keeper {
  readonly key: unknown;
  past?: Past;
}

/** The last arguments of some events, for the listeners that come after them. */
export class Memory {
  /** By the key of their event. */
  readonly keepers = new Map<unknown, Set<Keeper>>();

  get size(): number {
    return this.keepers.size;
  }

  keeps(name: unknown): boolean {
    return this.keepers.has(toKey(name));
  }

  add(keeper: Keeper): void {
    this.keepers.set(keeper.key, (this.keepers.get(keeper.key) ?? new Set<Keeper>()).add(keeper));
  }

  remove(keeper: Keeper): void {
    const keepers = this.keepers.get(keeper.key)!;
    keepers.delete(keeper);
    if (keepers.size === 0) this.keepers.delete(keeper.key);
    if (!this.#pastsOf(keeper.key).includes(keeper.past!)) keeper.past?.due.clear();
  }

  /** Gives the memory that two emitters share once they are unified. */
  mergeInto(other: Memory | undefined): Memory {
    for (const keepers of this.keepers.values()) for (const keeper of keepers) other?.add(keeper);
    return other ?? this;
  }

  /** It comes before the listeners run, so that one which they add is late too. */
  record(name: unknown, args: readonly unknown[]): void {
    const keepers = this.keepers.get(toKey(name));
    if (!keepers) return;
    const past: Past = { args: [...args], due: new Map() };
    for (const keeper of keepers) {
      keeper.past?.due.clear();
      keeper.past = past;
    }
  }

  added(emitter: object, name: unknown, raw: Listener): void {
    const [past] = this.#pastsOf(name);
    if (!past) return;
    past.due.set(raw, (past.due.get(raw) ?? 0) + 1);
    queueMicrotask(() => {
      if (take(past, raw)) callListeners(emitter, name, [...past.args], [raw]);
    });
  }

  removed(name: unknown, raw: Listener | undefined): void {
    for (const past of this.#pastsOf(name)) {
      if (!raw) past.due.clear();
      else if (take(past, raw)) return;
    }
  }

  cleared(): void {
    for (const key of this.keepers.keys()) this.removed(key, undefined);
  }

  #pastsOf(name: unknown): Past[] {
    const keepers = isPattern(name) ? undefined : this.keepers.get(toKey(name));
    return [...(keepers ?? [])].flatMap(({ past }) => past ?? []);
  }
}

/** Counts off one replay that a listener is due, and tells whether there was one. */
function take({ due }: Past, raw: Listener): boolean {
  const count = due.get(raw);
  if (count === 1) due.delete(raw);
  else if (count) due.set(raw, count - 1);
  return !!count;
}
