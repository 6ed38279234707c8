import { listOf } from './channel';
import { blankState, refresh, storeOf, type State } from './state';
import { channelsOf, close, insert } from './table';

/** Owns the state that joined emitters share, which so keeps none of them alive. */
interface Group {
  members: number;
  /** The lowest rank among its channels. */
  lowestRank: number;
}

/** How many emitters a store serves as their group. An emitter's own state is no group. */
function membersOf(state: State): number {
  return state.group ? (storeOf(state).owner as Group).members : 0;
}

/**
 * Has two states share their listeners, `a`'s first. The smaller group moves into the larger, which
 * keeps the cost of each listener, and the way from a state to its store, logarithmic ("scaling").
 */
export function joinStates(a: State, b: State): void {
  const [first, second] = [storeOf(a), storeOf(b)];
  if (first === second) return;
  const members = (membersOf(a) || 1) + (membersOf(b) || 1);
  if (membersOf(b) > membersOf(a)) moveBefore(second, first);
  else {
    if (!a.group) moveAfter(blankState({ members, lowestRank: 0 } satisfies Group, {}), a);
    moveAfter(storeOf(a), second);
  }
  (storeOf(a).owner as Group).members = members;
}

function moveAfter(group: State, store: State): void {
  for (const channel of channelsOf(store)) {
    for (const raw of listOf(channel)) insert(group, channel.name, raw).warned ||= channel.warned;
  }
  retire(store, group);
}

function moveBefore(group: State, store: State): void {
  for (const channel of channelsOf(store).reverse()) {
    const rank = --(group.owner as Group).lowestRank;
    for (const raw of listOf(channel).toReversed()) {
      const shared = insert(group, channel.name, raw, true);
      shared.warned ||= channel.warned;
      shared.rank = rank;
    }
  }
  retire(store, group);
}

function retire(store: State, group: State): void {
  for (const channel of channelsOf(store)) close(store, channel);
  store.relay = undefined;
  store.group = group;
  refresh(store);
}
