// The functions that `node:events` has beside its class. They take any emitter or `EventTarget`.
import {
  EventEmitter as Native,
  type Emitter,
  type EventName,
  type Listener,
} from '@eventable-kit/core';
import {
  addTogether,
  assertFunction,
  assertNonNegative,
  assertSignal,
  asyncIteratorKey,
  findEventsFunction,
  onAbort,
  refuse,
  refuseRange,
  refuseType,
  type Method,
} from '@eventable-kit/core/internal';
import { abortError, disposable, Feed, foreignMethod, Scope } from '@eventable-kit/utils/internal';

type Arguments = Parameters<Listener>;

export interface OnceOptions {
  signal?: AbortSignal | undefined;
}

export interface OnOptions extends OnceOptions {
  /** The events that end the iteration. */
  close?: readonly EventName[] | undefined;
  /** With more unread events than this, the emitter's `pause()` is called. */
  highWaterMark?: number | undefined;
  /** With fewer than this, its `resume()` is. */
  lowWaterMark?: number | undefined;
}

function isEmitter(emitter: unknown): emitter is Emitter {
  return !!foreignMethod(Object(emitter) as object, 'on');
}

function assertEventTarget(emitter: unknown): asserts emitter is EventTarget {
  if (foreignMethod(Object(emitter) as object, 'addEventListener')) return;
  const message = `The "emitter" argument must be of type EventEmitter. Received type ${typeof emitter}`;
  refuse('ERR_INVALID_ARG_TYPE', message);
}

/** Listens for as long as the scope is open. */
function hear(
  scope: Scope,
  emitter: object,
  method: 'on' | 'once',
  name: EventName,
  listener: Listener,
): void {
  if (isEmitter(emitter)) {
    emitter[method](name, listener);
    scope.defer(() => emitter.removeListener(name, listener));
  } else {
    assertEventTarget(emitter);
    emitter.addEventListener(name as string, listener);
    scope.defer(() => emitter.removeEventListener(name as string, listener));
  }
}

/** A promise of an event's arguments, which an `error` event or an abort rejects. */
export function once(emitter: object, name: EventName, options?: OnceOptions): Promise<Arguments> {
  return new Promise((resolve, reject) => {
    const signal = options?.signal;
    if (signal !== undefined) assertSignal(signal, 'signal');
    const scope = new Scope(emitter);
    const fail = (error: unknown): void => {
      reject(error);
      scope.close();
    };
    scope.onAbort(signal, () => fail(abortError(signal!)));
    const listen = (): void => {
      hear(scope, emitter, 'once', name, (...args: unknown[]) => {
        resolve(args);
        scope.close();
      });
      if (name !== 'error' && isEmitter(emitter)) hear(scope, emitter, 'once', 'error', fail);
    };
    scope.open(() => (isEmitter(emitter) ? addTogether(emitter, listen) : listen()));
  });
}

function checkedMark(mark: unknown, label: string): number | undefined {
  if (mark === undefined || mark === null) return undefined;
  if (typeof mark !== 'number') refuseType(mark, label, 'a number');
  if (Number.isSafeInteger(mark) && mark >= 1) return mark;
  refuseRange(mark, label, 'a whole number above 0');
}

/** An async iterator of an event's arguments, which an `error` event or an abort ends by throwing. */
export function on(
  emitter: object,
  name: EventName,
  options: OnOptions = {},
): AsyncIterableIterator<Arguments> {
  const isPlain = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (!isPlain) refuseType(options, 'options', 'an object');
  const { signal } = options;
  if (signal !== undefined) assertSignal(signal, 'signal');
  if (signal?.aborted) throw abortError(signal);
  // Node still takes its first spelling of these.
  const { highWatermark, lowWatermark } = options as Record<string, unknown>;
  const highWaterMark =
    checkedMark(options.highWaterMark ?? highWatermark, 'highWaterMark') ?? Infinity;
  const lowWaterMark = checkedMark(options.lowWaterMark ?? lowWatermark, 'lowWaterMark') ?? 1;

  const feed = new Feed<Arguments>(emitter);
  const { scope } = feed;
  let paused = false;
  const setPaused = (value: boolean): void => {
    if (paused === value) return;
    paused = value;
    foreignMethod(emitter, value ? 'pause' : 'resume')?.();
  };
  const listen = (): void => {
    hear(scope, emitter, 'on', name, (...args: unknown[]) => {
      feed.push(args);
      if (feed.unread > highWaterMark) setPaused(true);
    });
    if (name !== 'error' && isEmitter(emitter))
      hear(scope, emitter, 'on', 'error', (error) => feed.fail({ error }));
    for (const ending of Array.from(options.close ?? []))
      hear(scope, emitter, 'on', ending, scope.close);
    scope.onAbort(signal, () => feed.fail({ error: abortError(signal!) }));
  };
  const source = feed.open(() => (isEmitter(emitter) ? addTogether(emitter, listen) : listen()));
  const iterator = {
    next(): Promise<object> {
      const result = source.next();
      if (feed.unread < lowWaterMark) setPaused(false);
      return result;
    },
    return: (): Promise<object> => source.return(),
    throw(error: unknown): Promise<object> {
      if (!(error instanceof Error)) refuseType(error, 'argument of throw', 'an Error');
      feed.fail({ error });
      return Promise.resolve({ done: true, value: undefined });
    },
    [asyncIteratorKey()]: (): object => iterator,
  };
  return iterator as object as AsyncIterableIterator<Arguments>;
}

/** Only a runtime itself knows an `EventTarget`'s listeners and limit, and a browser does not tell. */
function askRuntime(name: string, target: unknown): Method | undefined {
  assertEventTarget(target);
  return findEventsFunction(name);
}

/** A copy of an event's listeners. */
export function getEventListeners(emitter: object, name: EventName): Listener[] {
  const listeners = foreignMethod(Object(emitter) as object, 'listeners');
  if (listeners) return listeners(name) as Listener[];
  const ask = askRuntime('getEventListeners', emitter);
  if (!ask) {
    refuse(
      'ERR_UNSUPPORTED_EMITTER',
      "This runtime does not list an EventTarget's listeners. Pass an emitter.",
    );
  }
  return ask(emitter, name) as Listener[];
}

/** An emitter's leak threshold. An `EventTarget` in a browser has none, which is 0. */
export function getMaxListeners(emitter: object): number {
  const own = foreignMethod(Object(emitter) as object, 'getMaxListeners');
  return (own ? own() : (askRuntime('getMaxListeners', emitter)?.(emitter) ?? 0)) as number;
}

/** Sets the leak threshold of some emitters, or with none the default. */
export function setMaxListeners(
  limit: number = Native.defaultMaxListeners,
  ...emitters: object[]
): void {
  assertNonNegative(limit, 'limit');
  if (emitters.length === 0) Native.defaultMaxListeners = limit;
  const setters = emitters.map((emitter): Method => {
    const own = foreignMethod(Object(emitter) as object, 'setMaxListeners');
    if (own) return own;
    const ask = askRuntime('setMaxListeners', emitter);
    return () => ask?.(limit, emitter);
  });
  for (const set of setters) set(limit);
}

/** Calls a listener when the signal aborts, even if another listener stops the event. */
export function addAbortListener(
  signal: AbortSignal,
  listener: (event: Event) => void,
): Disposable {
  assertSignal(signal, 'signal');
  assertFunction(listener);
  if (signal.aborted) {
    queueMicrotask(listener as () => void);
    return disposable(() => undefined);
  }
  const stopWaiting = onAbort(signal, (event) => {
    stopWaiting!();
    listener.call(signal, event!);
  });
  return disposable(stopWaiting!);
}
