import { disposeKey, onAbort, runAll, undoAndThrow } from '@eventable-kit/core/internal';

/**
 * Something that can be ended, by `close()` or by leaving a `using` block.
 *
 * @example
 * using subscription = subscribe(player, 'play', show);
 */
export interface Subscription {
  /** Whether it has ended, by any means. */
  readonly closed: boolean;
  /** Ends it. Further calls do nothing. */
  close(this: void): void;
  [Symbol.dispose](): void;
}

/** The option that ends a subscription from outside. */
export interface SignalOptions {
  /** Ends the subscription when it aborts. */
  signal?: AbortSignal | undefined;
}

/** The method that `using` calls, to spread into an object. */
export function disposable(close: () => void): Disposable {
  return { [disposeKey()]: close };
}

/** Collects the clean-ups of one subscription, so that every way of ending it runs them all. */
export class Scope {
  /** It is `undefined` once the scope has closed. */
  #cleanUps: (() => void)[] | undefined = [];
  readonly #emitter: object;

  /** If several clean-ups fail, the warnings are about `emitter`. */
  constructor(emitter: object) {
    this.#emitter = emitter;
  }

  get closed(): boolean {
    return !this.#cleanUps;
  }

  /** Runs `cleanUp` when the scope closes, or now if it has. */
  defer(cleanUp: () => void): void {
    if (this.#cleanUps) this.#cleanUps.push(cleanUp);
    else cleanUp();
  }

  /** Closes the scope, or runs `handler`, when the signal aborts. If it has already, that is now. */
  onAbort(signal: AbortSignal | undefined, handler: () => void = this.close): void {
    const stopWaiting = signal && onAbort(signal, handler);
    if (stopWaiting) this.defer(stopWaiting);
  }

  /** Runs `setUp` unless the scope has closed, and undoes what it did if it throws. */
  open(setUp: () => void): Subscription {
    try {
      if (!this.closed) setUp();
    } catch (error) {
      undoAndThrow(this.#emitter, error, [this.close]);
    }
    const isClosed = (): boolean => this.closed;
    return {
      get closed(): boolean {
        return isClosed();
      },
      close: this.close,
      ...disposable(this.close),
    };
  }

  readonly close = (): void => {
    const cleanUps = this.#cleanUps ?? [];
    this.#cleanUps = undefined;
    // A `removeListener` listener can throw, and the remaining clean-ups are still due.
    runAll(this.#emitter, cleanUps);
  };
}
