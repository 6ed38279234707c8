/** A drop-in for `tseep` 1.3. */
import type { DefaultEvents, HasEvents, Listener as AnyListener } from '@eventable-kit/core';
import {
  addOnceQuietly,
  addQuietly,
  clearQuietly,
  countAt,
  envelopeFor,
  initialise,
  keepName,
  listenersAt,
  removeQuietly,
} from '@eventable-kit/core/internal';
import { equip, native } from '../shared/emitters';
import { emit } from '../shared/emit-quietly';
import { assertListener } from '../shared/guards';
import { addedAt, isOnce, onceWrapper, remove, unchecked, where } from '../shared/registrations';
import { defineEventsCount } from '../shared/views';

export type Listener = (...args: DefaultEvents[string][]) => Promise<unknown> | void;
export type DefaultEventMap = Record<string | symbol, Listener>;

export interface IEventEmitter<Events extends DefaultEventMap = DefaultEventMap> {
  emit<Name extends keyof Events>(name: Name, ...args: Parameters<Events[Name]>): boolean;
  on<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  once<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  addListener<Name extends keyof Events>(
    name: Name,
    listener: Events[Name],
    argumentCount?: number,
  ): this;
  prependListener<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  prependOnceListener<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  off<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  removeListener<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
  removeAllListeners(name?: keyof Events): this;
  listeners<Name extends keyof Events>(name: Name): Events[Name][];
  rawListeners<Name extends keyof Events>(name: Name): Events[Name][];
  listenerCount(name: keyof Events): number;
  eventNames(): (string | symbol)[];
  setMaxListeners(limit: number): this;
  getMaxListeners(): number;
}

export interface EventEmitter<Events extends DefaultEventMap = DefaultEventMap>
  extends IEventEmitter<Events>, HasEvents<Events> {
  maxListeners: number;
  /** How many events have listeners. */
  readonly _eventsCount: number;
  hasListeners(name: keyof Events): boolean;
  addListenerBound<Name extends keyof Events>(
    name: Name,
    listener: Events[Name],
    context?: unknown,
    argumentCount?: number,
  ): this;
  removeListenerBound<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
}

/** Set on an emitter that has had a once-listener. The others need not keep the two kinds apart. */
const MIXED = Symbol('mixed');

interface Self {
  maxListeners: number;
  [MIXED]?: boolean;
}

function checkLimit(emitter: Self, name: unknown, count: number): void {
  if (count > 1 && count >= emitter.maxListeners)
    console.warn(`Maximum event listeners for "${String(name)}" event!`);
}

function firstOnceIndex(emitter: object, name: unknown): number {
  const list = listenersAt(emitter, name);
  const index = list.findIndex(isOnce);
  return index < 0 ? list.length : index;
}

/** tseep calls an event's once-listeners after all its others. */
function addRegular(emitter: Self, name: unknown, raw: AnyListener): void {
  if (!emitter[MIXED]) return checkLimit(emitter, name, addQuietly(emitter, name, raw));
  const index = firstOnceIndex(emitter, name);
  addQuietly(emitter, name, raw, index);
  checkLimit(emitter, name, index + 1);
}

function addListener(this: Self, name: unknown, listener: unknown): Self {
  assertListener(listener);
  addRegular(this, name, listener);
  return this;
}

/** It removes one registration of each kind. */
function removeListener(this: Self, name: unknown, listener: AnyListener): Self {
  if (typeof listener !== 'function') return this;
  if (!this[MIXED]) remove(this, name, listener);
  else
    for (const once of [false, true])
      removeQuietly(
        this,
        name,
        listener,
        where((added) => !!added.once === once),
      );
  return this;
}

const own: Record<string, AnyListener> = {
  emit,
  on: addListener,
  addListener,
  off: removeListener,
  removeListener,
  once(this: Self, name: unknown, listener: unknown): Self {
    this[MIXED] = true;
    addOnceQuietly(this, name, unchecked(listener));
    return this;
  },
  prependListener(this: Self, name: unknown, listener: unknown): Self {
    assertListener(listener);
    const count = addQuietly(this, name, listener, 0);
    checkLimit(this, name, this[MIXED] ? firstOnceIndex(this, name) : count);
    return this;
  },
  prependOnceListener(this: Self, name: unknown, listener: unknown): Self {
    this[MIXED] = true;
    addQuietly(
      this,
      name,
      onceWrapper(this, name, unchecked(listener)),
      firstOnceIndex(this, name),
    );
    return this;
  },
  addListenerBound(this: Self, name: unknown, listener: unknown, context: unknown = this): Self {
    assertListener(listener);
    addRegular(this, name, envelopeFor(this, name, listener, { context }));
    return this;
  },
  removeListenerBound(this: Self, name: unknown, listener: AnyListener): Self {
    removeQuietly(
      this,
      name,
      listener,
      where((added) => added.context !== undefined),
    );
    return this;
  },
  removeAllListeners(this: Self, name?: unknown): Self {
    if (name === undefined) clearQuietly(this);
    else clearQuietly(this, name);
    return this;
  },
  listeners(this: Self, name: unknown): AnyListener[] {
    return addedAt(this, name);
  },
  hasListeners(this: Self, name: unknown): boolean {
    return countAt(this, name) > 0;
  },
  listenerCount(this: Self, name: unknown): number {
    return countAt(this, name);
  },
  setMaxListeners(this: Self, limit: number): Self {
    this.maxListeners = limit;
    return this;
  },
  getMaxListeners(this: Self): number {
    return this.maxListeners;
  },
};

function defineClass(): unknown {
  function EventEmitter(this: Self): void {
    initialise(this);
    this.maxListeners = Infinity;
  }
  const { eventNames, rawListeners } = native;
  equip(EventEmitter, own, { maxListeners: 0 });
  Object.assign(EventEmitter.prototype as object, { eventNames, rawListeners });
  defineEventsCount(EventEmitter.prototype);
  return keepName('EventEmitter', EventEmitter);
}

export const EventEmitter = defineClass() as {
  new <Events extends DefaultEventMap = DefaultEventMap>(): EventEmitter<Events>;
};
