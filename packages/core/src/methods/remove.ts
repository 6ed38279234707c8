import { unwrap } from '../engine/listener';
import { toArray } from '../engine/names';
import { callOwn } from '../engine/profile';
import { findStore } from '../engine/state';
import { clearAll, clearEvent, extract, listAt, lookUp } from '../engine/table';
import { acceptAnything, assertFunction, assertOptions } from '../guards';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { emitOwn } from './deliver';
import { namesOf } from './inspect';

export function removeListener<Self extends object>(
  this: Self,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  assertFunction(listener);
  // `signal` passes, so that one options object serves both `on` and `off`.
  if (options !== undefined)
    assertOptions(options, { context: acceptAnything, signal: acceptAnything });
  if (typeof names === 'string') remove(this, names, listener, options?.context);
  else for (const name of toArray(names)) remove(this, name, listener, options?.context);
  return this;
}

function remove(emitter: object, name: unknown, listener: Listener, context?: unknown): void {
  const store = findStore(emitter);
  const raw = extract(store, name, listener, context);
  if (raw && lookUp(store!, 'removeListener'))
    emitOwn(emitter, 'removeListener', name, unwrap(raw));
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
      else for (const raw of listAt(store, name).toReversed()) removeOwn(this, name, raw);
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
