import type { Deliver, Store } from '@eventable-kit/core/internal';
import { runAll, toKey } from '@eventable-kit/core/support';
import { emitHere, startEmission } from './emit';
import type { Forwarders } from './forwarders';
import { isNeverPassedOn, LinkList, type AnyListener, type Pipe } from './links';
import type { Replays } from './replays';
import { noteArrival, type Arrival } from './reached';
import type { Receive, Walk } from './walk';
import { Watches } from './watches';

/** A pipe's event, on its way through the target's `emit`. */
export interface Expected {
  readonly walk: Walk;
  /** By default, the event is emitted here and the walk is left to follow the pipes. */
  readonly receive?: Receive;
}

/**
 * All that is attached to one emitter besides its listeners. The engine hands a native emitter's events
 * to its router. A foreign emitter's come from a wrapper around its `emit`, or from forwarders.
 */
export class Router {
  readonly pipes = new LinkList<Pipe>();
  readonly anyListeners = new LinkList<AnyListener>();
  readonly watches = new Watches();
  replays: Replays | undefined;
  forwarders: Forwarders | undefined;
  /** What an emission from here marks as reached. A foreign emitter is its own store. */
  store: object;
  readonly isNative: boolean;
  readonly #leave: () => void;
  #expected: Expected | undefined;

  /** `leave` takes the router off its emitter. */
  constructor(store: object, kind: 'native' | 'foreign', leave: () => void) {
    this.store = store;
    this.isNative = kind === 'native';
    this.#leave = leave;
  }

  get size(): number {
    return this.pipes.size + this.anyListeners.size + this.watches.size + (this.replays?.size ?? 0);
  }

  /** An emitter with nothing attached goes back to being just what it was. */
  leaveIfIdle(): void {
    if (this.size === 0) this.#leave();
  }

  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result {
    if (isNeverPassedOn(name)) {
      this.replays?.record(name, args);
      return deliver(emitter, name, args);
    }
    const expected = this.claim(name);
    if (expected === undefined) return startEmission(this, emitter, name, args, deliver);
    if (expected.receive) return expected.receive(emitter, args, deliver);
    return emitHere(expected.walk, this, emitter, args, deliver);
  }

  /** For an emission that starts here. A foreign emitter cannot share its listeners, and needs none. */
  noteArrival(emitter: object, name: unknown): Arrival | undefined {
    return this.isNative ? noteArrival(emitter, this.store as Store, name) : undefined;
  }

  /**
   * Runs `emit`, which is to bring a pipe's event here. An override of `emit` hands on nothing but the
   * name and the arguments, so the router has to be told beforehand which emission they belong to.
   */
  expect<Result>(expected: Expected, emit: () => Result): Result {
    const outer = this.#expected;
    this.#expected = expected;
    try {
      return emit();
    } finally {
      this.#expected = outer;
    }
  }

  /** The first emit of the expected name is the pipe's. Any later one is a new emission. */
  claim(name: unknown): Expected | undefined {
    const expected = this.#expected;
    if (expected === undefined || toKey(expected.walk.event.name) !== toKey(name)) return undefined;
    this.#expected = undefined;
    return expected;
  }

  /** All of the emitter's listeners have been removed, and so its `onAny` listeners go too. */
  cleared(emitter: object): void {
    this.replays?.cleared();
    const closers = this.anyListeners.items.map(({ close }) => close);
    runAll(emitter, [...closers, (): void => this.watches.tell(emitter, 'loss')]);
  }
}
