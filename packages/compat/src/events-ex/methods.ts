import type { Listener } from '@eventable-kit/core';
import {
  announce,
  channelsOf,
  clearAll,
  findStore,
  isObject,
  isPattern,
  STATE,
  stateOf,
  type Channel,
  type Profile,
  type RawListener,
} from '@eventable-kit/core/internal';
import { methodOf } from '@eventable-kit/utils/internal';
import { brand, emitBy, hide } from '../shared/dialect';
import { assertCallable } from '../shared/guards';
import { add, addAt, countOf, registered, remove } from '../shared/registrations';
import { notify, notifyAsync } from './notify';
import type { AsyncOptions, EmitterOptions, Statics } from './types';

/** The options of an emitter or a class, and those of a view that `configure` made. */
export const DEFAULTS: unique symbol = Symbol('defaults');
const OVERRIDES = Symbol('overrides');

interface Self {
  [DEFAULTS]?: EmitterOptions;
  [OVERRIDES]?: AsyncOptions;
}

export const profile: Profile = { dialect: true, maxListeners: 0 };

/** A string such as `'/^user/i'` is a RegExp too. */
function selectorOf(name: unknown): unknown {
  const [, source, flags] = (typeof name === 'string' && /^\/(.+)\/(\w*)$/s.exec(name)) || [];
  try {
    return source ? new RegExp(source, flags) : name;
  } catch {
    return name;
  }
}

function off(this: object, name: unknown, listener: unknown): object {
  assertCallable(listener);
  const raw = remove(this, selectorOf(name), listener);
  if (raw) announce(this, 'removeListener', name, raw);
  return this;
}

export function removeAllListeners(this: object, name?: unknown): object {
  if (name !== undefined && name !== null) {
    for (const raw of registered(this, selectorOf(name)).reverse()) off.call(this, name, raw);
    return this;
  }
  const names = channelsOf(findStore(this)).map((channel) => channel.name);
  for (const other of [...names.filter((each) => each !== 'removeListener'), 'removeListener'])
    removeAllListeners.call(this, other);
  clearAll(findStore(this));
  return this;
}

function warnIfLeaking(channel: Channel, name: unknown, limit: number): void {
  if (limit <= 0 || channel.count <= Math.max(limit, 1) || channel.warned) return;
  channel.warned = true;
  console.error(
    '(node) warning: possible EventEmitter memory leak detected. %d %s listeners added. Use emitter.setMaxListeners() to increase limit.',
    channel.count,
    name,
  );
  console.trace();
}

function configure(this: Self, options: AsyncOptions): object {
  // The view owns the same state, as a Proxy of the emitter would.
  const view = hide(Object.create(this) as object, STATE, stateOf(this));
  return hide(view, OVERRIDES, { ...this[OVERRIDES], ...options });
}

const shared: Record<string, Listener> = {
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
    hide(this, DEFAULTS, { ...this[DEFAULTS], ...options });
    if (options.maxListeners !== undefined)
      methodOf(this, 'setMaxListeners')?.(options.maxListeners);
    return this;
  },
  setMaxListeners(this: Self, maxListeners: unknown): object {
    if (typeof maxListeners !== 'number' || !(maxListeners >= 0))
      throw new TypeError('n must be a positive number');
    return hide(this, DEFAULTS, { ...this[DEFAULTS], maxListeners });
  },
  listeners(this: Self, name: unknown): Listener[] {
    return registered(this, selectorOf(name));
  },
  /** Also the static method, which takes the emitter first. */
  listenerCount(this: Self, first: unknown, second?: unknown): number {
    const isStatic = isObject(first) && !isPattern(first);
    return isStatic ? countOf(first, selectorOf(second)) : countOf(this, selectorOf(first));
  },
};

/** The methods for one class, whose `defaultMaxListeners` they follow. */
export function methodsFor(Class: Partial<Statics>): Record<string, Listener> {
  function on(this: Self, name: unknown, listener: unknown, index?: unknown): object {
    assertCallable(listener);
    announce(this, 'newListener', name, listener);
    const selector = selectorOf(name);
    const channel =
      typeof index === 'number'
        ? addAt(this, selector, listener, index)
        : add(this, selector, listener);
    warnIfLeaking(channel, name, this[DEFAULTS]?.maxListeners ?? Class.defaultMaxListeners ?? 0);
    return this;
  }

  function once(this: Self, name: unknown, listener: unknown, index?: unknown): object {
    assertCallable(listener);
    let fired = false;
    const leave = (): unknown => off.call(this, name, raw);
    // Not the engine's wrapper, which would put the emitter in place of the event as `this`.
    const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
      if (fired) return undefined;
      fired = true;
      leave();
      return listener.apply(this, args);
    };
    return on.call(this, name, Object.assign(raw, { listener }), index);
  }

  return brand({ ...shared, on, addListener: on, once }, profile);
}
