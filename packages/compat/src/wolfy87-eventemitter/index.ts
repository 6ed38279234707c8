/** A drop-in for `wolfy87-eventemitter` 5.2. */
import type { Listener } from '@eventable-kit/core';
import {
  addQuietly,
  addTogether,
  clearQuietly,
  findListener,
  isObject,
  isPattern,
  keepName,
  listenersAt,
  patternMatches,
  registrationOf,
  type Method,
} from '@eventable-kit/core/internal';
import { emitBy, equip, namesOf } from '../shared/emitters';
import { EXACT, onceWrapper, remove } from '../shared/registrations';

type Selector = string | RegExp;
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the original's types take `Function`
type Callback = Function;

declare namespace EventEmitter {
  interface ListenerRecord {
    listener: Callback;
    once: boolean;
  }
  type MultipleEvents = Record<string, Callback | Callback[]>;
}
type Records = EventEmitter.ListenerRecord[];
/** The original gives records too, but its types call them functions, and programs rely on both. */
type DeclaredRecords = (EventEmitter.ListenerRecord & Callback)[];

interface EventEmitter {
  getListeners(name: string): DeclaredRecords;
  getListeners(pattern: RegExp): Record<string, DeclaredRecords & Callback>;
  getListenersAsObject(selector: Selector): Record<string, DeclaredRecords & Callback>;
  flattenListeners(records: readonly { listener: Callback }[]): Callback[];
  addListener(selector: Selector, listener: Callback | EventEmitter.ListenerRecord): this;
  on(selector: Selector, listener: Callback): this;
  addOnceListener(selector: Selector, listener: Callback): this;
  once(selector: Selector, listener: Callback): this;
  removeListener(selector: Selector, listener: Callback): this;
  off(selector: Selector, listener: Callback): this;
  addListeners(selector: Selector | EventEmitter.MultipleEvents, listeners?: Callback[]): this;
  removeListeners(selector: Selector | EventEmitter.MultipleEvents, listeners?: Callback[]): this;
  manipulateListeners(
    removes: boolean,
    selector: Selector | EventEmitter.MultipleEvents,
    listeners?: Callback[],
  ): this;
  defineEvent(name: string): this;
  defineEvents(names: readonly string[]): this;
  removeEvent(selector?: Selector): this;
  removeAllListeners(selector?: Selector): this;
  emitEvent(selector: Selector, args?: ArrayLike<unknown>): this;
  trigger(selector: Selector, args?: ArrayLike<unknown>): this;
  emit(selector: Selector, ...args: unknown[]): this;
  setOnceReturnValue(value: unknown): this;
}

/** What the engine does not keep: the names that exist with no listener, and the removal value. */
interface Extras {
  defined: Record<string, true>;
  onceReturnValue: unknown;
}

const extras = new WeakMap<object, Extras>();

function extrasOf(emitter: object): Extras {
  if (!extras.has(emitter))
    extras.set(emitter, {
      defined: Object.create(null) as Extras['defined'],
      onceReturnValue: true,
    });
  return extras.get(emitter)!;
}

/** The defined names that a RegExp matches. Naming an event defines it. */
function select(emitter: object, selector: Selector): string[] {
  const { defined } = extrasOf(emitter);
  if (!isPattern(selector)) {
    defined[selector] = true;
    return [selector];
  }
  for (const name of namesOf(emitter)) defined[name as string] = true;
  return Object.keys(defined).filter((name) => patternMatches(selector, name));
}

function recordsOf(emitter: object, name: string): Records {
  return listenersAt(emitter, name)
    .map(registrationOf)
    .map(({ listener, once }) => ({ listener, once: !!once }));
}

/** The once-listeners that have run. An emit that began earlier still has them in its list. */
const spent = new WeakSet<Listener>();

/** A listener that is done leaves every event that the selector matches. */
function call(emitter: EventEmitter, selector: Selector, raw: Listener, args: unknown[]): void {
  const { listener, once } = registrationOf(raw);
  if (once) {
    if (spent.has(raw)) return;
    spent.add(raw);
    emitter.removeListener(selector, listener);
  }
  const result = (once ? listener : raw).apply(emitter, args);
  if (result === extrasOf(emitter).onceReturnValue) emitter.removeListener(selector, listener);
}

/** Another name for a method, which follows an override of it. */
function aliasOf(name: keyof EventEmitter): Method {
  return function (this: Record<string, Method>, ...args: unknown[]): unknown {
    return this[name]!(...args);
  };
}

