import type { Listener } from '../types/events';
import { addToChannel, createChannel, listOf, removeFromChannel, type Channel } from './channel';
import { matches, RELEASE, type RawListener } from './listener';
import { isPattern, toKey } from './names';
import { refresh, type State } from './state';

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
  return store.overflow?.get(key);
}

/** Finds a channel by a name or a RegExp as the user gave it. */
export function findChannel(store: State, name: unknown): Channel | undefined {
  return isPattern(name) ? store.patterns?.get(String(name)) : lookUp(store, toKey(name));
}

/** A copy of the listeners of a name or a RegExp. */
export function listAt(store: State | undefined, name: unknown): RawListener[] {
  const channel = store && findChannel(store, name);
  return channel ? listOf(channel).slice() : [];
}

/** Every channel, oldest first, with those of RegExps last. */
export function channelsOf(store: State | undefined): Channel[] {
  const chain: Channel[] = [];
  for (let channel: Channel | undefined = store; channel; channel = channel.next) {
    if (channel.count) chain.push(channel);
  }
  return [...chain, ...(store?.overflow?.values() ?? []), ...(store?.patterns?.values() ?? [])];
}

/** Opens a channel for one listener. The caller supplies that, as `run` or as `pending`. */
export function open(store: State, key: Channel['name']): Channel {
  const vacant = store.count === 0 && store.next === undefined && store.overflow === undefined;
  const channel = vacant && typeof key !== 'object' ? store : append(store, key);
  if (key === 'newListener' || key === 'removeListener') store.watched = true;
  channel.name = key;
  channel.count = 1;
  return channel;
}

function append(store: State, key: Channel['name']): Channel {
  const channel = createChannel(store.owner);
  let last: Channel = store;
  let length = 1;
  for (; last.next !== undefined; last = last.next) length++;
  if (typeof key === 'object') {
    (store.patterns ??= new Map()).set(String(key), channel);
    refresh(store);
  } else if (length < CHAIN_LENGTH && store.overflow === undefined) {
    // While there is an overflow the chain takes nothing, so that channels stay in order of age.
    last.next = channel;
  } else (store.overflow ??= new Map()).set(key, channel);
  return channel;
}

/** Takes a channel out of the table, listeners and all. */
export function close(store: State, channel: Channel): void {
  if (channel !== store) return unlink(store, channel);
  store.name = '';
  store.count = store.heat = 0;
  store.run = store.pending = store.list = store.crowd = undefined;
  store.warned = false;
}

function unlink(store: State, channel: Channel): void {
  for (let last: Channel | undefined = store; last !== undefined; last = last.next) {
    if (last.next === channel) return void (last.next = channel.next);
  }
  if (!store.overflow?.delete(channel.name)) store.patterns?.delete(String(channel.name));
  if (!store.overflow?.size) store.overflow = undefined;
  if (!store.patterns?.size) store.patterns = undefined;
  refresh(store);
}

/** Adds a listener, with no checks, meta event or warning. */
export function insert(store: State, name: unknown, raw: RawListener, prepend?: boolean): Channel {
  const isKey = typeof name === 'string';
  let channel = isKey ? lookUp(store, name) : findChannel(store, name);
  if (channel !== undefined) addToChannel(channel, raw, prepend);
  else (channel = open(store, isKey || isPattern(name) ? name : toKey(name))).run = raw;
  return channel;
}

/** Removes and returns the last listener that matches, with no meta event. */
export function extract(
  store: State,
  name: unknown,
  listener: Listener,
  context?: unknown,
): RawListener | undefined {
  const channel = typeof name === 'string' ? lookUp(store, name) : findChannel(store, name);
  if (channel === undefined) return undefined;
  let raw: RawListener | undefined;
  if (channel.count > 1) raw = removeFromChannel(channel, listener, context);
  else if (matches((raw = channel.run ?? listOf(channel)[0]!), listener, context))
    close(store, channel);
  else return undefined;
  raw?.[RELEASE]?.();
  return raw;
}

/** Removes the listeners of one name or RegExp, with no meta event. */
export function clearEvent(store: State | undefined, name: unknown): void {
  const removed = listAt(store, name);
  if (removed.length) close(store!, findChannel(store!, name)!);
  for (const raw of removed) raw[RELEASE]?.();
}

/** Removes every listener, with no meta event. */
export function clearAll(store: State | undefined): void {
  for (const { name } of channelsOf(store)) clearEvent(store, name);
  store?.relay?.clear();
}
