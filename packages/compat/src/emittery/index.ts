/** A drop-in for `emittery` 1.2. */
import type { AnyClass, DefaultEvents } from '@eventable-kit/core';
import {
  addQuietly,
  addTogether,
  adopt,
  assertSignal,
  clearQuietly,
  countAt,
  isEventName,
  keepName,
  toArray,
  type Deliver,
  type Method,
} from '@eventable-kit/core/internal';
import { Scope } from '@eventable-kit/utils/internal';
import { debugging, isDebugEnabled, logToConsole } from './debug';
import { ANY, deliverInTurn, deliverTogether, has, isMeta, iteratorOf } from './delivery';
import {
  assertEventName,
  assertFree,
  assertListener,
  checkedMethods,
  checkedNames,
} from './guards';
import {
  listenerAdded,
  listenerRemoved,
  type AnyListener,
  type DataListener,
  type DatalessNames,
  type OneOrMore,
  type DebugLogger,
  type DebugOptions,
  type EmitteryOncePromise,
  type EventName,
  type ListenerChangedData,
  type OmnipresentEventData,
  type Options,
  type UnsubscribeFunction,
} from './types';
import { emitBy, native } from '../shared/emitters';
import { remove } from '../shared/registrations';

export type {
  DebugLogger,
  DebugOptions,
  EmitteryOncePromise,
  EventName,
  ListenerChangedData,
  OmnipresentEventData,
  Options,
  UnsubscribeFunction,
};

interface Loose {
  emit(name: unknown, data: unknown): Promise<void>;
  logIfDebugEnabled(type: string, name?: unknown, data?: unknown): void;
}

/** Only the emitter itself may emit a meta event. */
let announcing = false;

function announce(emitter: object, name: symbol, data: object): void {
  announcing = true;
  try {
    void (emitter as Loose).emit(name, data);
  } finally {
    announcing = false;
  }
}

