import { cached, isPattern, runAll, toKey } from '@eventable-kit/core/internal';

/** Whether an emitter gained a listener, lost one, or began or ceased to keep an event for `replay`. */
export type ListenerChange = 'gain' | 'loss' | 'replay';

/** It is called when those who would hear an event may have changed. `whileListening` and `trace` have one. */
export type Watch = (change: ListenerChange) => void;

/** The watches of one emitter, by the key of their event. */
export class Watches {
  readonly byKey = new Map<unknown, Set<Watch>>();

  get size(): number {
    return this.byKey.size;
  }

  add(key: unknown, watch: Watch): void {
    cached(this.byKey, key, () => new Set<Watch>()).add(watch);
  }

  remove(key: unknown, watch: Watch): void {
    const watches = this.byKey.get(key)!;
    watches.delete(watch);
    if (watches.size === 0) this.byKey.delete(key);
  }

  absorb(other: Watches): void {
    for (const [key, watches] of other.byKey) {
      for (const watch of watches) this.add(key, watch);
    }
  }

  /** Calls, once each, the watches that a change under these names concerns. With no names it calls all. */
  tell(emitter: object, change: ListenerChange, names?: readonly unknown[]): void {
    if (this.size === 0) return;
    const concerned = names?.every(isExactName)
      ? names.map((name) => this.byKey.get(toKey(name)))
      : [...this.byKey.values()];
    const watches = new Set(concerned.flatMap((each) => [...(each ?? [])]));
    const calls = [...watches].map((watch) => (): void => watch(change));
    runAll(emitter, calls);
  }
}

/** A RegExp may match any name, and a drop-in files its catch-all listeners under a symbol. */
function isExactName(name: unknown): boolean {
  return typeof name !== 'symbol' && !isPattern(name);
}
