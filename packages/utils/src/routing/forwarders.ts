// Forwarders: the listeners that the kit adds to a foreign emitter, to bring its events to a router.
import type { Listener } from '@eventable-kit/core';
import { toKey } from '@eventable-kit/core/support';
import type { ListenerMethods } from '../support/emitter-kind';
import type { Link } from './links';

type Key = string | symbol;

/** How to listen to one emitter. */
export interface Source extends ListenerMethods {
  /** The names to listen for on behalf of a link. */
  namesFor(link: Link): Key[];
  forward(name: Key, args: unknown[]): void;
}

interface Forwarder {
  readonly listener: Listener;
  /** The links that need it. */
  readonly links: Set<Link>;
}

/** It keeps one listener for each name, however many links take that name. */
export class Forwarders {
  readonly #source: Source;
  readonly #byName = new Map<Key, Forwarder>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** How many of the emitter's listeners, of one name or of all, are forwarders. */
  count(name: unknown): number {
    if (name === undefined) return this.#byName.size;
    return this.#byName.has(toKey(name)) ? 1 : 0;
  }

  /** Whether a function is the forwarder of a name. */
  has(name: unknown, listener: unknown): boolean {
    return this.#byName.get(toKey(name))?.listener === listener;
  }

  add(link: Link): void {
    for (const name of this.#source.namesFor(link)) {
      const existing = this.#byName.get(name);
      if (existing) {
        existing.links.add(link);
        continue;
      }
      const listener = (...args: unknown[]): void => this.#source.forward(name, args);
      this.#byName.set(name, { listener, links: new Set([link]) });
      this.#source.add(name, listener);
    }
  }

  remove(link: Link): void {
    for (const name of this.#source.namesFor(link)) {
      const forwarder = this.#byName.get(name);
      if (!forwarder?.links.delete(link) || forwarder.links.size > 0) continue;
      this.#byName.delete(name);
      this.#source.remove(name, forwarder.listener);
    }
  }

  /** Runs an action that must neither call nor remove the forwarders, of one name or of all. */
  without<Result>(name: unknown, action: () => Result): Result {
    const lifted = [...this.#byName].filter(([each]) => name === undefined || each === toKey(name));
    for (const [each, { listener }] of lifted) this.#source.remove(each, listener);
    try {
      return action();
    } finally {
      for (const [each, forwarder] of lifted) this.#putBack(each, forwarder);
    }
  }

  #putBack(name: Key, forwarder: Forwarder): void {
    // The action may have closed the last link that needed it.
    if (this.#byName.get(name) !== forwarder) return;
    // A nested action may have put it back already, and it must not be there twice.
    this.#source.remove(name, forwarder.listener);
    this.#source.add(name, forwarder.listener);
  }
}
