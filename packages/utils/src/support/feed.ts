import { asyncIteratorKey } from '@eventable-kit/core/internal';
import { Queue } from './queue';
import { disposable, Scope, type Subscription } from './subscription';

/**
 * An async iterator of events. It is also a `Subscription`, whose `close()` stops listening and
 * leaves the events already heard to be read.
 *
 * @example
 * for await (const [chunk] of iterate(stream, 'data', { until: 'end' })) save(chunk);
 */
export interface EventIterator<Item> extends AsyncIterableIterator<Item>, Subscription {
  /** Stops listening and drops the unread events. `break` calls it. */
  return(): Promise<IteratorResult<Item, undefined>>;
}

/** How a feed ended badly. */
export interface Failure {
  readonly error: unknown;
  /** It is thrown even to a reader who leaves early, since nobody else would learn of it. */
  readonly mustBeSeen?: boolean;
}

type Result<Item> = IteratorResult<Item, undefined>;

/** The writing end of an `EventIterator`. Closing its scope ends the iteration. */
export class Feed<Item> {
  readonly scope: Scope;
  readonly #unread = new Queue<Item>();
  readonly #readers = new Queue<(result: Promise<Result<Item>> | Result<Item>) => void>();
  #failure: Failure | undefined;

  constructor(emitter: object) {
    this.scope = new Scope(emitter);
    this.scope.defer(() => {
      while (this.#readers.size > 0) this.#readers.shift()!(this.#finish());
    });
  }

  get unread(): number {
    return this.#unread.size;
  }

  get hasReader(): boolean {
    return this.#readers.size > 0;
  }

  push(value: Item): void {
    if (this.scope.closed) return;
    if (this.hasReader) this.#readers.shift()!({ done: false, value });
    else this.#unread.push(value);
  }

  /** Ends the feed. The reader gets the unread items first, then the failure, once. */
  fail(failure: Failure): void {
    if (this.scope.closed) return;
    this.#failure = failure;
    this.scope.close();
  }

  /** Runs `setUp`, which should start the feed, and returns the reading end. */
  open(setUp: () => void): EventIterator<Item> {
    const { scope } = this;
    scope.open(setUp);
    const iterator = {
      next: (): Promise<Result<Item>> => this.#next(),
      return: (): Promise<Result<Item>> => this.#leave(),
      // `yield*` calls this when its generator is thrown into. As in a loop whose body throws, that
      // error goes before any that the feed still holds.
      throw: (error: unknown): Promise<never> => {
        const passOn = (): Promise<never> => Promise.reject(error);
        return this.#leave().then(passOn, passOn);
      },
      get closed(): boolean {
        return scope.closed;
      },
      close: scope.close,
      ...disposable(scope.close),
      [asyncIteratorKey()](): object {
        return this;
      },
    };
    return iterator as object as EventIterator<Item>;
  }

  #next(): Promise<Result<Item>> {
    if (this.unread > 0) {
      return Promise.resolve({ done: false, value: this.#unread.shift() as Item });
    }
    if (this.scope.closed) return this.#finish();
    return new Promise((resolve) => this.#readers.push(resolve));
  }

  #leave(): Promise<Result<Item>> {
    this.#unread.clear();
    if (!this.#failure?.mustBeSeen) this.#failure = undefined;
    this.scope.close();
    return this.#finish();
  }

  /** The end of the iteration. Only the first reader to come to it gets the failure. */
  #finish(): Promise<Result<Item>> {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure
      ? Promise.reject(failure.error)
      : Promise.resolve({ done: true, value: undefined });
  }
}
