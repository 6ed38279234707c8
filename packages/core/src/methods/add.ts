// The methods that add a listener. `addListener` and `once` begin with a short way for the common
// call: one string, one function and no options. Every other call goes to `register`.
import { onAbort } from '../basics/abort';
import type { Method } from '../basics/functions';
import { assertFunction } from '../basics/guards';
import { assertListenerOptions } from '../basics/options';
import { toArray } from '../basics/values';
import { envelopeFor } from '../engine/envelope';
import { undoAndThrow } from '../engine/failures';
import { RELEASE, type RawListener } from '../engine/listener';
import {
  defaults,
  findStateForFastPath,
  findStore,
  ensureState,
  storeOfState,
  type State,
} from '../engine/state';
import { appendPlain, insert, lookUp, openChannel } from '../engine/table';
import type { Listener } from '../types/events';
import type { ListenerOptions } from '../types/options';
import { announce } from './deliver';
import { checkLimit } from './limits';
import { isKitMethod, emitterMethod } from './overrides';
import { callRemoveListener } from './remove';

/** What tells the four methods apart. */
interface Manner {
  readonly isOnce: boolean;
  readonly prepends: boolean;
}

const APPEND: Manner = { isOnce: false, prepends: false };
const PREPEND: Manner = { isOnce: false, prepends: true };
const APPEND_ONCE: Manner = { isOnce: true, prepends: false };
const PREPEND_ONCE: Manner = { isOnce: true, prepends: true };

export function addListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  if (options !== undefined || typeof name !== 'string' || typeof listener !== 'function') {
    register(this, name, listener, options, APPEND);
    return this;
  }
  const state = findStateForFastPath(this);
  // `once` comes here with an envelope, which may have a context.
  if (state === undefined || (listener as RawListener).context !== undefined) {
    addAndAnnounce(this, name, listener, false);
    return this;
  }
  const channel = appendPlain(state, name, listener);
  // This is the twin of the first test in `checkLimit`. Making that call every time slows the
  // "on, emit, off" benchmark by a third.
  if (channel.count > (state.profile.maxListeners ?? defaults.maxListeners)) {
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
  register(this, name, listener, options, PREPEND);
  return this;
}

export function once<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  // An override of `on` is to see each once-listener, so the short way needs the kit's `on`.
  const state = findStateForFastPath(this);
  const isAdded =
    options === undefined &&
    typeof name === 'string' &&
    typeof listener === 'function' &&
    state !== undefined &&
    !state.profile.isRenamed &&
    isKitMethod((this as { on?: Method }).on) &&
    addLoneOnce(this, state, name, listener);
  if (!isAdded) register(this, name, listener, options, APPEND_ONCE);
  return this;
}

export function prependOnceListener<Self extends object>(
  this: Self,
  name: unknown,
  listener: Listener,
  options?: ListenerOptions,
): Self {
  register(this, name, listener, options, PREPEND_ONCE);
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
  openChannel(state, name).loneOnce = listener;
  return true;
}

/** Runs an action that adds several listeners. No source starts before all of them are in place. */
export function addTogether(emitter: object, add: () => void): void {
  const router = findStore(emitter)?.router;
  if (router) router.together(emitter, add);
  else add();
}

/** Adds a listener under each name. If that fails for one, those that were added are taken back. */
function register(
  emitter: object,
  names: unknown,
  listener: Listener,
  options: ListenerOptions | undefined,
  manner: Manner,
): void {
  assertFunction(listener);
  if (options !== undefined) assertListenerOptions(options);
  const { context, signal, priority } = options ?? {};
  const isOnce = manner.isOnce || options?.once;
  const needsEnvelope = isOnce || signal || priority || context !== undefined;
  const removeOnce = isOnce ? callRemoveListener : undefined;

  const added: [name: unknown, raw: RawListener][] = [];
  try {
    addTogether(emitter, () => {
      for (const name of toArray(names)) {
        if (signal?.aborted) return;
        const raw = needsEnvelope
          ? envelopeFor(emitter, name, listener, { context, priority, removeOnce })
          : listener;
        if (signal) addUntilAbort(emitter, name, raw, manner, signal);
        else addOne(emitter, name, raw, manner);
        added.push([name, raw]);
      }
    });
  } catch (error) {
    const removals = added.map(
      ([name, raw]) =>
        (): void =>
          callRemoveListener(emitter, name, raw),
    );
    undoAndThrow(emitter, error, removals);
  }
}

function addUntilAbort(
  emitter: object,
  name: unknown,
  raw: RawListener,
  manner: Manner,
  signal: AbortSignal,
): void {
  // Adding runs users' code, which may remove the listener again. The signal must not hold it then.
  let isRemoved = false;
  raw[RELEASE] = (): void => {
    isRemoved = true;
  };
  addOne(emitter, name, raw, manner);
  if (!isRemoved) raw[RELEASE] = onAbort(signal, () => callRemoveListener(emitter, name, raw));
}

/** As in Node, `once` goes through the emitter's `on`, which streams override. The option has come by it. */
function addOne(emitter: object, name: unknown, raw: RawListener, manner: Manner): void {
  if (!manner.isOnce) return addAndAnnounce(emitter, name, raw, manner.prepends);
  const add = manner.prepends
    ? emitterMethod(emitter, 'prependListener', prependListener)
    : emitterMethod(emitter, 'on', addListener);
  add.call(emitter, name, raw);
}

export function addAndAnnounce(
  emitter: object,
  name: unknown,
  raw: RawListener,
  prepend: boolean,
): void {
  const state = ensureState(emitter);
  if (storeOfState(state).announces) announce(emitter, 'newListener', name, raw);
  // A `newListener` listener may have called `unify`, so the store is looked up again.
  const store = storeOfState(state);
  const channel = insert(store, name, raw, prepend);
  // A class has a fixed number of `@On` methods, which come before its constructor can raise the limit.
  if (channel.count > 1 && !raw.isDeclared) checkLimit(emitter, state, channel, name);
  store.router?.added(emitter, name, raw);
}
