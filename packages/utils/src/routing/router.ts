import type { Listener } from '@eventable-kit/core';
import {
  callMethod,
  storeFor,
  swapRouter,
  type Deliver,
  type Store,
  type Router as RouterOfEngine,
} from '@eventable-kit/core/internal';
import { runAll } from '@eventable-kit/core/support';
import type { Bridge } from './bridge';
import type { Emission } from './emission';
import { startEmission } from './emit';
import { LinkList, passesOn, staysAtHome, type AnyListener, type Pipe } from './links';
import type { Memory } from './memory';
import { callInTurn } from './route';
import { nativeRouter } from './targets';
import { noteVisit, type Visit } from './visits';
import type { Receive } from './walk';
import { Watches } from './watches';

/** A pipe's event, on its way through the target's own `emit`. */
export interface Expected {
  readonly emission: Emission;
  readonly receive: Receive;
}

/**
 * All that is attached to one emitter besides its listeners. A native emitter has its router as the
 * engine's relay. A foreign one has it behind a tap on its `emit`, or a bridge from its DOM events.
 */
export class Router implements RouterOfEngine {
  readonly pipes = new LinkList<Pipe>();
  readonly anyListeners = new LinkList<AnyListener>();
  readonly watches = new Watches();
  /** What `replay` keeps. */
  memory: Memory | undefined;
  /** Hears the events that a platform dispatches past the emitter's `emit`. */
  bridge: Bridge | undefined;
  /** What an emission from here marks as reached. For a native emitter it is an `Store`. */
  store: object;
  readonly isNative: boolean;
  readonly #leave: () => void;
  #expected: Expected | undefined;
  /** While `together` runs, the names that have gained a listener. */
  #gainedNames: unknown[] | undefined;

  /** `leave` takes the router off its emitter. */
  constructor(store: object, kind: 'native' | 'foreign', leave: () => void) {
    this.store = store;
    this.isNative = kind === 'native';
    this.#leave = leave;
  }

  get size(): number {
    return this.pipes.size + this.anyListeners.size + this.watches.size + (this.memory?.size ?? 0);
  }

  /** An emitter with nothing attached goes back to being just what it was. */
  leaveIfIdle(): void {
    if (this.size === 0) this.#leave();
  }

  /** Takes over what another router has, before or after its own. */
  absorb(other: Router, before: boolean): void {
    this.pipes.absorb(other.pipes, before);
    this.anyListeners.absorb(other.anyListeners, before);
    this.watches.absorb(other.watches);
    if (other.memory) this.memory = other.memory.mergeInto(this.memory);
  }

  // Emitting

  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result {
    if (staysAtHome(name)) {
      this.memory?.record(name, args);
      return deliver(emitter, name, args);
    }
    const expected = this.claim(name);
    if (expected !== undefined) return expected.receive(emitter, args, deliver);
    return startEmission(this, emitter, name, args, deliver);
  }

  emitAsync(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]> {
    return callInTurn(emitter, name, args);
  }

  takes(name: unknown): boolean {
    return this.memory?.keeps(name) === true || passesOn(this, name);
  }

  /** The first visit of an emission that starts here. A foreign emitter cannot be joined, and needs none. */
  noteVisit(emitter: object, name: unknown): Visit | undefined {
    return this.isNative ? noteVisit(emitter, this.store as Store, name) : undefined;
  }

  /**
   * Runs `emit`, which is to bring a pipe's event here. An override of `emit` hands on nothing but the
   * name and the arguments, so the router has to be told beforehand which emission they belong to.
   */
  expect(expected: Expected, emit: () => unknown): unknown {
    const outer = this.#expected;
    this.#expected = expected;
    try {
      return emit();
    } finally {
      this.#expected = outer;
    }
  }

  /** The first emit of the expected name is the pipe's. Any that a listener makes is a new emission. */
  claim(name: unknown): Expected | undefined {
    const expected = this.#expected;
    if (expected === undefined || expected.emission.name !== name) return undefined;
    this.#expected = undefined;
    return expected;
  }

  // Hearing of changes to the listeners

  together(add: () => void): void {
    if (this.#gainedNames || this.watches.size === 0) return add();
    const names: unknown[] = [];
    this.#gainedNames = names;
    try {
      add();
    } finally {
      this.#gainedNames = undefined;
    }
    this.watches.tell('gain', names);
  }

  added(emitter: object, name: unknown, raw: Listener): void {
    this.memory?.added(emitter, name, raw);
    if (this.#gainedNames) {
      this.#gainedNames.push(name);
      return;
    }
    try {
      this.watches.tell('gain', [name]);
    } catch (error) {
      // A source failed to start. The caller gets the error, and must not be left with a listener.
      callMethod(emitter, 'removeListener', name, raw);
      throw error;
    }
  }

  removed(name: unknown, raw?: Listener): void {
    this.memory?.removed(name, raw);
    this.watches.tell('loss', [name]);
  }

  cleared(): void {
    this.memory?.cleared();
    const closers = this.anyListeners.items.map(({ close }) => close);
    runAll([...closers, (): void => this.watches.tell('loss')]);
  }
}

/** The router of a native emitter, created on first use and gone once it is idle. */
export function openRouter(emitter: object): Router {
  return nativeRouter(emitter) ?? createRouter(storeFor(emitter));
}

/** It holds no emitter, since unified ones share it and must not keep each other alive. */
function createRouter(store: Store): Router {
  const router: Router = new Router(store, 'native', () => swapRouter(store, router, undefined));
  swapRouter(store, undefined, router);
  return router;
}
