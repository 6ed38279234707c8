import { onAbort } from '../abort';
import { pendingRemoval } from '../engine/channel';
import { RELEASE, type RawListener } from '../engine/listener';
import { toArray } from '../engine/names';
import { standInFor } from '../engine/stand-in';
import { quietState, stateOf, storeOf, type State } from '../engine/state';
import { insert, lookUp, open } from '../engine/table';
import { assertFunction, assertOptions } from '../guards';
import { listenerOptionGuards } from '../options';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { checkLimit } from './limits';
import { callOwn, isPristine } from './own';
import { removeOwn } from './remove';

const ONCE = { once: true };

pendingRemoval.remove = removeOwn;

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
    if (channel.count > 1) checkLimit(this, state, channel, name);
  }
  return this;
}

export function prependListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, options, { prepend: true });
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
    !isPristine((this as { on?: Listener }).on)
  )
    register(this, name, listener, options, ONCE);
  else if (!addLoneOnce(state, name, listener)) addOnce(this, name, listener);
  return this;
}

export function prependOnceListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, options, { once: true, prepend: true });
  return this;
}

function addOnce(emitter: object, name: string, listener: Listener): void {
  add(emitter, name, standInFor(emitter, name, listener, undefined, removeOwn));
}

/** Adds a once-listener with no stand-in if the event has no other, and tells whether it did. */
export function addLoneOnce(state: State, name: string, listener: Listener): boolean {
  if (lookUp(state, name)) return false;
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
  { once, prepend }: { once?: boolean; prepend?: boolean } = {},
): void {
  assertFunction(listener);
  if (options !== undefined) assertOptions(options, listenerOptionGuards);
  const { context, signal } = options ?? {};
  const added: (() => void)[] = [];
  try {
    for (const name of toArray(names)) {
      if (signal?.aborted) return;
      const isPlain = !once && !signal && context === undefined;
      const raw: RawListener = isPlain
        ? listener
        : standInFor(emitter, name, listener, context, once ? removeOwn : undefined);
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
      else if (prepend) callOwn(emitter, 'prependListener', prependListener, name, raw);
      else callOwn(emitter, 'on', addListener, name, raw);
      if (signal && !released) raw[RELEASE] = onAbort(signal, remove);
      added.push(remove);
    }
  } catch (error) {
    for (const remove of added) remove();
    throw error;
  }
}
