/** A drop-in for `@silvermine/event-emitter` 2.0. */
import type { Listener } from '@eventable-kit/core';
import {
  assertFunction,
  assertType,
  clearAll,
  clearEvent,
  findStore,
  listenersFor,
  matches,
  toArray,
  wrap,
  type RawListener,
} from '@eventable-kit/core/internal';
import { brand, emitBy } from '../shared/dialect';
import { add, onceWrapper, registered, remove, removeEvery } from '../shared/registrations';

type Names = string | readonly string[];

export interface IEventEmitter {
  /** Keeps one registration for each listener and context. Adding it again moves it last. */
  on(names: Names, listener: Listener, context?: unknown): this;
  /** Adds nothing if the listener is already registered under that context. */
  once(name: string, listener: Listener, context?: unknown): this;
  /** Removes everything, an event's listeners, a listener under every context, or one pair. */
  off(names?: Names, listener?: Listener, context?: unknown): this;
  /** Queues each current listener in a microtask of its own. */
  emit(names: Names, ...args: unknown[]): this;
}

function checkedNames(names: unknown): readonly unknown[] {
  const list = toArray(names);
  assertType(
    list.every((name) => typeof name === 'string'),
    names,
    'event names',
    'a string or an array of strings',
  );
  return list;
}

function isPair(listener: Listener, context: unknown): (raw: RawListener) => boolean {
  return (raw) => matches(raw, listener) && raw.context === context;
}

function deliver(emitter: object, name: unknown, args: unknown[]): void {
  for (const raw of listenersFor(findStore(emitter), name) as RawListener[]) {
    void Promise.resolve().then(() => {
      if (!raw.once) return void raw(...args);
      // A once-listener runs only if it is still there to be removed at its turn.
      if (remove(emitter, name, raw)) raw.listener!.apply(raw.context, args);
    });
  }
}

/** The four methods, for `Object.assign` or `Object.create`. */
export const EventEmitterMixin: IEventEmitter = brand(
  {
    on(this: IEventEmitter, names: Names, listener: Listener, context?: unknown): IEventEmitter {
      const list = checkedNames(names);
      assertFunction(listener);
      for (const name of list) {
        removeEvery(this, name, isPair(listener, context));
        add(this, name, context === undefined ? listener : wrap(this, name, listener, context));
      }
      return this;
    },
    once(this: IEventEmitter, name: string, listener: Listener, context?: unknown): IEventEmitter {
      assertType(typeof name === 'string', name, 'event name', 'a string');
      assertFunction(listener);
      if (!registered(this, name).some(isPair(listener, context)))
        add(this, name, onceWrapper(this, name, listener, context));
      return this;
    },
    off(this: IEventEmitter, names?: Names, listener?: Listener, context?: unknown): IEventEmitter {
      if (names === undefined) clearAll(findStore(this));
      for (const name of toArray(names ?? [])) {
        if (!listener) clearEvent(findStore(this), name);
        else removeEvery(this, name, (raw) => matches(raw, listener, context));
      }
      return this;
    },
    emit(this: IEventEmitter, names: Names, ...args: unknown[]): IEventEmitter {
      for (const name of checkedNames(names)) emitBy(deliver, this, name, args);
      return this;
    },
  },
  { dialect: true },
);
