import type { Listener } from '@eventable-kit/core';
import {
  nativeMethod,
  swapRouter,
  undoAndThrow,
  type Deliver,
  type Router as RouterOfEngine,
  type Store,
} from '@eventable-kit/core/internal';
import { emitWithRouter } from './emit';
import { Router } from './router';

/** The router of a native emitter, which the engine also tells of each change to the listeners. */
export class NativeRouter extends Router implements RouterOfEngine {
  readonly emitAsync: RouterOfEngine['emitAsync'];
  /** While `together` runs, the names that have gained a listener. */
  #gainedNames: unknown[] | undefined;

  /** It goes on the store, and holds no emitter: unified ones share it, and must not keep each other alive. */
  constructor(store: Store, emitAsync: RouterOfEngine['emitAsync']) {
    super(store, 'native', () => swapRouter(store, this, undefined));
    this.emitAsync = emitAsync;
    swapRouter(store, undefined, this);
  }

  /** Takes over what another router has, before or after its own. */
  absorb(other: Router, before: boolean): void {
    this.pipes.absorb(other.pipes, before);
    this.anyListeners.absorb(other.anyListeners, before);
    this.watches.absorb(other.watches);
    if (other.replays) this.replays = other.replays.mergeInto(this.replays);
  }

  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result {
    return emitWithRouter(this, emitter, name, args, deliver);
  }

  takes(name: unknown): boolean {
    return this.replays?.keeps(name) === true || this.hasLinkFor(name);
  }

  together(emitter: object, add: () => void): void {
    if (this.#gainedNames || this.watches.size === 0) return add();
    const names: unknown[] = [];
    this.#gainedNames = names;
    try {
      add();
    } finally {
      this.#gainedNames = undefined;
    }
    this.watches.tell(emitter, 'gain', names);
  }

  added(emitter: object, name: unknown, raw: Listener): void {
    this.replays?.added(emitter, name, raw);
    if (this.#gainedNames) {
      this.#gainedNames.push(name);
      return;
    }
    try {
      this.watches.tell(emitter, 'gain', [name]);
    } catch (error) {
      // A source failed to start. The caller gets the error, and must not be left with a listener.
      const remove = (): unknown =>
        nativeMethod(emitter, 'removeListener').call(emitter, name, raw);
      undoAndThrow(emitter, error, [remove]);
    }
  }

  removed(emitter: object, name: unknown, raw?: Listener): void {
    this.replays?.removed(name, raw);
    this.watches.tell(emitter, 'loss', [name]);
  }
}
