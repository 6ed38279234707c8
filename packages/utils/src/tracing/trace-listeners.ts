// The listeners of a trace. Whatever they do is kept from the traced call.
import { EventEmitter, type Listener } from '@eventable-kit/core';
import { isPromise, isUnified, listenersFor, throwLater } from '@eventable-kit/core/internal';
import { openRouter, route } from '../routing/route';
import { isUnhandledError } from '../support/failures';

const EVENTS = ['start', 'end'] as const;

/**
 * Whether a trace or one of its listeners is at work. What either calls is reported to no trace, since
 * the target may well be `Map`, `Promise` or `console`.
 */
export const tracing: { isBusy: boolean } = { isBusy: false };

export class TraceListeners {
  readonly emitter: EventEmitter = new EventEmitter();

  // These are worked out when the listeners change, and not in each call (the "traced call" benchmark).
  isListening = false;
  /** Whether an event has more to reach than the listeners: a pipe, `onAny` or `replay`. */
  #isRouted = false;
  #startListeners: readonly Listener[] = [];
  #endListeners: readonly Listener[] = [];
  /** How many promises that listeners have returned are still pending. */
  #pendingListeners = 0;
  #isDismissed = false;

  constructor() {
    for (const name of EVENTS) openRouter(this.emitter).watches.add(name, this.#review);
  }

  /** Calls the listeners of an event. The caller has set `tracing.isBusy`. */
  tell(name: 'start' | 'end', call: object): void {
    const { emitter } = this;
    if (!this.#isRouted) {
      this.#callEach(emitter, name === 'start' ? this.#startListeners : this.#endListeners, call);
      return;
    }
    try {
      for (const delivery of route(emitter, name, [call])) {
        this.#callEach(delivery.emitter, delivery.listeners, ...delivery.args);
      }
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Call it once no call is left to report. It ends each `waitFor` and `iterate`. */
  dismiss(): void {
    const { emitter } = this;
    this.#isDismissed = true;
    this.#removeListeners();
    const router = openRouter(emitter);
    for (const name of EVENTS) router.watches.remove(name, this.#review);
    router.leaveIfIdle();
    this.#startListeners = [];
    this.#endListeners = [];
  }

  /**
   * The listeners of `error` stay while an async listener may still fail. Those of a unified trace are
   * also another emitter's, and so they all stay.
   */
  #removeListeners(): void {
    const { emitter } = this;
    if (isUnified(emitter)) return;
    if (this.#pendingListeners === 0) emitter.removeAllListeners();
    else emitter.removeAllListeners(EVENTS);
  }

  #awaitListener(result: Promise<unknown>): void {
    const onSettled = (): void => {
      this.#pendingListeners--;
      if (this.#isDismissed && this.#pendingListeners === 0) this.#removeListeners();
    };
    this.#pendingListeners++;
    void result.then(onSettled, (error) => {
      this.#fail(error);
      onSettled();
    });
  }

  readonly #review = (): void => {
    const { emitter } = this;
    this.#startListeners = listenersFor(emitter, 'start');
    this.#endListeners = listenersFor(emitter, 'end');
    this.#isRouted = EVENTS.some((name) => openRouter(emitter).takes(name));
    this.isListening =
      this.#isRouted || this.#startListeners.length + this.#endListeners.length > 0;
  };

  #callEach(emitter: object, listeners: readonly Listener[], ...args: unknown[]): void {
    for (const listener of listeners) {
      try {
        const result = listener.apply(emitter, args);
        if (isPromise(result)) this.#awaitListener(result);
      } catch (error) {
        this.#fail(error);
      }
    }
  }

  /** Emits a listener's failure as `error`. If nobody takes it, it is thrown with no caller to hit. */
  readonly #fail = (error: unknown): void => {
    const wasBusy = tracing.isBusy;
    tracing.isBusy = true;
    try {
      this.emitter.emit('error', error);
    } catch (thrown) {
      throwLater(isUnhandledError(thrown, error) ? error : thrown);
    } finally {
      tracing.isBusy = wasBusy;
    }
  };
}
