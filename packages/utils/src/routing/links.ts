// Links: the pipes and `onAny` listeners, which hear an emitter from outside its lists of listeners.
import type { Listener } from '@eventable-kit/core';
import {
  isPattern,
  patternMatches,
  reversed,
  Ring,
  toArray,
  toKey,
  withName,
  type Store,
} from '@eventable-kit/core/internal';
import type { Renaming } from './renaming';

/** The `events` option. */
export interface EventFilter {
  readonly given: readonly unknown[];
  readonly keys: ReadonlySet<string | symbol>;
  readonly patterns: readonly RegExp[];
}

export interface Link {
  /** The only events that it takes. Without them it takes all. */
  readonly events: EventFilter | undefined;
  /** Where it is in its `LinkList`. */
  place: Ring<unknown> | undefined;
}

/** A listener that was added by `onAny`. */
export interface AnyListener extends Link {
  readonly listener: Listener;
  /** Ends its subscription. */
  readonly close: () => void;
}

export interface Pipe extends Link {
  readonly target: object;
  /** The store that a native target had when the pipe was made. A foreign target has none. */
  readonly store: Store | undefined;
  /** The key of the target's emitting method. A native target may have left that method out. */
  readonly method: PropertyKey | undefined;
  /** Whether the target is foreign, or for another reason must be left to call its listeners. */
  readonly callsListenersItself: boolean;
  /** It was made by `unify`, and so is never closed. */
  readonly isPermanent: boolean;
  readonly renaming: Renaming | undefined;
}

/** Links in order, each added and removed at constant cost (the "scaling" benchmark). */
export class LinkList<Item extends Link> {
  size = 0;
  readonly #ring = new Ring<Item>();
  #items: readonly Item[] | undefined;

  /** The array is replaced and never changed, so an emission keeps the links that it began with. */
  get items(): readonly Item[] {
    this.#items ??= this.#ring.toArray();
    return this.#items;
  }

  add(link: Item, first?: boolean): void {
    link.place = this.#ring.add(link, first);
    this.size++;
    this.#items = undefined;
  }

  remove(link: Item): void {
    link.place!.remove();
    this.size--;
    this.#items = undefined;
  }

  /** Takes over the links of another list, before or after its own. */
  absorb(other: LinkList<Item>, before: boolean): void {
    for (const link of before ? reversed(other.items) : other.items) this.add(link, before);
  }

  some(passes: (link: Item) => boolean): boolean {
    return this.#ring.findLast(passes) !== undefined;
  }
}

export function toEventFilter(events: unknown): EventFilter | undefined {
  if (events === undefined) return undefined;
  const given = [...toArray(events)];
  const keys = new Set(given.filter((name) => !isPattern(name)).map(toKey));
  return { given, keys, patterns: given.filter(isPattern) };
}

export function takes({ events }: Link, name: unknown): boolean {
  return events === undefined || events.keys.has(toKey(name)) || matchesAny(events.patterns, name);
}

export const NOT_TAKEN: unique symbol = /* @__PURE__ */ Symbol('not taken');

/** The name under which a pipe passes an event on, or `NOT_TAKEN`. Every kind of emit goes by this. */
export function nameBeyond(pipe: Pipe, name: unknown): unknown {
  if (!takes(pipe, name)) return NOT_TAKEN;
  return pipe.renaming === undefined ? name : pipe.renaming.newName(name);
}

/** If this closure were in `takes`, each call of that would allocate room for `name`. */
function matchesAny(patterns: readonly RegExp[], name: unknown): boolean {
  return patterns.some((pattern) => patternMatches(pattern, name));
}

/** Those `onAny` listeners that take an event, adapted to be called as its ordinary listeners are. */
export function asListenersOf(name: unknown, anyListeners: readonly AnyListener[]): Listener[] {
  return anyListeners
    .filter((link) => takes(link, name))
    .map(({ listener }) => withName(listener, name));
}
