import type { Listener } from '../types/events';
import { addToChannel, createChannel, listOf, removeFromChannel, type Channel } from './channel';
import { RELEASE, type RawListener } from './listener';
import { isPattern, toKey } from './names';
import { refresh, type State } from './state';

/** Past this many events, a dictionary finds a channel sooner than a walk along the chain. */
const CHAIN_LENGTH = 8;

/** Finds a channel by its exact key. */
export function lookUp(store: State, key: unknown): Channel | undefined {
  for (let channel = store.next; channel !== undefined; channel = channel.next) {
    if (channel.name === key) return channel;
  }
  return store.overflow?.get(key);
}

/** Finds a channel by a name or a RegExp as the user gave it. */
export function findChannel(store: State | undefined, name: unknown): Channel | undefined {
  return (
    store && (isPattern(name) ? store.patterns?.get(String(name)) : lookUp(store, toKey(name)))
  );
}

/** The listeners of a name or a RegExp, as they are now. */
export function listAt(store: State | undefined, name: unknown): readonly RawListener[] {
  const channel = findChannel(store, name);
  return channel ? listOf(channel) : [];
}

/** Every channel, oldest first, with those of RegExps last. */
export function channelsOf(store: State | undefined): Channel[] {
  const chain: Channel[] = [];
  for (let channel = store?.next; channel; channel = channel.next) chain.push(channel);
  return [...chain, ...(store?.overflow?.values() ?? []), ...(store?.patterns?.values() ?? [])];
}

function open(store: State, channel: Channel): Channel {
  const { name } = channel;
  if (typeof name === 'object') {
    (store.patterns ??= new Map()).set(String(name), channel);
    refresh(store);
    return channel;
  }
  let last: State | Channel = store;
  let length = 0;
  for (; last.next !== undefined; last = last.next) length++;
  // While there is an overflow the chain takes nothing, so that channels stay in order of age.
  if (length < CHAIN_LENGTH && !store.overflow?.size) last.next = channel;
  else (store.overflow ??= new Map()).set(name, channel);
  return channel;
}

function close(store: State, channel: Channel): void {
  for (let last: State | Channel = store; last.next !== undefined; last = last.next) {
    if (last.next === channel) {
      last.next = channel.next;
      return;
    }
  }
  if (store.overflow?.delete(channel.name)) return;
  store.patterns?.delete(String(channel.name));
  if (!store.patterns?.size) store.patterns = undefined;
  refresh(store);
}

/** Adds a listener, with no checks, meta event or warning. */
export function insert(store: State, name: unknown, raw: RawListener, prepend?: boolean): Channel {
  const channel = findChannel(store, name);
  if (!channel) return open(store, createChannel(isPattern(name) ? name : toKey(name), raw));
  addToChannel(channel, raw, prepend);
  return channel;
}

/** Removes and returns the last listener that matches, with no meta event. */
export function extract(
  store: State | undefined,
  name: unknown,
  listener: Listener,
  context?: unknown,
): RawListener | undefined {
  const channel = findChannel(store, name);
  const raw = channel && removeFromChannel(channel, listener, context);
  if (raw) {
    if (channel.count === 0) close(store!, channel);
    raw[RELEASE]?.();
  }
  return raw;
}

/** Removes the listeners of one name or RegExp, with no meta event. */
export function clearEvent(store: State | undefined, name: unknown): void {
  const channel = findChannel(store, name);
  if (!channel) return;
  close(store!, channel);
  for (const raw of listOf(channel)) raw[RELEASE]?.();
}

/** Removes every listener, with no meta event. */
export function clearAll(store: State | undefined): void {
  for (const { name } of channelsOf(store)) clearEvent(store, name);
  store?.relay?.clear();
}
