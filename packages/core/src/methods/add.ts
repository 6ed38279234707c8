import { RELEASE, unwrap, type RawListener } from '../engine/listener';
import { toArray } from '../engine/names';
import { callOwn } from '../engine/profile';
import { stateOf, storeOf } from '../engine/state';
import { insert, lookUp } from '../engine/table';
import { acceptAnything, assertFunction, assertOptions, assertSignal } from '../guards';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { emitOwn } from './deliver';
import { checkLimit } from './limits';
import { removeOwn } from './remove';

export function addListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  assertFunction(listener);
  if (options === undefined && typeof name === 'string') add(this, name, listener, false);
  else register(this, name, listener, options, false, false);
  return this;
}

export function prependListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, options, false, true);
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
    (this as { on?: unknown }).on === addListener
  ) {
    add(this, name, wrap(this, name, listener, undefined, true), false);
  } else register(this, name, listener, options, true, false);
  return this;
}

export function prependOnceListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, options, true, true);
  return this;
}

function add(emitter: object, name: unknown, raw: RawListener, prepend: boolean): void {
  const state = stateOf(emitter);
  if (lookUp(storeOf(state), 'newListener')) emitOwn(emitter, 'newListener', name, unwrap(raw));
  checkLimit(emitter, state, insert(storeOf(state), name, raw, prepend), name);
}

/** The general way to add: any names, with options, once or not, at either end. */
function register(
  emitter: object,
  names: unknown,
  listener: Listener,
  options: ListenerOptions | undefined,
  single: boolean,
  prepend: boolean,
): void {
  assertFunction(listener);
  if (options !== undefined)
    assertOptions(options, { context: acceptAnything, signal: assertSignal });
  const { context, signal } = options ?? {};
  for (const name of toArray(names)) {
    if (signal?.aborted) return;
    const plain = !single && !signal && context === undefined;
    const raw = plain ? listener : wrap(emitter, name, listener, context, single);
    // As in Node, `once` goes through `on`: streams override that to start flowing.
    if (!single) add(emitter, name, raw, prepend);
    else if (prepend) callOwn(emitter, 'prependListener', prependListener, name, raw);
    else callOwn(emitter, 'on', addListener, name, raw);
    if (signal) removeOnAbort(emitter, name, raw, signal);
  }
}

function wrap(
  emitter: object,
  name: unknown,
  listener: Listener,
  context: unknown,
  single: boolean,
): RawListener {
  let fired = false;
  const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
    if (single) {
      // An emit that began earlier still has this wrapper in its list.
      if (fired) return undefined;
      fired = true;
      removeOwn(emitter, name, raw);
    }
    return listener.apply(context !== undefined ? context : single ? emitter : this, args);
  };
  raw.listener = listener;
  if (context !== undefined) raw.context = context;
  return raw;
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
