/** A drop-in for `events` 3.3: the native `EventEmitter`, with that package's statics and errors. */
import {
  EventEmitter as Native,
  type DefaultEvents,
  type Emitter,
  type EventEmitterConstructor,
  type EventName,
  type Listener,
} from '@eventable-kit/core';
import { methods } from '@eventable-kit/core/internal';
import { methodOf } from '@eventable-kit/utils/internal';
import { equip, initialise } from '../shared/dialect';

const { on: nativeOn, once: nativeOnce, off: nativeOff } = methods;

function checked(listener: unknown): unknown {
  if (typeof listener === 'function') return listener;
  throw new TypeError(
    `The "listener" argument must be of type Function. Received type ${typeof listener}`,
  );
}

function checkedLimit(limit: unknown, label: string): number {
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new RangeError(
    `The value of "${label}" is out of range. It must be a non-negative number. Received ${String(limit)}.`,
  );
}

// Each drops a third argument, which the native methods would take for options.
function addListener(this: object, name: unknown, listener: unknown): unknown {
  return nativeOn.call(this, name, checked(listener));
}

function removeListener(this: object, name: unknown, listener: unknown): unknown {
  return nativeOff.call(this, name, checked(listener));
}

const overrides: Record<string, Listener> = {
  on: addListener,
  addListener,
  off: removeListener,
  removeListener,
  once(this: object, name: unknown, listener: unknown): unknown {
    return nativeOnce.call(this, name, checked(listener));
  },
  prependListener(this: object, name: unknown, listener: unknown): unknown {
    return methods.prependListener.call(this, name, checked(listener));
  },
  prependOnceListener(this: object, name: unknown, listener: unknown): unknown {
    return methods.prependOnceListener.call(this, name, checked(listener));
  },
  setMaxListeners(this: object, limit: unknown): unknown {
    return methods.setMaxListeners.call(this, checkedLimit(limit, 'n'));
  },
};

/** A promise of an event's arguments, which an `error` event rejects. It also takes an `EventTarget`. */
export function once(emitter: object, name: EventName): Promise<Parameters<Listener>> {
  return new Promise((resolve, reject) => {
    if (methodOf(Object(emitter) as object, 'on'))
      return onceOnEmitter(emitter as Emitter, name, resolve, reject);
    if (!methodOf(Object(emitter) as object, 'addEventListener')) {
      throw new TypeError(
        `The "emitter" argument must be of type EventEmitter. Received type ${typeof emitter}`,
      );
    }
    const target = emitter as EventTarget;
    target.addEventListener(name as string, function hear(event) {
      target.removeEventListener(name as string, hear);
      resolve([event]);
    });
  });
}

function onceOnEmitter(
  emitter: Emitter,
  name: EventName,
  resolve: Listener,
  reject: Listener,
): void {
  const succeed = (...args: unknown[]): void => {
    emitter.removeListener('error', fail);
    resolve(args);
  };
  const fail = (error: unknown): void => {
    emitter.removeListener(name, succeed);
    reject(error);
  };
  emitter.once(name, succeed);
  if (name !== 'error') emitter.once('error', fail);
}

/** Counts an emitter's listeners for one event. */
export const listenerCount: EventEmitterConstructor['listenerCount'] = (emitter, name) =>
  Native.listenerCount(emitter, name);

/** The module, which is also the class. */
export interface EventsModule extends EventEmitterConstructor {
  EventEmitter: EventsModule;
  once: typeof once;
  init(this: object): void;
}

function defineClass(): EventsModule {
  function EventEmitter(this: object): void {
    EventEmitter.init.call(this);
  }
  EventEmitter.init = function (this: object): void {
    initialise(this);
  };
  Object.setPrototypeOf(EventEmitter, Native);
  Object.setPrototypeOf(EventEmitter.prototype, Native.prototype as object);
  Object.assign(EventEmitter.prototype as object, methods);
  equip(EventEmitter, overrides, { logger: { warn: (warning) => console.warn(warning) } });
  return Object.defineProperty(
    Object.assign(EventEmitter, { EventEmitter, once, listenerCount }),
    'defaultMaxListeners',
    {
      enumerable: true,
      get: (): number => Native.defaultMaxListeners,
      set(limit: unknown): void {
        Native.defaultMaxListeners = checkedLimit(limit, 'defaultMaxListeners');
      },
    },
  ) as object as EventsModule;
}

const EventEmitter: EventsModule = defineClass();
type EventEmitter<Events = DefaultEvents> = Emitter<Events>;
declare namespace EventEmitter {
  type EventEmitter<Events = DefaultEvents> = Emitter<Events>;
  type Listener = (...args: DefaultEvents[string][]) => void;
}

export { EventEmitter };
export default EventEmitter;
