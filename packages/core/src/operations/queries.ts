// Asking about an emitter's listeners, without going through its methods.
import { listOf } from '../engine/channel';
import { findLastEntry } from '../engine/crowd';
import { matches, RELEASE, type RawListener, type Search } from '../engine/listener';
import { isPattern } from '../engine/names';
import { findStore, type State } from '../engine/state';
import { channelsMatching, findChannel, lookUp } from '../engine/table';
import { listenersFor } from '../methods/listeners-for';
import type { Listener } from '../types/events';
import type { Store } from './stores';

/** The last registration of a listener that the search accepts. */
export function findListener(
  emitter: object,
  name: unknown,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const channel = findChannel(findStore(emitter), name);
  if (channel?.crowd) return findLastEntry(channel.crowd, listener, search)?.raw;
  return channel && listOf(channel).findLast((raw) => matches(raw, listener, search));
}

/** How many listeners were added under a name or a RegExp. */
export function countAt(emitter: object, name: unknown): number {
  return findChannel(findStore(emitter), name)?.count ?? 0;
}

/** Whether an emitter has a listener that would hear a name or, with no name, any listener. */
export function isHeard(emitter: object, name?: unknown): boolean {
  const store = findStore(emitter);
  if (!store) return false;
  if (name === undefined)
    return Boolean(store.count || store.next || store.overflow || store.patterns);
  if (findChannel(store, name)) return true;
  return (
    store.patterns !== undefined && !isPattern(name) && channelsMatching(store, name).length > 0
  );
}

const NOBODY: readonly Listener[] = [];

/**
 * Who would hear an event now, as a list that later changes leave alone. In the usual case it is the
 * engine's own list, which the next change then has to copy (the "pipe" benchmark).
 */
export function snapshotListeners(
  emitter: object,
  store: Store,
  name: unknown,
): readonly Listener[] {
  const state = store as State;
  if (state.patterns || typeof name !== 'string') return listenersFor(emitter, name);
  const channel = lookUp(state, name);
  if (!channel) return NOBODY;
  const list = listOf(channel);
  channel.isListInUse = true;
  return list;
}

/**
 * Runs `add`, and gives the listener that it added under a name. That need not be the one that `add`
 * passed to `on`, since an override may add a wrapper of its own. It goes by the order of adding, at
 * either end, and so is not misled by priorities.
 */
export function catchAddition(
  emitter: object,
  name: unknown,
  add: () => void,
): Listener | undefined {
  const before = endsOf(emitter, name);
  add();
  const after = endsOf(emitter, name);
  if (after.count <= before.count) return undefined;
  const wasPrepended = after.last === before.last && after.first !== before.first;
  return wasPrepended ? after.first : after.last;
}

function endsOf(
  emitter: object,
  name: unknown,
): { count: number; first?: Listener | undefined; last?: Listener | undefined } {
  const channel = findChannel(findStore(emitter), name);
  if (!channel) return { count: 0 };
  const { count, crowd } = channel;
  if (crowd) {
    return { count, first: crowd.entries.next.item.raw, last: crowd.entries.previous.item.raw };
  }
  const list = listOf(channel);
  return { count, first: list[0], last: list[count - 1] };
}

/** Has a function told when it is removed from a native emitter, whichever way that happens. */
export function whenRemoved(raw: RawListener, release: () => void): void {
  raw[RELEASE] = release;
}

/** Has the emits that still hold an envelope skip it, as they skip a once-listener that has fired. */
export function markSpent(envelope: RawListener): void {
  envelope.hasFired = true;
}
