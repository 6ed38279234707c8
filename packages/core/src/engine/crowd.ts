import { cached } from '../cached';
import { isObject } from '../errors';
import type { Listener } from '../types/events';
import { matches, PRIORITY, type RawListener, type Search } from './listener';
import { Ring } from './ring';

/** One registration, with its place in each list that it is in. */
export interface Member {
  readonly raw: RawListener;
  places: (Ring<Member> | undefined)[];
}

/** The members under one key: those of the default priority, and the others by theirs. */
interface Filed extends Ring<Member> {
  tiers?: Record<number, Ring<Member>>;
}

/**
 * A listener list that is long or has priorities, indexed so that adding and removing take constant
 * time ("scaling").
 */
export interface Crowd {
  /** In the order that they would have with no priorities. */
  readonly members: Ring<Member>;
  /**
   * The members under each function and context. A weak map lets go of a key without being told. A
   * `Map` would have to delete it, and slows in proportion to its size if one key comes and goes.
   */
  readonly index: WeakMap<object, Filed>;
  /** Whether a member has had a priority. */
  ranked?: boolean;
}

export function createCrowd(listeners: readonly RawListener[]): Crowd {
  const crowd: Crowd = { members: new Ring(), index: new WeakMap() };
  for (const raw of listeners) joinCrowd(crowd, raw);
  return crowd;
}

export function joinCrowd(crowd: Crowd, raw: RawListener, prepend?: boolean): void {
  const member: Member = { raw, places: [] };
  const priority = raw[PRIORITY];
  const placeUnder = (key: unknown): Ring<Member> | undefined => {
    if (!isObject(key)) return undefined;
    const filed: Filed = cached(crowd.index, key, () => new Ring<Member>());
    if (!priority) return filed.add(member, prepend);
    crowd.ranked = true;
    const tiers = (filed.tiers ??= {});
    return (tiers[priority] ??= new Ring()).add(member, prepend);
  };
  member.places = [
    crowd.members.add(member, prepend),
    placeUnder(raw),
    placeUnder(raw.listener),
    placeUnder(raw.context),
  ];
}

export function findMember(crowd: Crowd, listener: Listener, search?: Search): Member | undefined {
  // One method is often added under many contexts, and one context seldom has many listeners.
  const filed = crowd.index.get(isObject(search?.context) ? search.context : listener);
  const findIn = (ring?: Ring<Member>): Member | undefined =>
    ring?.find(({ raw }) => matches(raw, listener, search));
  if (!filed?.tiers) return findIn(filed);
  const found = [filed, ...Object.values(filed.tiers)].flatMap((ring) => findIn(ring) ?? []);
  return found.sort(byPriority).pop();
}

/** Two equal infinities give `NaN`, which a sort takes for a tie. */
function byPriority(a: Member, b: Member): number {
  return (b.raw[PRIORITY] ?? 0) - (a.raw[PRIORITY] ?? 0);
}

export function listCrowd(crowd: Crowd): RawListener[] {
  const members = crowd.members.toArray();
  if (crowd.ranked) members.sort(byPriority);
  return members.map(({ raw }) => raw);
}
