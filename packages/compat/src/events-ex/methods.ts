import type { Listener } from '@eventable-kit/core';
import {
  addQuietly,
  brand,
  callMethod,
  claimWarning,
  clearQuietly,
  countAt,
  createView,
  envelopeFor,
  isObject,
  isPattern,
  keyOfMethod,
  listenersAt,
  profileOf,
  refuse,
  registrationOf,
  removeQuietly,
  selectorsOf,
  type Method,
  type Profile,
} from '@eventable-kit/core/internal';
import { foreignMethod } from '@eventable-kit/utils/internal';
import { emitBy, hide } from '../shared/emitters';
import { assertCallable } from '../shared/guards';
import { notify, notifyAsync } from './notify';
import type { AsyncOptions, EmitterOptions, Statics } from './types';

/** The options of an emitter or a class, and those of a view that `configure` made. */
export const DEFAULTS: unique symbol = Symbol('defaults');
const OVERRIDES = Symbol('overrides');

interface Self {
  [DEFAULTS]?: EmitterOptions;
  [OVERRIDES]?: AsyncOptions;
}

export const profile: Profile = { callsListenersItself: true, maxListeners: 0 };

/** Refuses the options of later versions, which would otherwise do nothing. */
export function assertSupported(options: unknown): void {
  const { raiseError, signal } = (options ?? {}) as Record<string, unknown>;
  if (raiseError === undefined && signal === undefined) return;
  const [option, fix] =
    signal === undefined
      ? ['raiseError', "Listen for 'error', or use the native EventEmitter, whose emit throws"]
      : ['signal', 'Check the signal in a listener, and set this.stopped'];
  refuse(
    'ERR_UNKNOWN_NAME',
    `The ${option} option is newer than events-ex 2.2, which this entry follows. ${fix}.`,
  );
}

/** The priorities that keep a listener before or after all that have no such `index`. */
const ZONES = new Map<unknown, number>([
  ['first', Infinity],
  ['last', -Infinity],
]);

/** The function in each envelope that only holds a zone. */
const zoned = new WeakMap<Listener, Listener>();

/** Adds a listener, and returns how many the event then has. The first to ask for an end keeps it. */
function addAt(emitter: object, name: unknown, listener: Listener, index: unknown): number {
  const priority = ZONES.get(index);
  if (!priority)
    return addQuietly(emitter, name, listener, typeof index === 'number' ? index : undefined);
  // The envelope of a once-listener has its zone already.
  const isBare = registrationOf(listener).listener === listener;
  const raw = isBare ? envelopeFor(emitter, name, listener, { priority }) : listener;
  if (isBare) zoned.set(raw, listener);
  return addQuietly(emitter, name, raw, index === 'last' ? 0 : undefined);
}

/** A string such as `'/^user/i'` is a RegExp too. */
function selectorOf(name: unknown): unknown {
  const [, source, flags] = (typeof name === 'string' && /^\/(.+)\/(\w*)$/s.exec(name)) || [];
  try {
    return source ? new RegExp(source, flags) : name;
  } catch {
    return name;
  }
}

function announce(emitter: object, event: string, name: unknown, listener: unknown): void {
  if (countAt(emitter, event) > 0) callMethod(emitter, 'emit', event, name, listener);
}

/** The emitter's own `on` or `off`, under whatever name it has. */
function boundMethod(emitter: object, name: 'on' | 'off', fallback: Method): Method {
  const key = keyOfMethod(profileOf(emitter), name);
  return (key === undefined ? undefined : foreignMethod(emitter, key)) ?? fallback.bind(emitter);
}

function off(this: object, name: unknown, listener: unknown): object {
  assertCallable(listener);
  const raw = removeQuietly(this, selectorOf(name), listener);
  if (raw) announce(this, 'removeListener', name, registrationOf(listener).listener);
  return this;
}

