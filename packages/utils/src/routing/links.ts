import { errorMonitor, type Listener } from '@eventable-kit/core';
import { storeOf, toKey, type State } from '@eventable-kit/core/internal';

/** Something that hears an emitter's events from outside its listener lists. */
export interface Link {
  /** The only events that it takes, by key. Without them it takes all. */
  readonly events: ReadonlySet<unknown> | undefined;
}

/** An `onAny` listener. */
export interface Observer extends Link {
  readonly listener: Listener;
  /** Ends the subscription. */
  readonly close: () => void;
}

export interface Pipe extends Link {
  readonly target: object;
  /** The state of a native target. */
  readonly state: State | undefined;
  /** The key of the target's emitting method. A native target may have left it out. */
  readonly method: PropertyKey | undefined;
  /** Only the target's own method can call its listeners. */
  readonly opaque: boolean;
  /** Made by `unify`, and so never closed. */
  readonly permanent: boolean;
}

export function takes(link: Link, name: unknown): boolean {
  return link.events === undefined || link.events.has(toKey(name));
}

/** Events about an emitter's own listeners mean nothing elsewhere, and each has its own monitor. */
export function staysAtHome(name: unknown): boolean {
  if (typeof name === 'symbol') return toKey(name) === errorMonitor;
  return name === 'newListener' || name === 'removeListener';
}

/** What an emission reaches only once. Unified emitters, or an object and its Proxy, are one stop. */
export function stopOf(pipe: Pipe): object {
  return pipe.state ? storeOf(pipe.state) : pipe.target;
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
