/** A drop-in for `events` 3.3: the native `EventEmitter`, with that package's statics and errors. */
import {
  EventEmitter as Native,
  type DefaultEvents,
  type Emitter,
  type EmitterOptions,
  type EventEmitterConstructor,
} from '@eventable-kit/core';
import { initialise, keepName, type Method } from '@eventable-kit/core/internal';
import { equip, native } from '../shared/emitters';
import { defineEvents, defineEventsCount } from '../shared/views';
import {
  addAbortListener,
  getEventListeners,
  getMaxListeners,
  on,
  once,
  setMaxListeners,
} from './statics';

export { addAbortListener, getEventListeners, getMaxListeners, on, once, setMaxListeners };

const { on: nativeOn, once: nativeOnce, off: nativeOff } = native;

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

const overrides: Record<string, Method> = {
  on: addListener,
  addListener,
  off: removeListener,
  removeListener,
  once(this: object, name: unknown, listener: unknown): unknown {
    return nativeOnce.call(this, name, checked(listener));
  },
  prependListener(this: object, name: unknown, listener: unknown): unknown {
    return native.prependListener.call(this, name, checked(listener));
  },
  prependOnceListener(this: object, name: unknown, listener: unknown): unknown {
    return native.prependOnceListener.call(this, name, checked(listener));
  },
  setMaxListeners(this: object, limit: unknown): unknown {
    return native.setMaxListeners.call(this, checkedLimit(limit, 'n'));
  },
};

/** Counts an emitter's listeners for one event. */
export const listenerCount: EventEmitterConstructor['listenerCount'] = (emitter, name) =>
  Native.listenerCount(emitter, name);

/** The module, which is also the class. */
export interface EventsModule extends EventEmitterConstructor {
  EventEmitter: EventsModule;
  once: typeof once;
  on: typeof on;
  addAbortListener: typeof addAbortListener;
  getEventListeners: typeof getEventListeners;
  getMaxListeners: typeof getMaxListeners;
  setMaxListeners: typeof setMaxListeners;
  init(this: object, options?: EmitterOptions): void;
}

function defineClass(): EventsModule {
  // Its `length` is 0 like the original's, or Angular's injector would refuse a service that extends it.
  function EventEmitter(this: object, options: EmitterOptions | undefined = undefined): void {
    EventEmitter.init.call(this, options);
  }
  // As in Node, any other option is ignored: streams pass theirs on.
  EventEmitter.init = function (this: object, options?: EmitterOptions): void {
    initialise(this);
    const captureRejections = options?.captureRejections || Native.captureRejections;
    if (captureRejections) Native.call(this, { captureRejections });
  };
  keepName('EventEmitter', EventEmitter);
  Object.setPrototypeOf(EventEmitter, Native);
  Object.setPrototypeOf(EventEmitter.prototype, Native.prototype as object);
  Object.assign(EventEmitter.prototype as object, native);
  equip(EventEmitter, overrides, { logger: { warn: (warning) => console.warn(warning) } });
  defineEvents(EventEmitter.prototype, (raw) => raw);
  defineEventsCount(EventEmitter.prototype);
  // Under CommonJS the class is the module, and a compiled `import` may copy only its own properties.
  for (const key of ['errorMonitor', 'captureRejectionSymbol', 'captureRejections']) {
    Object.defineProperty(EventEmitter, key, Object.getOwnPropertyDescriptor(Native, key)!);
  }
  const statics = {
    addAbortListener,
    getEventListeners,
    getMaxListeners,
    on,
    once,
    setMaxListeners,
  };
  return Object.defineProperty(
    Object.assign(EventEmitter, { EventEmitter, listenerCount }, statics),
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

// As in `node:events`, these are the values at the time of loading. To change one, set it on the class.
export const init: EventsModule['init'] = EventEmitter.init;
export const captureRejections: boolean = EventEmitter.captureRejections;
export const defaultMaxListeners: number = EventEmitter.defaultMaxListeners;
export { captureRejectionSymbol, errorMonitor } from '@eventable-kit/core';
export { EventEmitter };
export default EventEmitter;
