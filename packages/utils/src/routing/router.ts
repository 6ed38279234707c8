import { routerOf, runAll } from '@eventable-kit/core/internal';
import { isNeverPassedOn } from '../support/names';
import type { Forwarders } from './foreign/forwarders';
import { LinkList, takes, type AnyListener, type Link, type Pipe } from './links';
import type { Replays } from './replays';
import { Watches } from './watches';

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

  /** Whether any link takes an event. */
  hasLinkFor(name: unknown): boolean {
    if (isNeverPassedOn(name)) return false;
    const takesName = (link: Link): boolean => takes(link, name);
    return this.pipes.some(takesName) || this.anyListeners.some(takesName);
  }

  /** All of the emitter's listeners have been removed, and so its `onAny` listeners go too. */
  cleared(emitter: object): void {
    this.replays?.cleared();
    const closers = this.anyListeners.items.map(({ close }) => close);
    runAll(emitter, [...closers, (): void => this.watches.tell(emitter, 'loss')]);
  }
}

export function nativeRouter(emitter: object): Router | undefined {
  return routerOf(emitter) as Router | undefined;
}
