import { errorMonitor, type Listener } from '@eventable-kit/core';
import type { Identity } from '@eventable-kit/core/internal';
import { Ring, toKey } from '@eventable-kit/core/support';
import type { Router } from './router';

/** Something that hears an emitter's events from outside its listener lists. */
export interface Link {
  /** The only events that it takes, by key. Without them it takes all. */
  readonly events: ReadonlySet<unknown> | undefined;
  /** Where it is in its `LinkList`. */
  place: Ring<unknown> | undefined;
}

/** An `onAny` listener. */
export interface Observer extends Link {
  readonly listener: Listener;
  /** Ends the subscription. */
  readonly close: () => void;
}

export interface Pipe extends Link {
  readonly target: object;
  /** That of a native target, when the pipe was made. */
  readonly identity: Identity | undefined;
  /** The key of the target's emitting method. A native target may have left it out. */
  readonly method: PropertyKey | undefined;
  /** Only the target's own method can call its listeners. */
  readonly opaque: boolean;
  /** Made by `unify`, and so never closed. */
  readonly permanent: boolean;
  /** Gives a native target a router, if it has none. */
  readonly openRouter: (target: object) => Router;
}

/** Links in order, each added and removed at constant cost ("scaling"). */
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
    for (const link of before ? other.items.toReversed() : other.items) this.add(link, before);
  }

  some(passes: (link: Item) => boolean): boolean {
    return !!this.#ring.find(passes);
  }
}

export function takes(link: Link, name: unknown): boolean {
  return link.events === undefined || link.events.has(toKey(name));
}

/** Events about an emitter's own listeners mean nothing elsewhere, and each has its own monitor. */
export function staysAtHome(name: unknown): boolean {
  if (typeof name === 'symbol') return toKey(name) === errorMonitor;
  return name === 'newListener' || name === 'removeListener';
}

/** Whether any pipe or observer of a router takes an event. */
export function passesOn({ pipes, observers }: Router, name: unknown): boolean {
  const takesName = (link: Link): boolean => takes(link, name);
  return !staysAtHome(name) && (pipes.some(takesName) || observers.some(takesName));
}

/** The observers that take an event, as listeners of that event. */
export function observersOf(observers: readonly Observer[], name: unknown): Listener[] {
  return observers
    .filter((observer) => takes(observer, name))
    .map(
      ({ listener }): Listener =>
        function (this: unknown, ...args: unknown[]): unknown {
          return listener.call(this, name, ...args);
        },
    );
}
