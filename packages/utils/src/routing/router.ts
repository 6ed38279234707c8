import type { Listener } from '@eventable-kit/core';
import {
  callListeners,
  methods,
  refresh,
  storeOf,
  type Deliver,
  type Relay,
  type State,
} from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { observersOf, staysAtHome, stopOf, takes, type Observer, type Pipe } from './links';
import { callInTurn } from './route';

/** Keys the router on a foreign emitter, where another installed copy can find it too. */
export const ROUTER: unique symbol = Symbol.for('eventable-kit.router');

/**
 * Tells a router that the emit about to come is a pipe's. The first emit of that name takes it, so
 * any that a listener makes is a new emission.
 */
export interface Arrival {
  readonly name: unknown;
  readonly emission: Emission;
  /** Set by a sender that goes on from here by itself. Its result says whether to deliver. */
  readonly hold?: ((args: unknown[]) => boolean) | undefined;
}

/** Carries one emitter's events to its observers and along its pipes. */
export class Router implements Relay {
  // Both lists are replaced, never changed, so an emission keeps those it started with.
  pipes: readonly Pipe[] = [];
  observers: readonly Observer[] = [];
  arrival: Arrival | undefined;

  /** What an emission from here marks as reached. */
  readonly stop: object;
  /** Connects to or disconnects from the emitter, as the links now require. */
  readonly sync: () => void;

  constructor(stop: object, sync: () => void) {
    this.stop = stop;
    this.sync = sync;
  }

  get idle(): boolean {
    return this.pipes.length === 0 && this.observers.length === 0;
  }

  takeArrival(name: unknown): Arrival | undefined {
    const { arrival } = this;
    if (arrival === undefined || arrival.name !== name) return undefined;
    this.arrival = undefined;
    return arrival;
  }

  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result {
    if (staysAtHome(name)) return deliver(emitter, name, args);
    const { pipes, observers } = this;
    const arrival = this.takeArrival(name);
    if (arrival?.hold?.(args) === false) return true as Result;

    const emission = arrival?.emission ?? new Emission(this.stop);
    const result =
      name === 'error'
        ? (emission.offerError(emitter, args[0], () => deliver(emitter, name, args)) as Result)
        : deliver(emitter, name, args);
    if (arrival?.hold) return result;

    let heard =
      observers.length > 0 && callListeners(emitter, name, args, observersOf(observers, name));
    for (const pipe of pipes) {
      if (!takes(pipe, name) || !emission.reach(stopOf(pipe))) continue;
      if (send(pipe, name, args, emission) === true) heard = true;
    }
    if (!arrival) emission.finish();
    return result === false ? (heard as Result) : result;
  }

  emitAsync(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]> {
    return callInTurn(emitter, name, args);
  }

  clear(): void {
    for (const observer of this.observers) observer.close();
  }
}

/** The router of a native emitter, created on first use and gone once it is idle. */
export function openRouter(state: State): Router {
  const store = storeOf(state);
  if (store.relay) return store.relay as Router;
  const router: Router = new Router(store, () => {
    if (store.relay !== router || !router.idle) return;
    store.relay = undefined;
    refresh(store);
  });
  store.relay = router;
  refresh(store);
  return router;
}

/** The router of a foreign emitter. An heir of the emitter does not count. */
export function foreignRouter(emitter: object): Router | undefined {
  return Object.hasOwn(emitter, ROUTER) ? (emitter as { [ROUTER]?: Router })[ROUTER] : undefined;
}

export function routerAt(pipe: Pipe): Router | undefined {
  return pipe.state
    ? (storeOf(pipe.state).relay as Router | undefined)
    : foreignRouter(pipe.target);
}

export function emitMethodOf({ target, method }: Pipe): Listener {
  return method === undefined ? methods.emit : (target as Record<PropertyKey, Listener>)[method]!;
}

/** Calls the target's own emit as part of an emission. */
export function send(
  pipe: Pipe,
  name: unknown,
  args: unknown[],
  emission: Emission,
  hold?: Arrival['hold'],
): unknown {
  const { target } = pipe;
  const emit = emitMethodOf(pipe);
  const router = routerAt(pipe);
  if (!router) {
    if (name !== 'error') return emit.call(target, name, ...args);
    return emission.offerError(target, args[0], () => emit.call(target, name, ...args));
  }
  const previous = router.arrival;
  router.arrival = { name, emission, hold };
  try {
    return emit.call(target, name, ...args);
  } finally {
    router.arrival = previous;
  }
}
