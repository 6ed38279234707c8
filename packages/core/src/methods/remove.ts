// The methods that remove listeners.
import { describe } from '../basics/describe';
import { assertFunction, refuseType } from '../basics/guards';
import { assertListenerOptions } from '../basics/options';
import { reversed, toArray } from '../basics/values';
import { findStateForFastPath, findStore, type State } from '../engine/state';
import {
  clearAll,
  clearEvent,
  extract,
  findChannel,
  listAt,
  lookUp,
  patternChannelsOf,
} from '../engine/table';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { eventNames } from './inspect';
import { emitterMethod } from './overrides';

export function removeListener<Self extends object>(
  this: Self,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  const state = findStateForFastPath(this);
  const isCommonCall =
    options === undefined && typeof names === 'string' && typeof listener === 'function';
  if (state !== undefined && isCommonCall) extract(state, lookUp(state, names), listener);
  else unregister(this, names, listener, options);
  return this;
}

function unregister(
  emitter: object,
  names: unknown,
  listener: Listener,
  options?: ListenerOptions,
): void {
  if (listener === undefined) refuseMissingListener(names);
  assertFunction(listener);
  if (options !== undefined) assertListenerOptions(options);
  for (const name of toArray(names)) {
    const store = findStore(emitter);
    const raw = store && extract(store, findChannel(store, name), listener, options);
    if (!raw) continue;
    store.router?.removed(emitter, name, raw);
    announce(emitter, 'removeListener', name, raw);
  }
}

/** In many libraries, `off` with no listener removes them all. */
function refuseMissingListener(names: unknown): never {
  const shownName = typeof names === 'string' ? describe(names) : 'name';
  const call = `removeAllListeners(${names === undefined ? '' : shownName})`;
  refuseType(undefined, 'listener', `a function, or call ${call} to remove them all`);
}

/** Removes through the emitter's own `removeListener`, whatever that is called. */
export function callRemoveListener(emitter: object, name: unknown, listener: Listener): void {
  emitterMethod(emitter, 'removeListener', removeListener).call(emitter, name, listener);
}

/** As in Node, only a call with no argument removes everything: `undefined` is a name. */
export function removeAllListeners<Self extends object>(
  this: Self,
  ...given: [names?: unknown]
): Self {
  const store = findStore(this);
  if (!store) return this;
  if (given.length === 0) removeEverything(this, store);
  else for (const name of toArray(given[0])) removeEvent(this, store, name);
  return this;
}

function removeEvent(emitter: object, store: State, name: unknown): void {
  if (!announcesRemovals(store)) return clearEvent(emitter, store, name);
  for (const raw of reversed(listAt(store, name))) callRemoveListener(emitter, name, raw);
}

function removeEverything(emitter: object, store: State): void {
  if (announcesRemovals(store)) {
    // The `removeListener` listeners go last, so that they hear of all the others.
    const others = eventNames.call(emitter).filter((name) => name !== 'removeListener');
    const patterns = patternChannelsOf(store).map(({ name }) => name);
    for (const name of [...others, ...patterns, 'removeListener']) {
      emitterMethod(emitter, 'removeAllListeners', removeAllListeners).call(emitter, name);
    }
  }
  clearAll(emitter, store);
}

function announcesRemovals(store: State): boolean {
  return lookUp(store, 'removeListener') !== undefined;
}
