// Forwarders: the listeners that the kit adds to a foreign emitter, to bring its events to a router.
import type { Listener } from '@eventable-kit/core';
import { runAll, toKey } from '@eventable-kit/core/internal';
import type { EmitterKind } from '../../support/emitter-kind';
import { countForeign, foreignMethod } from '../../support/foreign';
import { addForeignListener } from '../../support/foreign-listener';
import type { Link } from '../links';

type Key = string | symbol;

/** How to listen to one emitter. */
export interface Source {
  readonly emitter: object;
  readonly kind: EmitterKind;
  /** The names to listen for on behalf of a link. */
  namesFor(link: Link): Key[];
  /** Whether the forwarder of a name is to go before the emitter's other listeners. */
  goesFirst?(name: Key, links: ReadonlySet<Link>): boolean;
  forward(name: Key, args: unknown[]): void;
}

interface Forwarder {
  readonly name: Key;
  readonly listener: Listener;
  /** The links that need it. */
  readonly links: Set<Link>;
  /** Takes it off the emitter. There is none while it is off. */
  remove?: (() => void) | undefined;
  /** Whether the emitter's `listeners` showed it once it was added, and so will tell when it is gone. */
  isListed?: boolean;
}

/** The links of one name share a listener, so that an event which takes several is still one event. */
export class Forwarders {
  readonly #source: Source;
  readonly #byName = new Map<Key, Forwarder>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** How many of the emitter's listeners, of one name or of all, are forwarders. */
  count(name: unknown): number {
    return this.#select(name).filter((forwarder) => this.#isOn(forwarder) !== false).length;
  }

  /** Whether a function is the forwarder of a name. */
  has(name: unknown, listener: unknown): boolean {
    return this.#byName.get(toKey(name))?.listener === listener;
  }

  add(link: Link): void {
    for (const name of this.#source.namesFor(link)) {
      const forwarder = this.#byName.get(name) ?? this.#create(name);
      forwarder.links.add(link);
      // Someone may have removed all of the emitter's listeners since the last link.
      this.#putOn(forwarder);
    }
  }

  remove(link: Link): void {
    const removals = this.#source.namesFor(link).map((name) => (): void => {
      const forwarder = this.#byName.get(name);
      if (!forwarder?.links.delete(link) || forwarder.links.size > 0) return;
      this.#byName.delete(name);
      this.#takeOff(forwarder);
    });
    runAll(this.#source.emitter, removals);
  }

  /** Takes off the forwarder of one name, or all, until `putBack`. */
  lift(name: unknown): void {
    for (const forwarder of this.#select(name)) this.#takeOff(forwarder);
  }

  putBack(name: unknown): void {
    for (const forwarder of this.#select(name)) this.#putOn(forwarder);
  }

  #select(name: unknown): Forwarder[] {
    if (name === undefined) return [...this.#byName.values()];
    const forwarder = this.#byName.get(toKey(name));
    return forwarder ? [forwarder] : [];
  }

  #create(name: Key): Forwarder {
    const links = new Set<Link>();
    // It returns nothing, since jQuery cancels an event for `false`, and wolfy87 removes a listener for `true`.
    const listener = (...args: unknown[]): void => {
      // An emitter may have failed to remove it.
      if (links.size > 0) this.#source.forward(name, args);
    };
    const forwarder = { name, listener, links };
    this.#byName.set(name, forwarder);
    return forwarder;
  }

  /** It gives `undefined` if the emitter does not tell. An `EventTarget` cannot lose a listener unasked. */
  #isOn(forwarder: Forwarder): boolean | undefined {
    const { emitter, kind } = this.#source;
    if (!forwarder.remove) return false;
    if (kind === 'dom') return true;
    if (forwarder.isListed) return this.#isInList(forwarder);
    return countForeign(emitter, forwarder.name) === 0 ? false : undefined;
  }

  #isInList({ name, listener }: Forwarder): boolean {
    const listeners = foreignMethod(this.#source.emitter, 'listeners')?.(name);
    return Array.isArray(listeners) && listeners.includes(listener);
  }

  #putOn(forwarder: Forwarder): void {
    if (this.#isOn(forwarder)) return;
    this.#takeOff(forwarder);
    const { emitter, kind } = this.#source;
    const { name, listener } = forwarder;
    const goesFirst = this.#source.goesFirst?.(name, forwarder.links);
    forwarder.remove = addForeignListener(emitter, kind, name, listener, goesFirst);
    forwarder.isListed = this.#isInList(forwarder);
  }

  #takeOff(forwarder: Forwarder): void {
    const remove = this.#isOn(forwarder) === false ? undefined : forwarder.remove;
    forwarder.remove = undefined;
    remove?.();
  }
}
