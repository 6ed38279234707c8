import { toArray } from '../engine/names';
import { findStore, quietState } from '../engine/state';
import { channelsIn, clearAll, clearEvent, extract, listAt, lookUp } from '../engine/table';
import { assertFunction, assertOptions } from '../guards';
import { listenerOptionGuards } from '../options';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { eventNames } from './inspect';
import { ownMethod } from './own';

export function removeListener<Self extends object>(
  this: Self,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  const state = quietState(this);
  if (
    state !== undefined &&
    options === undefined &&
    typeof names === 'string' &&
    typeof listener === 'function'
  )
    extract(state, names, listener);
  else unregister(this, names, listener, options);
  return this;
}

function unregister(
  emitter: object,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): void {
  assertFunction(listener);
  if (options !== undefined) assertOptions(options, listenerOptionGuards);
  for (const name of toArray(names)) {
    const store = findStore(emitter);
    const raw = store && extract(store, name, listener, options);
    if (!raw) continue;
    store.relay?.removed(name, raw);
    announce(emitter, 'removeListener', name, raw);
  }
}

/** Removes through the emitter's own `removeListener`, whatever that is called. */
export function removeOwn(emitter: object, name: unknown, listener: Listener): void {
  ownMethod(emitter, 'removeListener', removeListener).call(emitter, name, listener);
}

/** As in Node, only a call with no argument removes everything: `undefined` is a name. */
export function removeAllListeners<Self extends object>(
  this: Self,
  ...given: [names?: unknown]
): Self {
  const store = findStore(this);
  if (!store) return this;
  if (given.length) {
    for (const name of toArray(given[0])) {
      if (!lookUp(store, 'removeListener')) clearEvent(store, name);
      else for (const raw of listAt(store, name).reverse()) removeOwn(this, name, raw);
    }
    return this;
  }
  if (lookUp(store, 'removeListener')) {
    const patterns = channelsIn(store.patterns).map(({ name }) => name);
    const others = eventNames.call(this).filter((name) => name !== 'removeListener');
    for (const name of [...others, ...patterns, 'removeListener']) {
      ownMethod(this, 'removeAllListeners', removeAllListeners).call(this, name);
    }
  }
  clearAll(store);
  return this;
}
