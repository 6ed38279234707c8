// Reports calls to a trace's listeners, and keeps whatever those do from the caller.
import { EventEmitter, type Listener } from '@eventable-kit/core';
import { listenersFor } from '@eventable-kit/core/internal';
import { followPromise, isPromise, throwLater } from '@eventable-kit/core/support';
import { isComplaint } from '../routing/emission';
import { route } from '../routing/route';
import { openRouter } from '../routing/router';
import type { Around } from '../support/removable';

interface Call {
  readonly instance: unknown;
  readonly method: PropertyKey;
  readonly args: unknown[];
  duration?: number;
  failed?: boolean;
  result?: unknown;
  error?: unknown;
}

/**
 * A tracer or one of its listeners is at work. What either calls is not reported, to any trace: the
 * target may well be `Map`, `Promise` or `console`.
 */
let isBusy = false;

const NAMES = ['start', 'end'];

export class Tracer {
  readonly emitter: EventEmitter = new EventEmitter();
  /** The calls that are due an `end`, and one more until the trace is closed. */
  #open = 1;

  // What a call needs to know of the listeners is worked out when they change ("traced call").
  #isHeard = false;
  #isRouted = false;
  #atStart: readonly Listener[] = [];
  #atEnd: readonly Listener[] = [];

  constructor() {
    for (const name of NAMES) openRouter(this.emitter).addWatch(name, this.#review);
  }

  /** Whether a call is to be left alone. */
  readonly isIdle = (): boolean => !this.#isHeard || isBusy;

  /** The interceptor of one method. */
  around(method: PropertyKey): Around {
    const follow = (instance: unknown, next: Listener, args: unknown[]): unknown =>
      this.#follow(instance, method, next, args);
    return function (this: unknown, next, ...args): unknown {
      return follow(this, next, args);
    };
  }

  /** Counts off a call, or the trace itself. After the last, nothing more can come. */
  release(): void {
    if (--this.#open === 0) this.emitter.removeAllListeners();
  }

  readonly #review = (): void => {
    const { emitter } = this;
    this.#atStart = listenersFor(emitter, 'start');
    this.#atEnd = listenersFor(emitter, 'end');
    this.#isRouted = NAMES.some((name) => openRouter(emitter).takes(name));
    this.#isHeard = this.#isRouted || this.#atStart.length + this.#atEnd.length > 0;
  };

  #follow(instance: unknown, method: PropertyKey, next: Listener, args: unknown[]): unknown {
    let call: Call;
    let started: number;
    isBusy = true;
    try {
      // A copy, so that a listener which masks an argument does not change the call.
      call = { instance, method, args: args.slice() };
      this.#open++;
      this.#report('start', this.#atStart, call);
      started = performance.now();
    } finally {
      isBusy = false;
    }
    let result: unknown;
    try {
      result = Reflect.apply(next, undefined, args);
    } catch (error) {
      this.#end(call, started, true, error);
      throw error;
    }
    if (typeof result === 'object') {
      isBusy = true;
      try {
        if (isPromise(result))
          return followPromise(result, (failed, outcome) =>
            this.#end(call, started, failed, outcome),
          );
      } finally {
        isBusy = false;
      }
    }
    this.#end(call, started, false, result);
    return result;
  }

  #end(call: Call, started: number, failed: boolean, outcome: unknown): void {
    isBusy = true;
    try {
      call.duration = performance.now() - started;
      call.failed = failed;
      if (failed) call.error = outcome;
      else call.result = outcome;
      this.#report('end', this.#atEnd, call);
      this.release();
    } finally {
      isBusy = false;
    }
  }

  #report(name: string, listeners: readonly Listener[], call: Call): void {
    const { emitter } = this;
    if (!this.#isRouted) return this.#callEach(emitter, listeners, call);
    try {
      for (const stop of route(emitter, name, [call]))
        this.#callEach(stop.emitter, stop.listeners, ...stop.args);
    } catch (error) {
      this.#fail(error);
    }
  }

  #callEach(emitter: object, listeners: readonly Listener[], ...args: unknown[]): void {
    for (const listener of listeners) {
      try {
        const result = listener.apply(emitter, args);
        if (isPromise(result)) result.then(undefined, this.#fail);
      } catch (error) {
        this.#fail(error);
      }
    }
  }

  readonly #fail = (error: unknown): void => {
    const wasBusy = isBusy;
    isBusy = true;
    try {
      this.emitter.emit('error', error);
    } catch (thrown) {
      throwLater(isComplaint(thrown, error) ? error : thrown);
    } finally {
      isBusy = wasBusy;
    }
  };
}
