// Times the calls of a trace's methods, and reports each one's start and end.
import {
  followPromise,
  isPromise,
  watchPromise,
  type Layer,
  type Report,
} from '@eventable-kit/core/internal';
import { TraceListeners, tracing } from './trace-listeners';
import { followGenerator, isGenerator, type FollowPromise } from './generators';
import type { TraceOptions } from './types';

/** What the listeners get. It has the last four only once it has ended. */
interface Call {
  readonly instance: unknown;
  readonly method: PropertyKey;
  readonly args: unknown[];
  duration?: number;
  failed?: boolean;
  result?: unknown;
  error?: unknown;
}

export interface OpenCall {
  readonly call: Call;
  readonly startTime: number;
}

function keepPromise(promise: Promise<unknown>, report: Report): unknown {
  watchPromise(promise, report);
  return promise;
}

export class Tracer {
  readonly listenersOfTrace = new TraceListeners();
  readonly #followPromise: FollowPromise;
  readonly #followsGenerators: boolean;
  /** How many calls have had their `start`, and are due an `end`. */
  #openCalls = 0;
  #isClosed = false;

  constructor({ samePromise, generators }: TraceOptions) {
    this.#followPromise = samePromise ? keepPromise : followPromise;
    this.#followsGenerators = generators === true;
  }

  /**
   * The layer of one method. Only the wrapper itself is on the stack while the method runs, so a
   * traced method can recurse about as deep as one that is wrapped by hand.
   */
  layerFor(key: PropertyKey): Layer {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the wrapper has a `this` of its own
    const tracer = this;
    const { listenersOfTrace } = this;
    const layer: Layer = {
      isRemoved: false,
      wrap: (beneath) =>
        ({
          traced(this: unknown, ...args: unknown[]): unknown {
            if (!listenersOfTrace.isListening || tracing.isBusy || layer.isRemoved) {
              return beneath.apply(this, args);
            }
            const open = tracer.#start(this, key, args);
            let result: unknown;
            try {
              result = beneath.apply(this, args);
            } catch (error) {
              tracer.#end(open, true, error);
              throw error;
            }
            return tracer.#finish(open, result);
          },
        }).traced,
    };
    return layer;
  }

  /** Calls that have started still get their `end`. The listeners are removed after the last. */
  readonly close = (): void => {
    this.#isClosed = true;
    if (this.#openCalls === 0) this.listenersOfTrace.dismiss();
  };

  #start(instance: unknown, method: PropertyKey, args: unknown[]): OpenCall {
    tracing.isBusy = true;
    try {
      // The arguments are a copy, so that a listener which masks one does not change the call.
      const call: Call = { instance, method, args: args.slice() };
      this.#openCalls++;
      this.listenersOfTrace.tell('start', call);
      return { call, startTime: performance.now() };
    } finally {
      tracing.isBusy = false;
    }
  }

  /** Ends a call that has returned, now or when its result is done, and gives what the caller gets. */
  #finish(open: OpenCall, result: unknown): unknown {
    if (typeof result === 'object' && result !== null) {
      tracing.isBusy = true;
      try {
        if (isPromise(result)) return this.#followPromise(result, this.#reporterOf(open));
        if (this.#followsGenerators && isGenerator(result)) {
          followGenerator(result, this.#reporterOf(open), this.#followPromise);
          return result;
        }
      } finally {
        tracing.isBusy = false;
      }
    }
    this.#end(open, false, result);
    return result;
  }

  #reporterOf(open: OpenCall): Report {
    return (failed, outcome) => this.#end(open, failed, outcome);
  }

  #end({ call: started, startTime }: OpenCall, failed: boolean, outcome: unknown): void {
    // A trace's listener may be what runs a generator to its end.
    const wasBusy = tracing.isBusy;
    tracing.isBusy = true;
    try {
      // A `start` listener may have frozen the object.
      const call = Object.isExtensible(started) ? started : { ...started };
      call.duration = performance.now() - startTime;
      call.failed = failed;
      if (failed) call.error = outcome;
      else call.result = outcome;
      this.listenersOfTrace.tell('end', call);
      this.#openCalls--;
      if (this.#isClosed && this.#openCalls === 0) this.listenersOfTrace.dismiss();
    } finally {
      tracing.isBusy = wasBusy;
    }
  }
}
