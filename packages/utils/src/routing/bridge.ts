import type { Listener } from '@eventable-kit/core';
import type { Link } from './links';

/** How to listen to an event target. */
export interface Listening {
  add(name: string, listener: Listener): unknown;
  remove(name: string, listener: Listener): unknown;
  /** The target's own events, if they are known. A link that names none takes these. */
  readonly knownEvents?: readonly string[];
}

/** The bridge's listener for one name, and how many links need it. */
interface Span {
  readonly listener: Listener;
  links: number;
}

/** Brings an event target's events to a router. It keeps one listener for each name that a link takes. */
export class Bridge {
  readonly #listening: Listening;
  readonly #forward: (name: string, args: unknown[]) => void;
  readonly #spans = new Map<string, Span>();

  constructor(listening: Listening, forward: (name: string, args: unknown[]) => void) {
    this.#listening = listening;
    this.#forward = forward;
  }

  /** How many of the target's listeners, of one name or of all, are the bridge's. */
  count(name: unknown): number {
    if (name === undefined) return this.#spans.size;
    return this.#spans.has(name as string) ? 1 : 0;
  }

  add(link: Link): void {
    for (const name of this.#namesOf(link)) {
      const span = this.#spans.get(name);
      if (span) {
        span.links++;
        continue;
      }
      const listener = (...args: unknown[]): void => this.#forward(name, args);
      this.#spans.set(name, { listener, links: 1 });
      this.#listening.add(name, listener);
    }
  }

  remove(link: Link): void {
    for (const name of this.#namesOf(link)) {
      const span = this.#spans.get(name);
      if (!span) continue;
      span.links--;
      if (span.links > 0) continue;
      this.#spans.delete(name);
      this.#listening.remove(name, span.listener);
    }
  }

  /** Runs an action that must neither call nor remove the bridge's listeners, of one name or of all. */
  without<Result>(name: unknown, action: () => Result): Result {
    const lifted = [...this.#spans].filter(([each]) => name === undefined || each === name);
    for (const [each, { listener }] of lifted) this.#listening.remove(each, listener);
    try {
      return action();
    } finally {
      for (const [each, span] of lifted) this.#putBack(each, span);
    }
  }

  #putBack(name: string, span: Span): void {
    // The action may have closed the last link that needed it.
    if (this.#spans.get(name) !== span) return;
    // A nested action may have put it back already, and it must not be there twice.
    this.#listening.remove(name, span.listener);
    this.#listening.add(name, span.listener);
  }

  #namesOf(link: Link): string[] {
    const names = link.events ?? this.#listening.knownEvents ?? [];
    return [...names].filter((name) => typeof name === 'string');
  }
}
