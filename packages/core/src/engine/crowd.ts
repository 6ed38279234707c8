import type { Listener } from '../types/events';
import { matches, type RawListener } from './listener';

/** A long listener list, indexed so that adding and removing take constant time ("scaling"). */
export interface Crowd {
  /** The listeners by rank. Ranks count up for appended ones and down for prepended ones. */
  readonly members: Map<number, RawListener>;
  /** The sorted ranks under each function and context. Only the last one is sure to be live. */
  readonly ranks: Map<unknown, number[]>;
  added: number;
}

/** Everything that `off` can name a registration by. */
function keysOf(raw: RawListener): unknown[] {
  return [raw, raw.listener, raw.context].filter((key) => key !== undefined);
}

export function createCrowd(listeners: readonly RawListener[]): Crowd {
  const crowd: Crowd = { members: new Map(), ranks: new Map(), added: 0 };
  for (const raw of listeners) joinCrowd(crowd, raw);
  return crowd;
}

export function joinCrowd(crowd: Crowd, raw: RawListener, prepend?: boolean): void {
  const rank = ++crowd.added * (prepend ? -1 : 1);
  crowd.members.set(rank, raw);
  for (const key of keysOf(raw)) {
    const ranks = crowd.ranks.get(key);
    if (!ranks) crowd.ranks.set(key, [rank]);
    else if (prepend) ranks.unshift(rank);
    else ranks.push(rank);
  }
}

/** Removes and returns the last member that matches. */
export function leaveCrowd(
  { members, ranks }: Crowd,
  listener: Listener,
  context: unknown,
): RawListener | undefined {
  const byListener = ranks.get(listener) ?? [];
  const byContext = ranks.get(context) ?? byListener;
  const rank = (byContext.length < byListener.length ? byContext : byListener).findLast(
    (candidate) => members.has(candidate) && matches(members.get(candidate)!, listener, context),
  );
  if (!rank) return undefined;

  const raw = members.get(rank)!;
  members.delete(rank);
  for (const key of keysOf(raw)) {
    const remaining = ranks.get(key) ?? [];
    while (remaining.length && !members.has(remaining.at(-1)!)) remaining.pop();
    if (!remaining.length) ranks.delete(key);
  }
  return raw;
}

export function listCrowd({ members }: Crowd): RawListener[] {
  return [...members.keys()].sort((a, b) => a - b).map((rank) => members.get(rank)!);
}
