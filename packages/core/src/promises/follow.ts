// Hearing how a method's promise settles, for `observe`, `trace` and `@Emits`.
import { cached } from '../basics/cached';
import type { Method } from '../basics/functions';
import { warnOfFurtherFailure } from '../engine/failures';
import { isLazy } from './identify';
import { lendMembers } from './lend';
import { redirect, redirectSettled, undoRedirect } from './redirect';

/** Hears a promise's value, or its error. */
export type Report = (failed: boolean, outcome: unknown) => void;

/** One promise in gives one promise out, however many calls return it. */
const followers = new WeakMap<object, Follower>();

/**
 * Has a promise reported when it settles, and gives what the call is to return. That settles after
 * the report, and rejects if the report throws. If several reports throw, `emitter` is warned about.
 *
 * It is a derived promise. If the original were returned, the handler that is attached here would
 * make a rejection count as handled, even where the caller ignores it.
 */
export function followPromise(
  promise: Promise<unknown>,
  report: Report,
  emitter: object = promise,
): unknown {
  return cached(followers, promise, () => new Follower(promise)).add(emitter, report);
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
  /** Whether the derived promise has been given its outcome, and so can no longer wait by itself. */
  #isDerivedSettled = false;
  /** The first failure of a listener. Its rejection is an unhandled one if no caller comes for it. */
  #listenerFailure: { error: unknown; rejection: Promise<never> } | undefined;

  constructor(promise: Promise<unknown>) {
    this.#promise = promise;
    if (!isLazy(promise)) return;
    const { then } = promise;
    const outcome = defer<Parameters<Report>>();
    this.#result = promise;
    this.#lazyOutcome = outcome;
    const onSettled = (failed: boolean, value: unknown): unknown => {
      outcome.resolve([failed, value]);
      return this.#passOn(failed, value);
    };
    redirect(promise, () => whenSettled(promise, onSettled, then));
  }

  add(emitter: object, report: Report): unknown {
    // A listener's failure is only for those who were waiting at the time.
    if (this.#unreported === 0) this.#listenerFailure = undefined;
    this.#unreported++;
    if (!this.#result) {
      this.#result = this.#derive(emitter, report);
      return this.#result;
    }
    const hear: Report = (failed, outcome) => this.#report(emitter, report, failed, outcome);
    if (this.#lazyOutcome) void this.#lazyOutcome.promise.then((ending) => hear(...ending));
    else void whenSettled(this.#promise, hear);

    // A cached promise is asked for again, after it has settled:
    //
    //   await cache.get();
    //   await cache.get(); // an `after:get` listener throws
    //
    // Both calls must return one promise, which can no longer reject. So until this call is reported,
    // whoever awaits that promise is led to another, which can.
    if (this.#isDerivedSettled) {
      const passOn = (failed: boolean, outcome: unknown): unknown => this.#passOn(failed, outcome);
      redirectSettled(this.#result, () => whenSettled(this.#promise, passOn));
    }
    return this.#result;
  }

  /** The first call's handler is also the one that makes the derived promise. */
  #derive(emitter: object, report: Report): Promise<unknown> {
    const derived = whenSettled(this.#promise, (failed, outcome) => {
      this.#report(emitter, report, failed, outcome);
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

  #report(emitter: object, report: Report, failed: boolean, outcome: unknown): void {
    try {
      report(failed, outcome);
    } catch (error) {
      this.#listenerFailure ??= { error, rejection: Promise.reject(error) };
      if (error !== this.#listenerFailure.error) warnOfFurtherFailure(emitter, error);
      // A later call needs a derived promise that has not failed.
      if (!this.#lazyOutcome) followers.delete(this.#promise);
    }
    this.#unreported--;
    if (this.#unreported > 0) return;
    this.#allReported?.resolve();
    this.#allReported = undefined;
    if (this.#isDerivedSettled && !this.#listenerFailure) undoRedirect(this.#result!);
  }

  /** Settles as the original did, or with a listener's failure, once every call has been reported. */
  #passOn(failed: boolean, outcome: unknown): unknown {
    if (this.#unreported > 0) {
      this.#allReported ??= defer();
      return this.#allReported.promise.then(() => this.#passOn(failed, outcome));
    }
    this.#isDerivedSettled = !this.#lazyOutcome;
    if (this.#listenerFailure) return this.#listenerFailure.rejection;
    if (failed) throw outcome;
    return outcome;
  }
}