function start(
  emitter: Loose,
  type: string,
  deliver: Deliver<Promise<void>>,
  name: unknown,
  data: unknown[],
): Promise<void> {
  try {
    assertEventName(name);
    if (isMeta(name) && !announcing)
      throw new TypeError('`eventName` cannot be meta event `listenerAdded` or `listenerRemoved`');
    emitter.logIfDebugEnabled(type, name, data[0]);
    return isMeta(name) ? deliver(emitter, name, data) : emitBy(deliver, emitter, name, data);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** A function that unsubscribes, which the signal calls too. */
function unsubscriber(
  emitter: object,
  off: () => void,
  signal: AbortSignal | undefined,
): UnsubscribeFunction {
  if (!signal) return off;
  const scope = new Scope(emitter);
  const unsubscribe = (): void => {
    scope.close();
    off();
  };
  scope.onAbort(signal, unsubscribe);
  return unsubscribe;
}

class Emittery<
  Events = Record<EventName, DefaultEvents[string]>,
  AllEvents = Events & OmnipresentEventData,
  Dataless = DatalessNames<Events>,
> {
  declare static readonly listenerAdded: typeof listenerAdded;
  declare static readonly listenerRemoved: typeof listenerRemoved;
  /** The original is an ES module, so code that requires it reads `.default`. */
  declare static readonly default: typeof Emittery;

  static get isDebugEnabled(): boolean {
    return isDebugEnabled();
  }

  static set isDebugEnabled(enabled: boolean) {
    debugging.everywhere = enabled;
  }

  /** A class decorator that forwards the methods to an `Emittery` kept under `property`. */
  static mixin(
    property: string | symbol,
    methodNames?: readonly string[],
  ): <Class extends AnyClass>(Class: Class) => Class {
    const names = checkedMethods(methodNames, allMethods);
    return (Class) => {
      if (typeof Class !== 'function') throw new TypeError('`target` must be function');
      const prototype = Class.prototype as object;
      assertFree(prototype, names);
      Object.defineProperty(prototype, property, {
        get(this: object): unknown {
          return Reflect.get(
            Object.defineProperty(this, property, { value: new Emittery() }),
            property,
          );
        },
      });
      for (const name of names) {
        Object.defineProperty(prototype, name, {
          value(this: Record<PropertyKey, Record<string, Method>>, ...args: unknown[]): unknown {
            return this[property]![name]!(...args);
          },
        });
      }
      return Class;
    };
  }

  declare readonly '~events'?: {
    readonly map: { [Name in keyof Events]: [eventData: Events[Name]] };
  };
  debug: DebugOptions<Events>;

  constructor(options: Options<Events> = {}) {
    const debug: { enabled?: boolean; logger?: unknown } = options.debug ?? {};
    debug.enabled ??= false;
    debug.logger ||= logToConsole;
    this.debug = debug as DebugOptions<Events>;
  }

  on<Name extends keyof AllEvents>(
    names: OneOrMore<Name>,
    listener: DataListener<AllEvents[Name]>,
    options: { signal?: AbortSignal } = {},
  ): UnsubscribeFunction {
    assertListener(listener);
    if (options.signal) assertSignal(options.signal, 'signal');
    addTogether(this, () => {
      for (const eventName of checkedNames(names)) {
        if (!has(this, eventName, listener)) addQuietly(this, eventName, listener);
        this.logIfDebugEnabled('subscribe', eventName);
        if (!isMeta(eventName)) announce(this, listenerAdded, { eventName, listener });
      }
    });
    return unsubscriber(this, () => this.off(names, listener), options.signal);
  }

  off<Name extends keyof AllEvents>(
    names: OneOrMore<Name>,
    listener: DataListener<AllEvents[Name]>,
  ): void {
    assertListener(listener);
    for (const eventName of checkedNames(names)) {
      remove(this, eventName, listener);
      this.logIfDebugEnabled('unsubscribe', eventName);
      if (!isMeta(eventName)) announce(this, listenerRemoved, { eventName, listener });
    }
  }

  once<Name extends keyof AllEvents>(
    names: OneOrMore<Name>,
    predicate?: (eventData: AllEvents[Name]) => boolean,
  ): EmitteryOncePromise<AllEvents[Name]> {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw new TypeError('predicate must be a function');
    let off!: UnsubscribeFunction;
    const promise = new Promise<AllEvents[Name]>((resolve) => {
      off = this.on(names, (data) => {
        if (predicate && !predicate(data)) return;
        off();
        resolve(data);
      });
    });
    return Object.assign(promise, { off });
  }

  events<Name extends keyof Events>(names: OneOrMore<Name>): AsyncIterableIterator<Events[Name]> {
    return iteratorOf(this, checkedNames(names));
  }

  emit<Name extends Dataless>(name: Name): Promise<void>;
  emit<Name extends keyof Events>(name: Name, eventData: Events[Name]): Promise<void>;
  emit(name: unknown, ...data: unknown[]): Promise<void> {
    return start(this, 'emit', deliverTogether, name, data);
  }

  emitSerial<Name extends Dataless>(name: Name): Promise<void>;
  emitSerial<Name extends keyof Events>(name: Name, eventData: Events[Name]): Promise<void>;
  emitSerial(name: unknown, ...data: unknown[]): Promise<void> {
    return start(this, 'emitSerial', deliverInTurn, name, data);
  }

  onAny(
    listener: AnyListener<Events>,
    options: { signal?: AbortSignal } = {},
  ): UnsubscribeFunction {
    assertListener(listener);
    if (options.signal) assertSignal(options.signal, 'signal');
    this.logIfDebugEnabled('subscribeAny');
    if (!has(this, ANY, listener)) addQuietly(this, ANY, listener);
    announce(this, listenerAdded, { listener });
    return unsubscriber(this, () => this.offAny(listener), options.signal);
  }

  anyEvent(): AsyncIterableIterator<[keyof Events, Events[keyof Events]]> {
    return iteratorOf(this, [ANY]);
  }

  offAny(listener: AnyListener<Events>): void {
    assertListener(listener);
    this.logIfDebugEnabled('unsubscribeAny');
    announce(this, listenerRemoved, { listener });
    remove(this, ANY, listener);
  }

  // These two take a type argument, as the original's do. If it typed `names`, a union of emitters could not call them.
  clearListeners<_Name>(names?: OneOrMore<keyof Events>): void {
    for (const name of toArray<unknown>(names)) {
      this.logIfDebugEnabled('clear', name);
      if (isEventName(name)) clearQuietly(this, name);
      else clearQuietly(this);
    }
  }

  listenerCount<_Name>(names?: OneOrMore<keyof Events>): number {
    return toArray<unknown>(names).reduce<number>((sum, name) => {
      if (name === undefined) return sum + (native.listenerCount.call(this) as number);
      assertEventName(name);
      return sum + countAt(this, name) + countAt(this, ANY);
    }, 0);
  }

  bindMethods(target: Record<string, unknown>, methodNames?: readonly string[]): void {
    if (typeof target !== 'object' || target === null)
      throw new TypeError('`target` must be an object');
    const names = checkedMethods(methodNames, allMethods);
    assertFree(target, names);
    for (const name of names)
      Object.defineProperty(target, name, {
        value: (Reflect.get(this, name) as Method).bind(this),
      });
  }

  logIfDebugEnabled(type: string, name?: unknown, data?: unknown): void {
    if (this.debug.enabled || Emittery.isDebugEnabled)
      (this.debug.logger as Method)(type, this.debug.name, name, data);
  }
}

const allMethods = Object.getOwnPropertyNames(Emittery.prototype).filter(
  (name) => name !== 'constructor',
);

keepName('Emittery', Emittery);
adopt(Emittery.prototype, {
  callsListenersItself: true,
  catchAll: ANY,
  maxListeners: 0,
  names: { on: 'on', off: 'off', removeListener: 'off', emit: 'emit' },
});
Object.defineProperties(Emittery, {
  listenerAdded: { value: listenerAdded, enumerable: true },
  listenerRemoved: { value: listenerRemoved, enumerable: true },
  default: { value: Emittery },
});

// Under `require` the class is the module, so it has to carry the types too.
declare namespace Emittery {
  export type {
    DebugLogger,
    DebugOptions,
    EmitteryOncePromise,
    EventName,
    ListenerChangedData,
    OmnipresentEventData,
    Options,
    UnsubscribeFunction,
  };
}

export default Emittery;
