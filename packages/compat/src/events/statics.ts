// The functions that `node:events` has beside its class. They take any emitter or `EventTarget`.
import {
  EventEmitter as Native,
  type Emitter,
  type EventName,
  type Listener,
} from '@eventable-kit/core';
import {
  assertFunction,
  assertNonNegative,
  assertSignal,
  findProcess,
  onAbort,
  refuse,
} from '@eventable-kit/core/support';
import { abortError, disposable, Feed, methodOf, Scope } from '@eventable-kit/utils/internal';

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
  return !!methodOf(Object(emitter) as object, 'on');
}

function assertEventTarget(emitter: unknown): asserts emitter is EventTarget {
  if (methodOf(Object(emitter) as object, 'addEventListener')) return;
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
    const scope = new Scope();
    const fail = (error: unknown): void => {
      reject(error);
      scope.close();
    };
    scope.watch(signal, () => fail(abortError(signal!)));
    scope.open(() => {
      hear(scope, emitter, 'once', name, (...args: unknown[]) => {
        resolve(args);
        scope.close();
      });
      if (name !== 'error' && isEmitter(emitter)) hear(scope, emitter, 'once', 'error', fail);
    });
  });
}

/** An async iterator of an event's arguments, which an `error` event or an abort ends by throwing. */
export function on(
  emitter: object,
  name: EventName,
  options: OnOptions = {},
): AsyncIterableIterator<Arguments> {
  const { signal, close = [], highWaterMark = Infinity, lowWaterMark = 1 } = options;
  assertNonNegative(highWaterMark, 'highWaterMark');
  assertNonNegative(lowWaterMark, 'lowWaterMark');
  if (signal !== undefined) assertSignal(signal, 'signal');
  if (signal?.aborted) throw abortError(signal);

  const feed = new Feed<Arguments>();
  const { scope } = feed;
  let paused = false;
  const setPaused = (value: boolean): void => {
    if (paused === value) return;
    paused = value;
    methodOf(emitter, value ? 'pause' : 'resume')?.();
  };
  const source = feed.open(() => {
    hear(scope, emitter, 'on', name, (...args: unknown[]) => {
      feed.push(args);
      if (feed.unread > highWaterMark) setPaused(true);
    });
    if (name !== 'error' && isEmitter(emitter))
      hear(scope, emitter, 'on', 'error', (error) => feed.fail({ error }));
    for (const ending of close) hear(scope, emitter, 'on', ending, scope.close);
    scope.watch(signal, () => feed.fail({ error: abortError(signal!) }));
  });
  const iterator: AsyncIterableIterator<Arguments> = {
    next() {
      const result = source.next();
      if (feed.unread < lowWaterMark) setPaused(false);
      return result;
    },
    return: () => source.return(),
    throw(error: unknown) {
      feed.fail({ error });
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/** Only a runtime itself knows an `EventTarget`'s listeners and limit, and a browser does not tell. */
function askRuntime(name: string, target: unknown): Listener | undefined {
  assertEventTarget(target);
  return findProcess()?.getBuiltinModule?.('events')[name];
}

/** A copy of an event's listeners. */
export function getEventListeners(emitter: object, name: EventName): Listener[] {
  const listeners = methodOf(Object(emitter) as object, 'listeners');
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
  const own = methodOf(Object(emitter) as object, 'getMaxListeners');
  return (own ? own() : (askRuntime('getMaxListeners', emitter)?.(emitter) ?? 0)) as number;
}

/** Sets the leak threshold of some emitters, or with none the default. */
export function setMaxListeners(
  limit: number = Native.defaultMaxListeners,
  ...emitters: object[]
): void {
  assertNonNegative(limit, 'limit');
  if (emitters.length === 0) Native.defaultMaxListeners = limit;
  const setters = emitters.map((emitter): Listener => {
    const own = methodOf(Object(emitter) as object, 'setMaxListeners');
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