export function removeAllListeners(this: object, name?: unknown): object {
  if (name !== undefined && name !== null) {
    for (const raw of listenersAt(this, selectorOf(name)).reverse()) off.call(this, name, raw);
    return this;
  }
  const names = selectorsOf(this);
  for (const other of [...names.filter((each) => each !== 'removeListener'), 'removeListener'])
    removeAllListeners.call(this, other);
  clearQuietly(this);
  return this;
}

function warnIfLeaking(emitter: object, name: unknown, count: number, limit: number): void {
  if (limit <= 0 || count <= Math.max(limit, 1) || !claimWarning(emitter, selectorOf(name))) return;
  console.error(
    '(node) warning: possible EventEmitter memory leak detected. %d %s listeners added. Use emitter.setMaxListeners() to increase limit.',
    count,
    name,
  );
  console.trace();
}

function configure(this: Self, options: AsyncOptions): object {
  assertSupported(options);
  return hide(createView(this), OVERRIDES, { ...this[OVERRIDES], ...options });
}

const shared: Record<string, Method> = {
  off,
  removeListener: off,
  removeAllListeners,
  configure,
  parallel(this: Self, resultMode?: AsyncOptions['resultMode']): object {
    return configure.call(this, { asyncMode: 'parallel', resultMode: resultMode || 'last' });
  },
  emit(this: Self, name: unknown, ...args: unknown[]): unknown {
    return emitBy(notify, this, name, args);
  },
  emitAsync(this: Self, name: unknown, ...args: unknown[]): Promise<unknown> {
    return notifyAsync(this, name, args, { ...this[DEFAULTS], ...this[OVERRIDES] });
  },
  setEmitterOptions(this: Self, options: EmitterOptions): object {
    if (!isObject(options)) return this;
    assertSupported(options);
    hide(this, DEFAULTS, { ...this[DEFAULTS], ...options });
    if (options.maxListeners !== undefined)
      foreignMethod(this, 'setMaxListeners')?.(options.maxListeners);
    return this;
  },
  setMaxListeners(this: Self, maxListeners: unknown): object {
    if (typeof maxListeners !== 'number' || !(maxListeners >= 0))
      throw new TypeError('n must be a positive number');
    return hide(this, DEFAULTS, { ...this[DEFAULTS], maxListeners });
  },
  listeners(this: Self, name: unknown): Listener[] {
    return listenersAt(this, selectorOf(name)).map((raw) => zoned.get(raw) ?? raw);
  },
  /** Also the static method, which takes the emitter first. */
  listenerCount(this: Self, first: unknown, second?: unknown): number {
    const isStatic = isObject(first) && !isPattern(first);
    return isStatic ? countAt(first, selectorOf(second)) : countAt(this, selectorOf(first));
  },
};

/** The methods for one class, whose `defaultMaxListeners` they follow. */
export function methodsFor(Class: Partial<Statics>): Record<string, Method> {
  function on(this: Self, name: unknown, listener: unknown, index?: unknown): object {
    assertCallable(listener);
    // As in Node, a function's `listener` property names the function that it stands for.
    const named: unknown = Reflect.get(listener, 'listener');
    announce(this, 'newListener', name, typeof named === 'function' ? named : listener);
    const count = addAt(this, selectorOf(name), listener, index);
    warnIfLeaking(
      this,
      name,
      count,
      this[DEFAULTS]?.maxListeners ?? Class.defaultMaxListeners ?? 0,
    );
    return this;
  }

  function once(this: Self, name: unknown, listener: unknown, index?: unknown): object {
    assertCallable(listener);
    let fired = false;
    const leave = (): unknown => boundMethod(this, 'off', off)(name, raw);
    // Not the engine's own once, which would put the emitter in place of the event as `this`.
    const call = function (this: unknown, ...args: unknown[]): unknown {
      if (fired) return undefined;
      fired = true;
      leave();
      return listener.apply(this, args);
    };
    const raw = envelopeFor(this, name, call, { priority: ZONES.get(index) });
    boundMethod(this, 'on', on)(name, Object.assign(raw, { listener }), index);
    return this;
  }

  return brand({ ...shared, on, addListener: on, once }, profile);
}
