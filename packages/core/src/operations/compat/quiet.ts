// The listeners of the drop-in entries. Each entry has its original's checks, meta events and leak
// warning, so these operations are quiet: they have none of the kit's.
import { withoutIndex } from '../../basics/values';
import { listOf, noteChange, type Channel } from '../../engine/channel';
import { createCrowd, isIndexed, removeFromCrowd } from '../../engine/crowd';
import { envelopeFor } from '../../engine/envelope';
import { matches, PRIORITY, type RawListener, type Search } from '../../engine/listener';
import { findStateForFastPath, findStore, ensureState, storeOfState } from '../../engine/state';
import {
  appendPlain,
  channelsMatching,
  channelsOf,
  clearAll,
  clearEvent,
  extract,
  findChannel,
  insert,
  listAt,
  lookUp,
  release,
} from '../../engine/table';
import { addLoneOnce } from '../../methods/add';
import type { Listener } from '../../types/events';

/** A copy of the listeners that were added under a name or a RegExp. */
export function listenersAt(emitter: object, name: unknown): RawListener[] {
  return listAt(findStore(emitter), name);
}

/** The names that have listeners, then the RegExps. Given a name, just the RegExps that match it. */
export function selectorsOf(emitter: object, ...name: [unknown?]): (string | symbol | RegExp)[] {
  const store = findStore(emitter);
  const channels = name.length === 0 ? channelsOf(store) : channelsMatching(store, name[0]);
  return channels.map((channel) => channel.name);
}

/**
 * Adds a listener last, or at an index, and returns how many the event then has. The index is among
 * the listeners of the same priority, and counts from the end if it is negative.
 */
export function addQuietly(
  emitter: object,
  name: unknown,
  raw: RawListener,
  index?: number,
): number {
  const state = findStateForFastPath(emitter);
  if (state === undefined || index !== undefined) return addAnywhere(emitter, name, raw, index);
  const isPlain = typeof name === 'string' && raw.context === undefined;
  return isPlain ? appendPlain(state, name, raw).count : insert(state, name, raw).count;
}

function addAnywhere(emitter: object, name: unknown, raw: RawListener, index?: number): number {
  const store = storeOfState(ensureState(emitter));
  // The two ends are reached at constant cost. For any other place, the list is made anew.
  const others = index ? listAt(store, name) : [];
  const peers = others.filter((other) => other[PRIORITY] === raw[PRIORITY]);
  const channel = insert(store, name, raw, index === 0);
  const { count } = channel;
  if (index && index < peers.length && peers.length > 0) {
    const position = others.indexOf(peers[0]!) + peers.slice(0, index).length;
    others.splice(position, 0, raw);
    replaceList(channel, others);
  }
  store.router?.added(emitter, name, raw);
  return count;
}

/** Adds a once-listener last. */
export function addOnceQuietly(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
): void {
  const state = context === undefined ? findStateForFastPath(emitter) : undefined;
  if (state && typeof name === 'string' && addLoneOnce(emitter, state, name, listener)) return;
  const raw = envelopeFor(emitter, name, listener, { context, removeOnce: removeExactly });
  addQuietly(emitter, name, raw);
}

const SAME_FUNCTION: Search = { accepts: (raw, listener) => raw === listener };

function removeExactly(emitter: object, name: unknown, raw: RawListener): unknown {
  return removeQuietly(emitter, name, raw, SAME_FUNCTION);
}

/** Removes the last registration of a listener that the search accepts, and returns it. */
export function removeQuietly(
  emitter: object,
  name: unknown,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const state = findStateForFastPath(emitter);
  if (state !== undefined && typeof name === 'string') {
    return extract(state, lookUp(state, name), listener, search);
  }
  const store = findStore(emitter);
  const raw = store && extract(store, findChannel(store, name), listener, search);
  if (raw) store.router?.removed(emitter, name, raw);
  return raw;
}

/** As `removeQuietly`, for libraries that remove the first registration. */
export function removeFirstQuietly(
  emitter: object,
  name: unknown,
  listener: Listener,
  search: Search,
): RawListener | undefined {
  const store = findStore(emitter);
  const channel = findChannel(store, name);
  if (!channel || channel.count === 1) return removeQuietly(emitter, name, listener, search);
  const raw = takeFirst(channel, listener, search);
  if (!raw) return undefined;
  release(store!, channel, raw);
  store!.router?.removed(emitter, name, raw);
  return raw;
}

function takeFirst(channel: Channel, listener: Listener, search: Search): RawListener | undefined {
  const isSought = (raw: RawListener): boolean => matches(raw, listener, search);
  const { crowd, count } = channel;
  if (crowd && !crowd.hasPriorities && isIndexed(crowd, listener)) {
    const entry = crowd.index.get(listener)?.find(({ raw }) => isSought(raw));
    if (!entry) return undefined;
    removeFromCrowd(crowd, entry);
    noteChange(channel, count - 1);
    return entry.raw;
  }
  const list = listOf(channel);
  const index = list.findIndex(isSought);
  if (index >= 0) replaceList(channel, withoutIndex(list, index));
  return list[index];
}

/** A long list gets its crowd again with the next listener. Priorities need theirs at once. */
function replaceList(channel: Channel, list: RawListener[]): void {
  channel.crowd = channel.crowd?.hasPriorities ? createCrowd(list) : undefined;
  noteChange(channel, list.length, list);
}

/** Removes the listeners of a name or a RegExp, or with no second argument all listeners. */
export function clearQuietly(emitter: object, ...name: [unknown?]): void {
  const store = findStore(emitter);
  if (!store) return;
  if (name.length > 0) clearEvent(emitter, store, name[0]);
  else clearAll(emitter, store);
}

/** Marks an event as warned of a leak, and tells whether it was not before. */
export function claimWarning(emitter: object, name: unknown): boolean {
  const channel = findChannel(findStore(emitter), name);
  if (!channel || channel.hasWarned) return false;
  channel.hasWarned = true;
  return true;
}
