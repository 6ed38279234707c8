/** A drop-in for `uevents` 1.0. */
import type { EventName, Listener } from '@eventable-kit/core';
import {
  addQuietly,
  adopt,
  claimWarning,
  clearQuietly,
  countAt,
  envelopeFor,
  keepName,
  listenersAt,
  listenersFor,
  registrationOf,
  removeFirstQuietly,
  type Method,
} from '@eventable-kit/core/internal';
import { emitBy, namesOf, native } from '../shared/emitters';
import { addedAt, EXACT, remove, unchecked } from '../shared/registrations';

interface Logger {
  warn(...args: unknown[]): unknown;
  trace?(): unknown;
}

interface Options {
  logger?: Logger | undefined;
  maxListeners?: number | undefined;
}

interface EventEmitter {
  readonly maxListeners: number;
  readonly logger: Logger;
  setMaxListeners(limit: number): this;
  setLogger(logger: Logger): this;
  emit(name: EventName, ...args: unknown[]): this | false;
  on(name: EventName, listener: Listener): this;
  addListener(name: EventName, listener: Listener): this;
  once(name: EventName, listener: Listener): this;
  off(name?: EventName, listener?: Listener): this;
  removeListener(name?: EventName, listener?: Listener): this;
  removeAllListeners(name?: EventName): this;
  listeners(name: EventName): Listener[];
  listenerTypes(): string[];
  listenerCount(name?: EventName): number;
  listenerCount(names: readonly EventName[]): number[];
}

interface EventEmitterFunction {
  <Target extends object = object>(
    target?: Target | null,
    options?: Options,
  ): Target & EventEmitter;
  new <Target extends object = object>(
    target?: Target | null,
    options?: Options,
  ): Target & EventEmitter;
  EventEmitter: EventEmitterFunction;
  defaultMaxListeners: number;
  logger: Logger;
  setLogger(logger: Logger): void;
}

function deliver(emitter: object, name: unknown, args: unknown[]): boolean {
  const listeners = listenersFor(emitter, name);
  if (name === 'error' && listeners.length === 0) {
    const [context] = args;
    throw context instanceof Error
      ? context
      : Object.assign(new Error(`Unhandled error event: ${String(context)}`), { context });
  }
  for (const listener of listeners) listener.apply(emitter, args);
  return listeners.length > 0;
}

function subscribe(emitter: EventEmitter, name: EventName, raw: Listener): EventEmitter {
  if (countAt(emitter, 'newListener') > 0)
    emitter.emit('newListener', name, registrationOf(raw).listener);
  const count = addQuietly(emitter, name, raw);
  const { maxListeners, logger } = emitter;
  if (maxListeners > 0 && count > maxListeners && claimWarning(emitter, name)) {
    logger.warn(
      "Possible EventEmitter memory leak detected for '%s' event. %d listeners added. Use emitter.setMaxListeners() to increase limit.",
      name,
      count,
    );
    logger.trace?.();
  }
  return emitter;
}

function announceRemoval(emitter: object, name: unknown, raw: Listener | undefined): void {
  if (raw && countAt(emitter, 'removeListener') > 0)
    (emitter as EventEmitter).emit('removeListener', name, registrationOf(raw).listener);
}

const removeOnce = (emitter: object, name: unknown, raw: Listener): void =>
  announceRemoval(emitter, name, remove(emitter, name, raw));

function unsubscribe(emitter: EventEmitter, name?: EventName, listener?: Listener): void {
  if (name && listener)
    return announceRemoval(emitter, name, removeFirstQuietly(emitter, name, listener, EXACT));
  if (name) {
    if (countAt(emitter, 'removeListener') > 0)
      for (const raw of listenersAt(emitter, name).reverse()) removeOnce(emitter, name, raw);
    return clearQuietly(emitter, name);
  }
  for (const other of namesOf(emitter))
    if (other && other !== 'removeListener') unsubscribe(emitter, other);
  unsubscribe(emitter, 'removeListener');
  clearQuietly(emitter);
}

/** The methods close over their emitter, so they also work when detached from it. */
function methodsFor(emitter: EventEmitter, settings: Options): Record<string, Method> {
  const on = (name: EventName, listener: unknown): unknown =>
    subscribe(emitter, name, unchecked(listener));
  const off = (name?: EventName, listener?: Listener): unknown => {
    unsubscribe(emitter, name, listener);
    return emitter;
  };
  return {
    on,
    addListener: on,
    off,
    removeListener: off,
    removeAllListeners: off,
    once: (name: EventName, listener: unknown) =>
      emitter.on(name, envelopeFor(emitter, name, unchecked(listener), { removeOnce })),
    emit: (name: EventName, ...args: unknown[]) => emitBy(deliver, emitter, name, args) && emitter,
    listeners: (name: EventName) => addedAt(emitter, name),
    listenerTypes: () => namesOf(emitter).filter((name) => typeof name === 'string'),
    listenerCount(names?: EventName | EventName[]): unknown {
      if (Array.isArray(names)) return names.map((name) => countAt(emitter, name));
      return names ? countAt(emitter, names) : native.listenerCount.call(emitter);
    },
    setMaxListeners(limit: number): unknown {
      settings.maxListeners = limit;
      return emitter;
    },
    setLogger(logger: Logger): unknown {
      settings.logger = logger;
      return emitter;
    },
  };
}

function defineFunction(): unknown {
  function EventEmitter(this: unknown, target?: object | null, options?: Options): object {
    const emitter = (target || (this instanceof EventEmitter ? this : {})) as EventEmitter;
    const settings: Options = { logger: options?.logger, maxListeners: options?.maxListeners };
    for (const [name, value] of Object.entries(methodsFor(emitter, settings)))
      Object.defineProperty(emitter, name, { value });
    adopt(emitter, { callsListenersItself: true, maxListeners: 0 });
    return Object.defineProperties(emitter, {
      maxListeners: {
        get: (): unknown =>
          settings.maxListeners === undefined
            ? EventEmitter.defaultMaxListeners
            : settings.maxListeners,
      },
      logger: { get: (): Logger => settings.logger ?? EventEmitter.logger },
    });
  }
  EventEmitter.EventEmitter = EventEmitter as unknown;
  EventEmitter.defaultMaxListeners = 10;
  EventEmitter.logger = console as Logger;
  EventEmitter.setLogger = (logger: Logger): void => {
    EventEmitter.logger = logger;
  };
  return keepName('EventEmitter', EventEmitter);
}

const EventEmitter = defineFunction() as EventEmitterFunction;

export { EventEmitter };
export default EventEmitter;
