import type { Listener } from '../types/events';
import { matches, type RawListener } from './listener';

/** Ascending, unless a prepend has `disordered` them. They are then sorted when next searched. */
type Ranks = number[] & { disordered?: boolean };

const ascending = (a: number, b: number): number => a - b;

/** A long listener list, indexed so that adding and removing take constant time ("scaling"). */
export interface Crowd {
  /** The listeners by rank. Ranks count up for appended ones and down for prepended ones. */
  readonly members: Map<number, RawListener>;
  /** The ranks under each function and context. Some may have left, but never all. */
  readonly ranks: Map<unknown, Ranks>;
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
    else {
      ranks.push(rank);
      if (prepend) ranks.disordered = true;
    }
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
  const candidates: Ranks = byContext.length < byListener.length ? byContext : byListener;
  if (candidates.disordered) candidates.sort(ascending).disordered = false;
  const rank = candidates.findLast(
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
  return [...members.keys()].sort(ascending).map((rank) => members.get(rank)!);
}
