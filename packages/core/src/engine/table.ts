// The channels of one store. The store is itself the first channel, and a few more are chained to it
// by `next`. Most objects have no more events than that, and need no dictionary (the "new object"
// and "application" benchmarks). Further channels are in `overflow`, and RegExps are in `patterns`.
import type { Listener } from '../types/events';
import { addToChannel, createChannel, listOf, removeFromChannel, type Channel } from './channel';
import { addToIndex, removeFromIndex } from './contexts';
import { runAll } from './failures';
import { matches, RELEASE, type RawListener, type Search } from './listener';
import { isPattern, patternMatches, toKey } from './names';
import { refreshFastPath, type Directory, type State } from './state';

/** Past this many events, a dictionary finds a channel sooner than a walk along the chain. */
const CHAIN_LENGTH = 8;

/**
 * Finds a channel by its exact key. `emit`, its generated form and `emitIfHeardFor` in
 * `methods/hearing.ts` each have a twin of this search.
 */
export function lookUp(store: State, key: unknown): Channel | undefined {
  if (store.count > 0 && store.name === key) return store;
  if (store.next === undefined && store.overflow === undefined) return undefined;
  return lookFurther(store, key);
}

/** It stands apart so that `lookUp` stays small enough for the JIT to inline. */
function lookFurther(store: State, key: unknown): Channel | undefined {
  for (let channel = store.next; channel !== undefined; channel = channel.next) {
    if (channel.name === key) return channel;
  }
  return store.overflow?.channels[key as PropertyKey];
}

/** Finds a channel by a name or a RegExp as the user gave it. */
export function findChannel(store: State | undefined, name: unknown): Channel | undefined {
  if (store === undefined) return undefined;
  if (isPattern(name)) return store.patterns?.channels[toKey(name)];
  return lookUp(store, toKey(name));
}

/** A copy of the listeners of a name or a RegExp. */
export function listAt(store: State | undefined, name: unknown): RawListener[] {
  const channel = findChannel(store, name);
  return channel ? listOf(channel).slice() : [];
}

/** The channels of names in order, and then those of RegExps. */
export function channelsOf(store: State | undefined): Channel[] {
  const chain: Channel[] = [];
  for (let channel: Channel | undefined = store; channel; channel = channel.next) {
    if (channel.count > 0) chain.push(channel);
  }
  const named = [...chain, ...channelsIn(store?.overflow)].sort(byRank);
  return [...named, ...patternChannelsOf(store)];
}

export function patternChannelsOf(store: State | undefined): Channel[] {
  return channelsIn(store?.patterns).sort(byRank);
}

/** The channels of the RegExps that match a name. */
export function channelsMatching(store: State | undefined, name: unknown): Channel[] {
  return patternChannelsOf(store).filter((channel) => patternMatches(channel.name as RegExp, name));
}

function channelsIn(directory: Directory | undefined): Channel[] {
  if (!directory) return [];
  return Reflect.ownKeys(directory.channels).map((key) => directory.channels[key]!);
}

function byRank(a: Channel, b: Channel): number {
  return a.rank - b.rank;
}

/** Opens a channel for one listener, which the caller puts in its `run` or its `loneOnce`. */
export function openChannel(store: State, key: Channel['name']): Channel {
  const isEmpty = store.count === 0 && store.next === undefined && store.overflow === undefined;
  const channel = isEmpty && typeof key !== 'object' ? store : appendChannel(store, key);
  if (key === 'newListener' || key === 'removeListener') store.announces = true;
  channel.name = key;
  channel.count = 1;
  return channel;
}

function appendChannel(store: State, key: Channel['name']): Channel {
  const channel = createChannel(store.owner);
  let last: Channel = store;
  let length = 1;
  while (last.next !== undefined) {
    last = last.next;
    length++;
  }
  // While there is an overflow the chain takes nothing, so that channels stay in order of age.
  const fitsChain = !isPattern(key) && length < CHAIN_LENGTH && store.overflow === undefined;
  if (fitsChain) last.next = channel;
  else addToDirectory(store, key, channel);
  return channel;
}

