import { isObject } from '../errors';
import type { Listener } from '../types/events';
import { matches, type RawListener, type Search } from './listener';
import { Ring } from './ring';

/** One registration, with its place in each list that it is in. */
export interface Member {
  readonly raw: RawListener;
  places: (Ring<Member> | undefined)[];
}

/** A long listener list, indexed so that adding and removing take constant time ("scaling"). */
export interface Crowd {
  readonly members: Ring<Member>;
  /**
   * The members under each function and context. A weak map lets go of a key without being told. A
   * `Map` would have to delete it, and slows in proportion to its size if one key comes and goes.
   */
  readonly index: WeakMap<object, Ring<Member>>;
}

export function createCrowd(listeners: readonly RawListener[]): Crowd {
  const crowd: Crowd = { members: new Ring(), index: new WeakMap() };
  for (const raw of listeners) joinCrowd(crowd, raw);
  return crowd;
}

export function joinCrowd({ members, index }: Crowd, raw: RawListener, prepend?: boolean): void {
  const member: Member = { raw, places: [] };
  const placeUnder = (key: unknown): Ring<Member> | undefined => {
    if (key === undefined || !isObject(key)) return undefined;
    let ring = index.get(key);
    if (!ring) {
      ring = new Ring();
      index.set(key, ring);
    }
    return ring.add(member, prepend);
  };
  member.places = [
    members.add(member, prepend),
    placeUnder(raw),
    placeUnder(raw.listener),
    placeUnder(raw.context),
  ];
}

export function findMember(crowd: Crowd, listener: Listener, search?: Search): Member | undefined {
  // One method is often added under many contexts, and one context seldom has many listeners.
  const candidates = crowd.index.get(isObject(search?.context) ? search.context : listener);
  return candidates?.find(({ raw }) => matches(raw, listener, search), search?.first);
}

/** Removes and returns a listener that matches. */
export function leaveCrowd(
  crowd: Crowd,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const member = findMember(crowd, listener, search);
  member?.places.forEach((place) => place?.remove());
  return member?.raw;
}

export function listCrowd(crowd: Crowd): RawListener[] {
  return crowd.members.toArray().map(({ raw }) => raw);
}
