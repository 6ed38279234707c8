// The one way to hear how a method's promise settles.
import { cached } from '../basics/cached';
import type { Method } from '../basics/functions';
import { defineHidden } from '../basics/members';
import { isLazy } from './identify';
import { lendMembers } from './lend';

/** Hears a promise's value, or its error. */
export type Report = (failed: boolean, outcome: unknown) => void;

/** One promise in gives one promise out, however many calls return it. */
const followers = new WeakMap<object, Follower>();

/**
 * Has a promise reported when it settles, and gives what the call is to return. That settles after
 * the report, and rejects if the report throws.
 *
 * It is a derived promise. If the original were returned, the handler that is attached here would
 * make a rejection count as handled, even where the caller ignores it.
 */
export function followPromise(promise: Promise<unknown>, report: Report): unknown {
  return cached(followers, promise, () => new Follower(promise)).add(report);
}

/**
 * Has a promise reported when it settles, for a call that returns the promise itself. A rejection then
 * counts as handled. The report must not throw.
 */
export function watchPromise(promise: Promise<unknown>, report: Report): void {
  if (isLazy(promise)) followPromise(promise, report);
  else void whenSettled(promise, report);
}

function whenSettled(
  promise: Promise<unknown>,
  handle: (failed: boolean, outcome: unknown) => unknown,
  then: Method = promise.then,
): Promise<unknown> {
  return then.call(
    promise,
    (value: unknown) => handle(false, value),
    (error: unknown) => handle(true, error),
  ) as Promise<unknown>;
}

/** A value with a function that settles it from outside. */
interface Deferred<Value> {
  readonly promise: Promise<Value>;
  readonly resolve: (value: Value) => void;
}

function defer<Value>(): Deferred<Value> {
  let resolve!: Deferred<Value>['resolve'];
  const promise = new Promise<Value>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

/**
 * The calls that have returned one promise. Each call attaches a handler of its own as it returns, so
 * that its report runs in its own async context.
 */
class Follower {
  readonly #promise: Promise<unknown>;
  /** What each call returns: the derived promise, or a lazy promise itself. */
  #result: Promise<unknown> | undefined;
  /** Only a lazy promise has this. The calls wait for it, since their own `then` would start the work. */
  readonly #lazyOutcome: Deferred<Parameters<Report>> | undefined;
  /** How many calls the result is still waiting for. */
  #unreported = 0;
  #allReported: Deferred<void> | undefined;
  /** Whether the original has settled, after which the result waits for no further call. */
  #isSettled = false;
  #listenerFailure: { error: unknown } | undefined;

  constructor(promise: Promise<unknown>) {
    this.#promise = promise;
    if (!isLazy(promise)) return;
    this.#result = promise;
    this.#lazyOutcome = defer();
    this.#hearWhenAwaited();
  }

  add(report: Report): unknown {
    if (this.#isSettled) {
      // A failure of this report has no caller left to go to, and becomes an unhandled rejection.
      this.#attach(report);
      return this.#result;
    }
    this.#unreported++;
    if (this.#result) this.#attach((failed, outcome) => this.#report(report, failed, outcome));
    else this.#result = this.#derive(report);
    return this.#result;
  }

  #attach(report: Report): void {
    if (this.#lazyOutcome) void this.#lazyOutcome.promise.then((ending) => report(...ending));
    else void whenSettled(this.#promise, report);
  }

  /** The first call's handler is also the one that makes the derived promise. */
  #derive(report: Report): Promise<unknown> {
    const derived = whenSettled(this.#promise, (failed, outcome) => {
      this.#isSettled = true;
      this.#report(report, failed, outcome);
      return this.#passOn(failed, outcome);
    });
    // Whoever consumes the promise through one of its members gets its rejection there, and leaves
    // the derived promise unhandled. Only a listener's failure would otherwise be lost.
    lendMembers(this.#promise, derived, () => {
      void derived.catch((error) => {
        if (this.#listenerFailure) throw error;
      });
    });
    return derived;
  }

  /** A lazy promise gets own versions of the three methods by which a caller can await it. */
  #hearWhenAwaited(): void {
    const promise = this.#promise;
    const { then } = promise;
    const onSettled = (failed: boolean, outcome: unknown): unknown => {
      this.#isSettled = true;
      this.#lazyOutcome!.resolve([failed, outcome]);
      return this.#passOn(failed, outcome);
    };
    for (const key of ['then', 'catch', 'finally'] as const) {
      defineHidden(promise, key, (...handlers: []) =>
        whenSettled(promise, onSettled, then)[key as 'then'](...handlers),
      );
    }
  }

  #report(report: Report, failed: boolean, outcome: unknown): void {
    try {
      report(failed, outcome);
    } catch (error) {
      this.#listenerFailure = { error };
      // The failure is for those who wait now. A later call gets a follower of its own.
      followers.delete(this.#promise);
    }
    this.#unreported--;
    if (this.#unreported === 0) this.#allReported?.resolve();
  }

  /** Settles as the original did, or with a listener's failure, once every call has been reported. */
  #passOn(failed: boolean, outcome: unknown): unknown {
    if (this.#unreported > 0) {
      this.#allReported ??= defer();
      return this.#allReported.promise.then(() => this.#passOn(failed, outcome));
    }
    if (this.#listenerFailure) throw this.#listenerFailure.error;
    if (failed) throw outcome;
    return outcome;
  }
}
