// Adding, finding and removing listeners with no checks, meta events or leak warning.
import { listOf, update, type Channel } from '../engine/channel';
import { createCrowd, findMember } from '../engine/crowd';
import { matches, PRIORITY, RELEASE, type RawListener, type Search } from '../engine/listener';
import { isPattern, patternMatches } from '../engine/names';
import { envelopeFor } from '../engine/envelope';
import { findStore, quietState, stateOf, storeOf } from '../engine/state';
import {
  channelsIn,
  channelsOf,
  clearAll,
  clearEvent,
  extract,
  findChannel,
  insert,
  listAt,
} from '../engine/table';
import { addLoneOnce } from '../methods/add';
import type { Listener } from '../types/events';

/** What a function in a listener list was added as. */
export interface Registration {
  readonly listener?: Listener;
  readonly context?: unknown;
  readonly once?: boolean;
}

/**
 * Adds a listener last, or at an index that counts from the end if it is negative, and returns how
 * many the event then has. The index is among those of its own priority. Only the two ends are
 * reached at constant cost.
 */
export function addQuietly(
  emitter: object,
  name: unknown,
  raw: RawListener,
  index?: number,
): number {
  const state = quietState(emitter);
  if (state !== undefined && index === undefined) return insert(state, name, raw).count;
  return addAnywhere(emitter, name, raw, index);
}

function addAnywhere(emitter: object, name: unknown, raw: RawListener, index?: number): number {
  const store = storeOf(stateOf(emitter));
  const others = index ? listAt(store, name) : [];
  const peers = others.filter((other) => other[PRIORITY] === raw[PRIORITY]);
  const channel = insert(store, name, raw, index === 0);
  const { count } = channel;
  if (index && index < peers.length && peers.length > 0) {
    const position = others.indexOf(peers[0]!) + peers.slice(0, index).length;
    replaceList(channel, others.toSpliced(position, 0, raw));
  }
  store.relay?.added(emitter, name, raw);
  return count;
}

/** Adds a once-listener last. */
export function addOnceQuietly(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
): void {
  const state = context === undefined ? quietState(emitter) : undefined;
  if (
    state !== undefined &&
    typeof name === 'string' &&
    addLoneOnce(emitter, state, name, listener)
  )
    return;
  addQuietly(emitter, name, envelopeFor(emitter, name, listener, context, removeExactly));
}

const EXACTLY: Search = { accepts: (raw, listener) => raw === listener };

function removeExactly(emitter: object, name: unknown, raw: RawListener): unknown {
  return removeQuietly(emitter, name, raw, EXACTLY);
}

/** Removes the last registration of a listener that the search accepts, and returns it. */
export function removeQuietly(
  emitter: object,
  name: unknown,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const state = quietState(emitter);
  if (state !== undefined) return extract(state, name, listener, search);
  const store = findStore(emitter);
  const raw = store && extract(store, name, listener, search);
  if (raw) store.relay?.removed(name, raw);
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
  raw?.[RELEASE]?.();
  if (raw) store!.relay?.removed(name, raw);
  return raw;
}

function takeFirst(channel: Channel, listener: Listener, search: Search): RawListener | undefined {
  const isSought = (raw: RawListener): boolean => matches(raw, listener, search);
  const { crowd, count } = channel;
  if (!crowd || crowd.ranked) {
    const list = listOf(channel);
    const index = list.findIndex(isSought);
    if (index >= 0) replaceList(channel, list.toSpliced(index, 1));
    return list[index];
  }
  const filed = crowd.index.get(listener);
  for (let place = filed?.next; place && place !== filed; place = place.next) {
    const { raw, places } = place.item;
    if (!isSought(raw)) continue;
    for (const each of places) each?.remove();
    update(channel, count - 1);
    return raw;
  }
  return undefined;
}

/** Only priorities need their crowd made anew at once. */
function replaceList(channel: Channel, list: RawListener[]): void {
  channel.crowd = channel.crowd?.ranked ? createCrowd(list) : undefined;
  update(channel, list.length, list);
}

/** Removes the listeners of a name or a RegExp, or with no second argument all listeners. */
export function clearQuietly(emitter: object, ...name: [unknown?]): void {
  const store = findStore(emitter);
  if (!store) return;
  if (name.length > 0) clearEvent(store, name[0]);
  else clearAll(store);
}

/** The last registration of a listener that the search accepts. */
export function findListener(
  emitter: object,
  name: unknown,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const channel = findChannel(findStore(emitter), name);
  if (channel?.crowd) return findMember(channel.crowd, listener, search)?.raw;
  return channel && listOf(channel).findLast((raw) => matches(raw, listener, search));
}

/** A copy of the listeners that were added under a name or a RegExp. */
export function listenersAt(emitter: object, name: unknown): RawListener[] {
  return listAt(findStore(emitter), name);
}

/** How many listeners were added under a name or a RegExp. */
export function countAt(emitter: object, name: unknown): number {
  return findChannel(findStore(emitter), name)?.count ?? 0;
}

/** The names that have listeners, then the RegExps. Given a name, just the RegExps that match it. */
export function selectorsOf(emitter: object, ...name: [unknown?]): (string | symbol | RegExp)[] {
  const store = findStore(emitter);
  if (name.length === 0) return channelsOf(store).map((channel) => channel.name);
  if (!store?.patterns) return [];
  const patterns = channelsIn(store.patterns).map((channel) => channel.name as RegExp);
  return patterns.filter((pattern) => patternMatches(pattern, name[0]));
}

/** Whether an emitter has any listener, or one that would hear a name. */
export function isHeard(emitter: object, name?: unknown): boolean {
  const store = findStore(emitter);
  if (!store) return false;
  if (name === undefined) return !!(store.count || store.next || store.overflow || store.patterns);
  if (findChannel(store, name)) return true;
  return !!store.patterns && !isPattern(name) && selectorsOf(emitter, name).length > 0;
}

/** Marks an event as warned of a leak, and tells whether it was not before. */
export function claimWarning(emitter: object, name: unknown): boolean {
  const channel = findChannel(findStore(emitter), name);
  if (!channel || channel.warned) return false;
  channel.warned = true;
  return true;
}

/** What an envelope of the kit's holds. Any other function is just itself, whatever it holds. */
export function registrationOf(raw: RawListener): Registration & { readonly listener: Listener } {
  return RELEASE in raw && raw.listener ? (raw as Required<Registration>) : { listener: raw };
}

/** Has a function told when it is removed from a native emitter, whichever way that happens. */
export function whenRemoved(raw: RawListener, release: () => void): void {
  raw[RELEASE] = release;
}
