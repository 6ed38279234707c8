import { listenerOptionGuards } from '../engine/listener';
import { toArray } from '../engine/names';
import { callOwn, isPristine } from '../engine/profile';
import { findStore, quietState, type State } from '../engine/state';
import { clearAll, clearEvent, extract, listAt, lookUp } from '../engine/table';
import { assertFunction, assertOptions } from '../guards';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { namesOf } from './inspect';

export function removeListener<Self extends object>(
  this: Self,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  assertFunction(listener);
  const state = quietState(this);
  if (state !== undefined && options === undefined && typeof names === 'string')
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
  if (options !== undefined) assertOptions(options, listenerOptionGuards);
  for (const name of toArray(names)) remove(emitter, name, listener, options?.context);
}

function remove(emitter: object, name: unknown, listener: Listener, context?: unknown): void {
  const store = findStore(emitter);
  if (store === undefined) return;
  const raw = extract(store, name, listener, context);
  if (store.watched && raw) announce(emitter, 'removeListener', name, raw);
}

/** Whether no override and no `removeListener` listener could see a listener being removed. */
export function removesUnseen(emitter: object, state: State): boolean {
  return !state.watched && isPristine((emitter as { removeListener?: Listener }).removeListener);
}

/** Removes through the emitter's own `removeListener`, whatever that is called. */
export function removeOwn(emitter: object, name: unknown, listener: Listener): void {
  const own = (emitter as { removeListener?: unknown }).removeListener;
  if (own === removeListener) remove(emitter, name, listener);
  else callOwn(emitter, 'removeListener', removeListener, name, listener);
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
    const patterns = [...(store.patterns?.values() ?? [])].map((channel) => channel.name);
    const others = [...namesOf(store), ...patterns].filter((name) => name !== 'removeListener');
    for (const name of [...others, 'removeListener']) {
      callOwn(this, 'removeAllListeners', removeAllListeners, name);
    }
  }
  clearAll(store);
  return this;
}
