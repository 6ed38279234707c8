import { onAbort } from '../abort';
import { RELEASE, type RawListener } from '../engine/listener';
import { toArray } from '../engine/names';
import { envelopeFor } from '../engine/envelope';
import { addTogether, defaults, quietState, stateOf, storeOf, type State } from '../engine/state';
import { insert, lookUp, open } from '../engine/table';
import { assertFunction, assertOptions } from '../guards';
import { listenerOptionGuards } from '../options';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { checkLimit } from './limits';
import { ownMethod, isPristine } from './own';
import { removeOwn } from './remove';

export function addListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  if (options !== undefined || typeof name !== 'string' || typeof listener !== 'function') {
    register(this, name, listener, options);
    return this;
  }
  const state = quietState(this);
  if (state === undefined) add(this, name, listener);
  else {
    const channel = insert(state, name, listener);
    // Tested here too, since Firefox would not inline the call ("on, emit, off").
    if (channel.count > (state.settings.maxListeners ?? defaults.maxListeners))
      checkLimit(this, state, channel, name);
  }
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
  const state = quietState(this);
  if (
    options !== undefined ||
    typeof name !== 'string' ||
    typeof listener !== 'function' ||
    state === undefined ||
    state.settings.renamed ||
    !isPristine((this as { on?: Listener }).on) ||
    !addLoneOnce(this, state, name, listener)
  )
    register(this, name, listener, options, true);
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

/** Adds a once-listener with no envelope if the event has no other, and tells whether it did. */
export function addLoneOnce(
  emitter: object,
  state: State,
  name: string,
  listener: Listener,
): boolean {
  if (lookUp(state, name) || !('removeListener' in emitter)) return false;
  open(state, name).pending = listener;
  return true;
}

function add(emitter: object, name: unknown, raw: RawListener, prepend?: boolean): void {
  const state = stateOf(emitter);
  if (storeOf(state).announces) announce(emitter, 'newListener', name, raw);
  const store = storeOf(state);
  const channel = insert(store, name, raw, prepend);
  if (channel.count > 1) checkLimit(emitter, state, channel, name);
  store.relay?.added(emitter, name, raw);
}

/** The general way to add: any names, with options, once or not, at either end. */
function register(
  emitter: object,
  names: unknown,
  listener: Listener,
  options: ListenerOptions | undefined,
  once?: boolean,
  prepend?: boolean,
): void {
  assertFunction(listener);
  if (options !== undefined) assertOptions(options, listenerOptionGuards);
  const { context, signal, priority } = options ?? {};
  const isPlain = !once && !signal && !priority && context === undefined;
  const added: (() => void)[] = [];
  const addAll = (): void => {
    for (const name of toArray(names)) {
      if (signal?.aborted) return;
      const raw: RawListener = isPlain
        ? listener
        : envelopeFor(emitter, name, listener, context, once ? removeOwn : undefined, priority);
      const remove = (): void => removeOwn(emitter, name, raw);
      // Adding calls users' code, which may fire the listener or abort before `onAbort` is reached.
      let released = false;
      if (signal) {
        raw[RELEASE] = (): void => {
          released = true;
        };
      }
      // As in Node, `once` goes through `on`: streams override that to start flowing.
      if (!once) add(emitter, name, raw, prepend);
      else if (prepend)
        ownMethod(emitter, 'prependListener', prependListener).call(emitter, name, raw);
      else ownMethod(emitter, 'on', addListener).call(emitter, name, raw);
      if (signal && !released) raw[RELEASE] = onAbort(signal, remove);
      added.push(remove);
    }
  };
  try {
    addTogether(emitter, addAll);
  } catch (error) {
    for (const remove of added) remove();
    throw error;
  }
}
