// Joining states, for `unify`. Joined states move their listeners into the state of a group.
import { shared } from '../basics/shared';
import { reversed } from '../basics/values';
import { listOf } from './channel';
import { dropIndex } from './contexts';
import { refreshFastPath, State, storeOfState } from './state';
import { channelsOf, closeChannel, insert } from './table';

/** The owner of a group's state. It is none of the emitters, so they do not keep each other alive. */
interface Group {
  size: number;
  /** What `joins.count` was after the group's latest join. */
  lastJoin: number;
  /** The lowest rank among the group's channels. */
  lowestRank: number;
}

/** How many joins there have been. An emit under way compares it, to notice that one has happened. */
export const joins: { count: number } = /* @__PURE__ */ shared('joins', () => ({ count: 0 }));

/** The `Group` of each state that is a group's. */
const groups = /* @__PURE__ */ shared('groups', () => new WeakMap<State, Group>());

/** How many emitters have their listeners in a store. */
function sizeOf(store: State): number {
  return groups.get(store)?.size ?? 1;
}

/** What `joins.count` was after a store's latest join. It is 0 if there has been none. */
export function lastJoinOf(store: State): number {
  return groups.get(store)?.lastJoin ?? 0;
}

/**
 * Has two states share their listeners, `a`'s first. The smaller side moves into the larger. A
 * listener then moves only a few times, and the way from a state to its store stays short (the
 * "scaling" benchmark).
 */
export function joinStates(a: State, b: State): void {
  const first = storeOfState(a);
  const second = storeOfState(b);
  if (first === second) return;
  const size = sizeOf(first) + sizeOf(second);
  if (sizeOf(second) > sizeOf(first)) moveToFront(first, second);
  else moveToBack(second, groups.has(first) ? first : startGroup(first));

  joins.count++;
  const group = groups.get(storeOfState(a))!;
  group.size = size;
  group.lastJoin = joins.count;
}

function startGroup(founder: State): State {
  const group: Group = { size: 1, lastJoin: 0, lowestRank: 0 };
  const store = new State(group, {});
  groups.set(store, group);
  moveToBack(founder, store);
  return store;
}

function moveToBack(from: State, to: State): void {
  for (const channel of channelsOf(from)) {
    for (const raw of listOf(channel)) {
      const destination = insert(to, channel.name, raw);
      destination.hasWarned ||= channel.hasWarned;
    }
  }
  retire(from, to);
}

/** The moved events come first in `eventNames()` too, so each takes a rank below all the others. */
function moveToFront(from: State, to: State): void {
  const group = groups.get(to)!;
  for (const channel of reversed(channelsOf(from))) {
    group.lowestRank--;
    for (const raw of reversed(listOf(channel))) {
      const destination = insert(to, channel.name, raw, true);
      destination.hasWarned ||= channel.hasWarned;
      destination.rank = group.lowestRank;
    }
  }
  retire(from, to);
}

function retire(store: State, group: State): void {
  for (const channel of channelsOf(store)) closeChannel(store, channel);
  dropIndex(store);
  store.router = undefined;
  store.group = group;
  refreshFastPath(store);
}