function directoryFor(key: Channel['name']): 'patterns' | 'overflow' {
  return isPattern(key) ? 'patterns' : 'overflow';
}

function addToDirectory(store: State, key: Channel['name'], channel: Channel): void {
  const field = directoryFor(key);
  store[field] ??= { size: 0, channels: Object.create(null) as Directory['channels'] };
  store[field].channels[toKey(key)] = channel;
  store[field].size++;
  refreshFastPath(store);
}

function removeFromDirectory(store: State, key: Channel['name']): void {
  const field = directoryFor(key);
  const directory = store[field]!;
  delete directory.channels[toKey(key)];
  directory.size--;
  if (directory.size === 0) store[field] = undefined;
  refreshFastPath(store);
}

/** Takes a channel out of the table, listeners and all. The store's own channel is emptied. */
export function closeChannel(store: State, channel: Channel): void {
  if (channel !== store) return unlink(store, channel);
  store.name = '';
  store.count = 0;
  store.run = undefined;
  store.loneOnce = undefined;
  store.list = undefined;
  store.crowd = undefined;
  store.heat = 0;
  store.rank = 0;
  store.hasWarned = false;
}

function unlink(store: State, channel: Channel): void {
  for (let link: Channel | undefined = store; link !== undefined; link = link.next) {
    if (link.next === channel) {
      link.next = channel.next;
      return;
    }
  }
  removeFromDirectory(store, channel.name);
}

/** Adds a listener, with no checks, meta event or warning. The caller tells the router. See its twin below. */
export function insert(store: State, name: unknown, raw: RawListener, prepend?: boolean): Channel {
  let channel = findChannel(store, name);
  if (channel === undefined) {
    channel = openChannel(store, isPattern(name) ? name : toKey(name));
    channel.run = raw;
  } else {
    addToChannel(channel, raw, prepend);
  }
  if (raw.context !== undefined) addToIndex(store, channel, raw);
  return channel;
}

/** The twin of `insert` for a string and no context. V8 has room to inline it (the "on, off" benchmark). */
export function appendPlain(store: State, name: string, listener: Listener): Channel {
  const existing = lookUp(store, name);
  if (existing !== undefined) {
    addToChannel(existing, listener);
    return existing;
  }
  const channel = openChannel(store, name);
  channel.run = listener;
  return channel;
}

/** Removes and returns a listener that matches, with no meta event. The caller tells the router. */
export function extract(
  store: State,
  channel: Channel | undefined,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  if (channel === undefined) return undefined;
  let raw: RawListener | undefined;
  if (channel.count > 1) {
    raw = removeFromChannel(channel, listener, search);
  } else {
    raw = channel.run ?? listOf(channel)[0]!;
    if (!matches(raw, listener, search)) return undefined;
    closeChannel(store, channel);
  }
  if (raw !== undefined) release(store, channel, raw);
  return raw;
}

/** Lets go of a listener that has been taken out of its channel. */
export function release(store: State, channel: Channel, raw: RawListener): void {
  if (raw.context !== undefined) removeFromIndex(store, channel, raw);
  raw[RELEASE]?.();
}

/** Removes the listeners of one name or RegExp, with no meta event. */
export function clearEvent(emitter: object, store: State, name: unknown): void {
  const channel = findChannel(store, name);
  const releases = channel ? dropListeners(store, channel) : [];
  runAll(emitter, [...releases, (): void => store.router?.removed(emitter, name)]);
}

/** Removes every listener, with no meta event. */
export function clearAll(emitter: object, store: State): void {
  const releases = channelsOf(store).flatMap((channel) => dropListeners(store, channel));
  runAll(emitter, [...releases, (): void => store.router?.cleared(emitter)]);
}

/** Closes a channel, and gives the clean-ups of its listeners. They run users' code, which may throw. */
function dropListeners(store: State, channel: Channel): (() => void)[] {
  const releases: (() => void)[] = [];
  for (const raw of listOf(channel)) {
    if (raw.context !== undefined) removeFromIndex(store, channel, raw);
    if (RELEASE in raw) releases.push(() => raw[RELEASE]?.());
  }
  closeChannel(store, channel);
  return releases;
}
