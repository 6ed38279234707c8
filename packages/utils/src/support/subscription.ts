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

/** Where the runtime has no `Symbol.dispose`, compilers lower `using` to this key. */
export const DISPOSE: typeof Symbol.dispose =
  (Symbol as Partial<SymbolConstructor>).dispose ??
  (Symbol.for('Symbol.dispose') as typeof Symbol.dispose);

/** Collects the clean-ups of one subscription, so that every way of ending it runs them all. */
export class Scope {
  #cleanUps: (() => void)[] | undefined = [];

  get closed(): boolean {
    return !this.#cleanUps;
  }

  /** Runs `cleanUp` when the scope closes, or now if it has. */
  defer(cleanUp: () => void): void {
    if (this.#cleanUps) this.#cleanUps.push(cleanUp);
    else cleanUp();
  }

  /** Runs `onAbort` when the signal aborts, or now if it has. */
  watch(signal: AbortSignal | undefined, onAbort: () => void = this.close): void {
    if (signal?.aborted) return onAbort();
    signal?.addEventListener('abort', onAbort);
    this.defer(() => signal?.removeEventListener('abort', onAbort));
  }

  /** Runs `setUp` unless the scope has closed, and undoes what it did if it throws. */
  open(setUp: () => void): Subscription {
    try {
      if (!this.closed) setUp();
    } catch (error) {
      this.close();
      throw error;
    }
    const isClosed = (): boolean => this.closed;
    return {
      get closed(): boolean {
        return isClosed();
      },
      close: this.close,
      [DISPOSE]: this.close,
    };
  }

  readonly close = (): void => {
    const cleanUps = this.#cleanUps ?? [];
    this.#cleanUps = undefined;
    const failures: unknown[] = [];
    // A `removeListener` listener can throw, and the remaining clean-ups are still due.
    for (const cleanUp of cleanUps) {
      try {
        cleanUp();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  };
}
