// Adding and removing for libraries that have no meta events and no leak warning.
import type { Listener } from '@eventable-kit/core';
import {
  extract,
  findChannel,
  findStore,
  insert,
  listAt,
  listOf,
  lookUp,
  open,
  quietState,
  stateOf,
  storeOf,
  update,
  wrap,
  type Channel,
  type RawListener,
  type State,
} from '@eventable-kit/core/internal';

export function storeFor(emitter: object): State {
  return quietState(emitter) ?? storeOf(stateOf(emitter));
}

export function registered(emitter: object, name: unknown): RawListener[] {
  return listAt(findStore(emitter), name);
}

export function countOf(emitter: object, name: unknown): number {
  const store = findStore(emitter);
  return (store && findChannel(store, name))?.count ?? 0;
}

export function add(emitter: object, name: unknown, raw: RawListener): Channel {
  return insert(storeFor(emitter), name, raw);
}

/** Removes the last registration of a listener, and returns it. */
export function remove(
  emitter: object,
  name: unknown,
  listener: Listener,
): RawListener | undefined {
  const store = quietState(emitter) ?? findStore(emitter);
  return store && extract(store, name, listener);
}

export function onceWrapper(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
): RawListener {
  return wrap(emitter, name, listener, context, remove);
}

export function addOnce(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
): void {
  const state = quietState(emitter);
  const isAlone = state !== undefined && typeof name === 'string' && !lookUp(state, name);
  if (isAlone && context === undefined) open(state, name).pending = listener;
  else add(emitter, name, onceWrapper(emitter, name, listener, context));
}

function move(channel: Channel, from: number, to: number): void {
  const list = listOf(channel).slice();
  list.splice(to, 0, ...list.splice(from, 1));
  update(channel, list.length, list);
}

/** Adds a listener at an index, which counts from the end if it is negative. */
export function addAt(emitter: object, name: unknown, raw: RawListener, index: number): Channel {
  const channel = add(emitter, name, raw);
  move(channel, channel.count - 1, index);
  return channel;
}

/** Where an event's once-listeners start, for libraries that call them after all the others. */
export function firstOnceIndex(emitter: object, name: unknown): number {
  const list = registered(emitter, name);
  const index = list.findIndex((raw) => raw.once);
  return index < 0 ? list.length : index;
}

/**
 * Removes the registration at an index. The engine takes the last one that matches, and a bare
 * function also matches the wrappers of it, so the one that is meant goes to the end first.
 */
function removeAt(
  store: State,
  name: unknown,
  channel: Channel,
  index: number,
): RawListener | undefined {
  const raw = listOf(channel)[index];
  if (!raw) return undefined;
  move(channel, index, channel.count - 1);
  return extract(store, name, raw);
}

/** Removes the first or the last registration that `accepts`, and returns it. */
export function removeOne(
  emitter: object,
  name: unknown,
  which: 'first' | 'last',
  accepts: (raw: RawListener) => unknown,
): RawListener | undefined {
  const store = findStore(emitter);
  const channel = store && findChannel(store, name);
  return (
    channel &&
    removeAt(
      store,
      name,
      channel,
      listOf(channel)[which === 'first' ? 'findIndex' : 'findLastIndex'](accepts),
    )
  );
}

/** Removes every registration that `accepts`. */
export function removeEvery(
  emitter: object,
  name: unknown,
  accepts: (raw: RawListener) => unknown,
): void {
  while (removeOne(emitter, name, 'last', accepts));
}

/** For libraries that accept any listener and fail only when they call it. */
export function unchecked(listener: unknown): RawListener {
  if (typeof listener === 'function') return listener as Listener;
  const fail = (): never => {
    throw new TypeError(`The listener is not a function, but of type ${typeof listener}`);
  };
  return Object.assign(fail, { listener: listener as Listener });
}
