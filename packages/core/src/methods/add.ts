import { listenerOptionGuards, RELEASE, type RawListener } from '../engine/listener';
import { toArray } from '../engine/names';
import { callOwn, isPristine } from '../engine/profile';
import { quietState, stateOf, storeOf, type State } from '../engine/state';
import { insert, lookUp, open } from '../engine/table';
import { wrap } from '../engine/wrap';
import { assertFunction, assertOptions } from '../guards';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { checkLimit } from './limits';
import { removeOwn } from './remove';

export function addListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  assertFunction(listener);
  if (options !== undefined || typeof name !== 'string')
    register(this, name, listener, false, false, options);
  else add(this, name, listener, false);
  return this;
}

export function prependListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, false, true, options);
  return this;
}

export function once<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  assertFunction(listener);
  if (
    options === undefined &&
    typeof name === 'string' &&
    isPristine((this as { on?: Listener }).on)
  ) {
    const state = quietState(this);
    if (state !== undefined && !lookUp(state, name)) open(state, name).pending = listener;
    else add(this, name, wrap(this, name, listener, undefined, removeOwn), false);
  } else register(this, name, listener, true, false, options);
  return this;
}

export function prependOnceListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, true, true, options);
  return this;
}

function add(emitter: object, name: unknown, raw: RawListener, prepend: boolean): void {
  const channel = insert(
    quietState(emitter) ?? announceNew(emitter, name, raw),
    name,
    raw,
    prepend,
  );
  if (channel.count > 1) checkLimit(emitter, channel, name);
}

/** Emits `newListener` where that is due, and gives the store to add to. */
function announceNew(emitter: object, name: unknown, raw: RawListener): State {
  const state = stateOf(emitter);
  if (storeOf(state).watched) announce(emitter, 'newListener', name, raw);
  return storeOf(state);
}

/** The general way to add: any names, with options, once or not, at either end. */
function register(
  emitter: object,
  names: unknown,
  listener: Listener,
  single: boolean,
  prepend: boolean,
  options?: ListenerOptions,
): void {
  assertFunction(listener);
  if (options !== undefined) assertOptions(options, listenerOptionGuards);
  const { context, signal } = options ?? {};
  for (const name of toArray(names)) {
    if (signal?.aborted) return;
    const plain = !single && !signal && context === undefined;
    const raw = plain
      ? listener
      : wrap(emitter, name, listener, context, single ? removeOwn : undefined);
    // As in Node, `once` goes through `on`: streams override that to start flowing.
    if (!single) add(emitter, name, raw, prepend);
    else if (prepend) callOwn(emitter, 'prependListener', prependListener, name, raw);
    else callOwn(emitter, 'on', addListener, name, raw);
    if (signal) removeOnAbort(emitter, name, raw, signal);
  }
}

function removeOnAbort(
  emitter: object,
  name: unknown,
  raw: RawListener,
  signal: AbortSignal,
): void {
  const remove = (): void => removeOwn(emitter, name, raw);
  // A `newListener` listener can abort while the listener is being added.
  if (signal.aborted) return remove();
  signal.addEventListener('abort', remove);
  raw[RELEASE] = (): void => signal.removeEventListener('abort', remove);
}