const own: Record<string, Method> & ThisType<EventEmitter> = {
  on: aliasOf('addListener'),
  once: aliasOf('addOnceListener'),
  off: aliasOf('removeListener'),
  trigger: aliasOf('emitEvent'),
  removeAllListeners: aliasOf('removeEvent'),

  getListeners(selector: Selector): unknown {
    const records = this.getListenersAsObject(selector);
    return isPattern(selector) ? records : records[selector];
  },
  getListenersAsObject(selector: Selector): unknown {
    return Object.fromEntries(select(this, selector).map((name) => [name, recordsOf(this, name)]));
  },
  flattenListeners(records: Records): unknown {
    return records.map((record) => record.listener);
  },
  addListener(
    selector: Selector,
    given: Listener | { listener?: unknown; once?: unknown },
  ): unknown {
    const isRecord = isObject(given) && typeof given !== 'function';
    const listener = isRecord ? given.listener : given;
    if (typeof listener !== 'function') throw new TypeError('listener must be a function');
    addTogether(this, () => {
      for (const name of select(this, selector)) {
        if (!isRecord && findListener(this, name, listener as Listener, EXACT)) continue;
        addQuietly(
          this,
          name,
          isRecord && given.once === true
            ? onceWrapper(this, name, listener as Listener)
            : (listener as Listener),
        );
      }
    });
    return this;
  },
  addOnceListener(selector: Selector, listener: Listener): unknown {
    return this.addListener(selector, { listener, once: true });
  },
  removeListener(selector: Selector, listener: unknown): unknown {
    for (const name of select(this, selector))
      if (typeof listener === 'function') remove(this, name, listener as Listener);
    return this;
  },
  addListeners(selector: Selector, listeners?: Callback[]): unknown {
    return this.manipulateListeners(false, selector, listeners);
  },
  removeListeners(selector: Selector, listeners?: Callback[]): unknown {
    return this.manipulateListeners(true, selector, listeners);
  },
  manipulateListeners(
    removes: boolean,
    selector: Selector | EventEmitter.MultipleEvents,
    listeners: Callback[],
  ): unknown {
    const isMap = typeof selector === 'object' && !isPattern(selector);
    const pairs = isMap
      ? Object.entries(selector).filter(([, value]) => value)
      : [[selector, Array.from(listeners)] as const];
    addTogether(this, () => {
      for (const [name, value] of pairs) {
        // The original goes through a list from its end.
        for (const listener of [value].flat().reverse())
          this[removes ? 'removeListener' : 'addListener'](name, listener);
      }
    });
    return this;
  },
  defineEvent(name: string): unknown {
    select(this, name);
    return this;
  },
  defineEvents(names: string[]): unknown {
    for (const name of Array.from(names)) this.defineEvent(name);
    return this;
  },
  removeEvent(selector?: Selector): unknown {
    const selectsSome = typeof selector === 'string' || isPattern(selector);
    for (const name of select(this, selectsSome ? selector : /(?:)/)) {
      clearQuietly(this, name);
      Reflect.deleteProperty(extrasOf(this).defined, name);
    }
    if (!selectsSome) clearQuietly(this);
    return this;
  },
  emitEvent(selector: Selector, args?: ArrayLike<unknown>): unknown {
    const deliver = (emitter: object, name: unknown, given: unknown[]): void => {
      for (const raw of listenersAt(emitter, name)) call(this, selector, raw, given);
    };
    for (const name of select(this, selector)) emitBy(deliver, this, name, Array.from(args ?? []));
    return this;
  },
  emit(selector: Selector, ...args: unknown[]): unknown {
    return this.emitEvent(selector, args);
  },
  setOnceReturnValue(value: unknown): unknown {
    extrasOf(this).onceReturnValue = value;
    return this;
  },
};

function defineClass(): unknown {
  function EventEmitter(): void {}
  equip(EventEmitter, own, { callsListenersItself: true, maxListeners: 0 });
  // A module sets no global, so there is none to give back.
  keepName('EventEmitter', EventEmitter);
  return Object.assign(EventEmitter, { noConflict: (): unknown => EventEmitter });
}

interface EventEmitterClass {
  new (): EventEmitter;
  prototype: EventEmitter;
  noConflict(): EventEmitterClass;
}

const EventEmitter = defineClass() as EventEmitterClass;

export default EventEmitter;
