import type { Listener } from '@eventable-kit/core';
import type { Link } from './links';

/** How to add and remove a listener on an event target. */
export interface Listening {
  add(name: string, listener: Listener): unknown;
  remove(name: string, listener: Listener): unknown;
  /** The target's own events, if they are known. A link that names none takes these. */
  readonly known?: readonly string[];
}

/** Keeps one listener on an event target for each name that any link takes. */
export class Bridge {
  readonly #listening: Listening;
  readonly #forward: (name: string, args: unknown[]) => void;
  readonly #heard = new Map<unknown, { readonly listener: Listener; links: number }>();

  constructor(listening: Listening, forward: (name: string, args: unknown[]) => void) {
    this.#listening = listening;
    this.#forward = forward;
  }

  /** How many of the target's listeners, of one name or of all, are the bridge's. */
  count(name: unknown): number {
    return name === undefined ? this.#heard.size : Number(this.#heard.has(name));
  }

  add(link: Link): void {
    for (const name of this.#namesOf(link)) {
      const heard = this.#heard.get(name);
      if (heard) heard.links++;
      else {
        const listener = (...args: unknown[]): void => this.#forward(name, args);
        this.#heard.set(name, { listener, links: 1 });
        this.#listening.add(name, listener);
      }
    }
  }

  remove(link: Link): void {
    for (const name of this.#namesOf(link)) {
      const heard = this.#heard.get(name);
      if (!heard || --heard.links > 0) continue;
      this.#heard.delete(name);
      this.#listening.remove(name, heard.listener);
    }
  }

  /** Runs an action that must neither call nor remove the bridge's listeners, of one name or of all. */
  without<Result>(name: unknown, action: () => Result): Result {
    const lifted = [...this.#heard].filter(([each]) => name === undefined || each === name);
    for (const [each, { listener }] of lifted) this.#listening.remove(each as string, listener);
    try {
      return action();
    } finally {
      for (const [each, heard] of lifted) {
        if (this.#heard.get(each) !== heard) continue;
        // A nested action has put it back already.
        this.#listening.remove(each as string, heard.listener);
        this.#listening.add(each as string, heard.listener);
      }
    }
  }

  #namesOf(link: Link): string[] {
    return [...(link.events ?? this.#listening.known ?? [])].filter(
      (name) => typeof name === 'string',
    );
  }
}
