import type { Listener } from '../types/events';
import { addToChannel, createChannel, listOf, removeFromChannel, type Channel } from './channel';
import { matches, RELEASE, type RawListener, type Search } from './listener';
import { isPattern, toKey } from './names';
import { refresh, type Directory, type State } from './state';

/** Past this many events, a dictionary finds a channel sooner than a walk along the chain. */
const CHAIN_LENGTH = 8;

/** Finds a channel by its exact key. */
export function lookUp(store: State, key: unknown): Channel | undefined {
  if (store.count > 0 && store.name === key) return store;
  return store.next === undefined && store.overflow === undefined ? undefined : search(store, key);
}

function search(store: State, key: unknown): Channel | undefined {
  for (let channel = store.next; channel !== undefined; channel = channel.next) {
    if (channel.name === key) return channel;
  }
  return store.overflow?.channels[key as PropertyKey];
}

/** Finds a channel by a name or a RegExp as the user gave it. */
export function findChannel(store: State | undefined, name: unknown): Channel | undefined {
  if (isPattern(name)) return store?.patterns?.channels[toKey(name)];
  return store && lookUp(store, toKey(name));
}

/** A copy of the listeners of a name or a RegExp. */
export function listAt(store: State | undefined, name: unknown): RawListener[] {
  const channel = findChannel(store, name);
  return channel ? listOf(channel).slice() : [];
}

/** The channels of a directory, after some others, in order. */
export function channelsIn(directory: Directory | undefined, before: Channel[] = []): Channel[] {
  const channels = directory?.channels ?? {};
  const listed = Reflect.ownKeys(channels).map((key) => channels[key]!);
  return [...before, ...listed].sort((a, b) => a.rank - b.rank);
}

/** Every channel, with those of RegExps last. */
export function channelsOf(store: State | undefined): Channel[] {
  const chain: Channel[] = [];
  for (let channel: Channel | undefined = store; channel; channel = channel.next) {
    if (channel.count) chain.push(channel);
  }
  return [...channelsIn(store?.overflow, chain), ...channelsIn(store?.patterns)];
}

/** Opens a channel for one listener. The caller supplies that, as `run` or as `pending`. */
export function open(store: State, key: Channel['name']): Channel {
  const channel =
    store.count === 0 &&
    store.next === undefined &&
    store.overflow === undefined &&
    typeof key !== 'object'
      ? store
      : append(store, key);
  if (key === 'newListener' || key === 'removeListener') store.announces = true;
  channel.name = key;
  channel.count = 1;
  return channel;
}

function append(store: State, key: Channel['name']): Channel {
  const channel = createChannel(store.owner);
  let last: Channel = store;
  let length = 1;
  for (; last.next !== undefined; last = last.next) length++;
  // While there is an overflow the chain takes nothing, so that channels stay in order of age.
  if (!isPattern(key) && length < CHAIN_LENGTH && store.overflow === undefined) {
    last.next = channel;
  } else {
    const kind = isPattern(key) ? 'patterns' : 'overflow';
    store[kind] ??= { size: 0, channels: Object.create(null) as Directory['channels'] };
    store[kind].channels[toKey(key)] = channel;
    store[kind].size++;
    refresh(store);
  }
  return channel;
}

/** Takes a channel out of the table, listeners and all. */
export function close(store: State, channel: Channel): void {
  if (channel !== store) return unlink(store, channel);
  store.name = '';
  store.count = 0;
  store.run = undefined;
  store.pending = undefined;
  store.list = undefined;
  store.crowd = undefined;
  store.heat = 0;
  store.rank = 0;
  store.warned = false;
}

function unlink(store: State, channel: Channel): void {
  for (let last: Channel | undefined = store; last !== undefined; last = last.next) {
    if (last.next === channel) {
      last.next = channel.next;
      return;
    }
  }
  const kind = isPattern(channel.name) ? 'patterns' : 'overflow';
  delete store[kind]!.channels[toKey(channel.name)];
  if (--store[kind]!.size === 0) store[kind] = undefined;
  refresh(store);
}

/** Adds a listener, with no checks, meta event or warning. The caller tells the relay. */
export function insert(store: State, name: unknown, raw: RawListener, prepend?: boolean): Channel {
  const isKey = typeof name === 'string';
  let channel = isKey ? lookUp(store, name) : findChannel(store, name);
  if (channel === undefined) {
    channel = open(store, isKey || isPattern(name) ? name : toKey(name));
    channel.run = raw;
  } else addToChannel(channel, raw, prepend);
  return channel;
}

/** Removes and returns a listener that matches, with no meta event. The caller tells the relay. */
export function extract(
  store: State,
  name: unknown,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const channel = typeof name === 'string' ? lookUp(store, name) : findChannel(store, name);
  if (channel === undefined) return undefined;
  let raw: RawListener | undefined;
  if (channel.count > 1) raw = removeFromChannel(channel, listener, search);
  else {
    raw = channel.run ?? listOf(channel)[0]!;
    if (!matches(raw, listener, search)) return undefined;
    close(store, channel);
  }
  raw?.[RELEASE]?.();
  return raw;
}

/** Removes the listeners of one name or RegExp. The caller tells the relay. */
function drop(store: State, name: unknown): void {
  const removed = listAt(store, name);
  if (removed.length) close(store, findChannel(store, name)!);
  for (const raw of removed) raw[RELEASE]?.();
}

/** Removes the listeners of one name or RegExp, with no meta event. */
export function clearEvent(store: State, name: unknown): void {
  drop(store, name);
  store.relay?.removed(name);
}

/** Removes every listener, with no meta event. */
export function clearAll(store: State): void {
  for (const { name } of channelsOf(store)) drop(store, name);
  store.relay?.cleared();
}
