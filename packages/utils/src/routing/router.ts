import type { Listener } from '@eventable-kit/core';
import {
  callMethod,
  identityOf,
  swapRelay,
  type Deliver,
  type Identity,
  type Relay,
} from '@eventable-kit/core/internal';
import { isPattern, toKey } from '@eventable-kit/core/support';
import { runAll } from '../support/subscription';
import type { Bridge } from './bridge';
import type { Emission } from './emission';
import { startEmission } from './emit';
import { LinkList, staysAtHome, passesOn, type Observer, type Pipe } from './links';
import type { Memory } from './memory';
import { callInTurn } from './route';
import { nativeRouter } from './targets';
import type { Receive } from './walk';

/** A pipe's event, on its way through the target's own emit. */
export interface Expected {
  readonly emission: Emission;
  readonly receive: Receive;
}

/** Starts or stops a source of `whileListening`, as the listeners now require. */
export type Watch = () => void;

/** What is attached to one emitter besides its listeners: pipes, observers, watches and a memory. */
export class Router implements Relay {
  readonly pipes = new LinkList<Pipe>();
  readonly observers = new LinkList<Observer>();
  /** By the key of their event. */
  readonly watches = new Map<unknown, Set<Watch>>();
  /** What an emission from here marks as reached. */
  identity: object;
  /** Hears the events that a platform dispatches past the emitter's `emit`. */
  bridge: Bridge | undefined;
  /** What `replay` keeps. */
  memory: Memory | undefined;
  readonly #leave: () => void;
  #expected: Expected | undefined;
  /** The names to review once a call that adds several listeners is done. */
  #due: unknown[] | undefined;

  /** `leave` takes the router off its emitter. */
  constructor(identity: object, leave: () => void) {
    this.identity = identity;
    this.#leave = leave;
  }

  get size(): number {
    return this.pipes.size + this.observers.size + this.watches.size + (this.memory?.size ?? 0);
  }

  leaveIfIdle(): void {
    if (this.size === 0) this.#leave();
  }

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

  /**
   * Runs `emit`, which is to bring a pipe's event here. An override hands on nothing but the name and
   * the arguments, so the router has to be told beforehand.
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

  takes(name: unknown): boolean {
    return !!this.memory?.keeps(name) || passesOn(this, name);
  }

  together(add: () => void): void {
    if (this.#due || this.watches.size === 0) return add();
    const due: unknown[] = [];
    this.#due = due;
    try {
      add();
    } finally {
      this.#due = undefined;
    }
    for (const name of due) this.review(name);
  }

  added(emitter: object, name: unknown, raw: Listener): void {
    this.memory?.added(emitter, name, raw);
    if (this.#due) {
      this.#due.push(name);
      return;
    }
    try {
      this.review(name);
    } catch (error) {
      callMethod(emitter, 'removeListener', name, raw);
      throw error;
    }
  }

  removed(name: unknown, raw?: Listener): void {
    this.memory?.removed(name, raw);
    this.review(name);
  }

  cleared(): void {
    this.memory?.cleared();
    runAll([...this.observers.items.map(({ close }) => close), (): void => this.review()]);
  }

  /** Tells the watches of a name that its listeners changed. Anything but a string may touch all. */
  review(name?: unknown): void {
    if (this.watches.size === 0) return;
    const isExact = name !== undefined && typeof name !== 'symbol' && !isPattern(name);
    const touched = isExact ? [this.watches.get(toKey(name)) ?? []] : [...this.watches.values()];
    runAll(touched.flatMap((watches) => [...watches]));
  }

  addWatch(key: unknown, watch: Watch): void {
    this.watches.set(key, (this.watches.get(key) ?? new Set<Watch>()).add(watch));
  }

  removeWatch(key: unknown, watch: Watch): void {
    const watches = this.watches.get(key)!;
    watches.delete(watch);
    if (watches.size === 0) this.watches.delete(key);
  }

  /** Takes over what another router has, before or after its own. */
  absorb(other: Router, before: boolean): void {
    this.pipes.absorb(other.pipes, before);
    this.observers.absorb(other.observers, before);
    if (other.memory) this.memory = other.memory.mergeInto(this.memory);
    for (const [key, watches] of other.watches) {
      for (const watch of watches) this.addWatch(key, watch);
    }
  }
}

/** The router of a native emitter, created on first use and gone once it is idle. */
export function openRouter(emitter: object): Router {
  return nativeRouter(emitter) ?? createRouter(identityOf(emitter));
}

/** It holds no emitter, since unified ones share it and must not keep each other alive. */
function createRouter(identity: Identity): Router {
  const router: Router = new Router(identity, () => swapRelay(identity, router, undefined));
  swapRelay(identity, undefined, router);
  return router;
}
