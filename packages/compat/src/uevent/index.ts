/** A drop-in for `uevent` 3.0. */
import type { Listener } from '@eventable-kit/core';
import {
  addQuietly,
  addTogether,
  adopt,
  clearQuietly,
  isObject,
  keepName,
  listenersAt,
  listenersFor,
  removeFirstQuietly,
  type Method,
  type Profile,
} from '@eventable-kit/core/internal';
import { emitBy } from '../shared/emitters';
import { isOnce, onceWrapper, remove, unchecked, where } from '../shared/registrations';
import { Event, type Anything } from './event';

export { Event };
export type ValueEvent<Value> = Event & { readonly value: Value };
export interface EventListener {
  handleEvent(event: Event): unknown;
}
export type Callback = (event: Event, ...args: Anything[]) => void;
export type ValueCallback<Value> = (
  event: ValueEvent<Value>,
  value: Value,
  ...args: Anything[]
) => Value;
export type Callbacks = Record<string, Callback | EventListener>;
export type ValueCallbacks<Value> = Record<string, ValueCallback<Value> | EventListener>;

/** Each name with its callback, from space-separated names or from a map. */
function pairsOf(names: string | object, callback: unknown): [string, unknown][] {
  return typeof names === 'object'
    ? Object.entries(names ?? {})
    : names.split(' ').map((name) => [name, callback]);
}

const handlers = new WeakMap<object, Listener>();

/** One function for each `handleEvent` object, so that `off` finds what `on` added. */
function toListener(callback: unknown): Listener {
  if (typeof callback === 'function' || !isObject(callback)) return unchecked(callback);
  if (!handlers.has(callback))
    handlers.set(callback, (event: Event): unknown =>
      (callback as EventListener).handleEvent(event),
    );
  return handlers.get(callback)!;
}

/** The once-callbacks come after the others. If one of them stops the event, the rest are dropped. */
function callAll(emitter: object, event: Event, name: string, args: unknown[]): void {
  for (const raw of listenersFor(emitter, name)) {
    if (!isOnce(raw)) raw.call(emitter, event, ...args);
    if (event.isPropagationStopped()) return;
  }
  for (const raw of listenersAt(emitter, name).filter(isOnce)) {
    if (event.isPropagationStopped()) remove(emitter, name, raw);
    else raw.call(emitter, event, ...args);
  }
}

export class EventEmitter {
  /** Adds callbacks. They run before the event's once-callbacks, whenever those were added. */
  on(names: string | Callbacks, callback?: Callback | EventListener): this;
  on<Value>(
    names: string | ValueCallbacks<Value>,
    callback?: ValueCallback<Value> | EventListener,
  ): this;
  on(names: string | object, callback?: unknown): this {
    addTogether(this, () => {
      for (const [name, each] of pairsOf(names, callback)) addQuietly(this, name, toListener(each));
    });
    return this;
  }

  /** Adds callbacks that the next `trigger` calls and removes. */
  once(names: string | Callbacks, callback?: Callback | EventListener): this {
    addTogether(this, () => {
      for (const [name, each] of pairsOf(names, callback))
        addQuietly(this, name, onceWrapper(this, name, toListener(each)));
    });
    return this;
  }

  /** Removes callbacks, whole events, or with no argument everything. */
  off(names?: string | Callbacks, callback?: Callback | EventListener): this;
  off<Value>(
    names?: string | ValueCallbacks<Value>,
    callback?: ValueCallback<Value> | EventListener,
  ): this;
  off(names?: string | object, callback?: unknown): this {
    if (!names && names !== null) clearQuietly(this);
    for (const [name, each] of names ? pairsOf(names, callback) : []) {
      if (!each && typeof names === 'string') clearQuietly(this, name);
      const listener = toListener(each);
      for (const once of [false, true])
        removeFirstQuietly(
          this,
          name,
          listener,
          where((added) => !!added.once === once),
        );
    }
    return this;
  }

  /** Calls the callbacks with `(event, ...args)`, and returns the event. */
  trigger(name: string, ...args: unknown[]): Event {
    const event = new Event(this, name, args);
    const deliver = (): void => callAll(this, event, name, args);
    emitBy(deliver, this, name, args);
    return event;
  }

  /** Passes a value through the callbacks, and returns the last. */
  change<Value>(name: string, value: Value, ...args: unknown[]): Value {
    const event = Object.assign(new Event(this, name, args), { value });
    for (const raw of listenersAt(this, name)) {
      if (!isOnce(raw) && !event.isPropagationStopped())
        event.value = raw.call(this, event, event.value, ...args) as Value;
    }
    return event.value;
  }
}
keepName('EventEmitter', EventEmitter);

const profile: Profile = {
  callsListenersItself: true,
  maxListeners: 0,
  names: { emit: 'trigger' },
};
adopt(EventEmitter.prototype, profile);

/** Puts the five methods on an object, or on a class's prototype, and returns that. */
export function mixin<Target extends object>(target: Target): Target {
  const holder = (
    typeof target === 'function' ? Reflect.get(target, 'prototype') : target
  ) as Record<string, Method>;
  for (const name of ['on', 'off', 'once', 'trigger', 'change'])
    holder[name] = Reflect.get(EventEmitter.prototype, name) as Method;
  adopt(holder, profile);
  return holder as Target;
}
