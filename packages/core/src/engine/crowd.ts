import { isObject } from '../errors';
import type { Listener } from '../types/events';
import { matches, type RawListener, type Search } from './listener';
import { Ring } from './ring';

/** One registration, with its place in each list that it is in. */
export interface Member {
  readonly raw: RawListener;
  readonly places: Ring<Member>[];
}

/** A long listener list, indexed so that adding and removing take constant time ("scaling"). */
export interface Crowd {
  /** All members are listed under the crowd itself, and each under its function and its context. */
  get(key: unknown): Ring<Member> | undefined;
  set(key: object, members: Ring<Member>): void;
}

/**
 * A weak map lets go of a key without being told. A `Map` would have to delete it, and deleting and
 * adding one key again and again slows a large `Map` in proportion to its size.
 */
export function createCrowd(listeners: readonly RawListener[]): Crowd {
  const crowd: Crowd = new WeakMap();
  for (const raw of listeners) joinCrowd(crowd, raw);
  return crowd;
}

export function joinCrowd(crowd: Crowd, raw: RawListener, prepend?: boolean): void {
  const member: Member = { raw, places: [] };
  for (const key of [crowd, raw, raw.listener, raw.context].filter(isObject)) {
    if (!crowd.get(key)) crowd.set(key, new Ring());
    member.places.push(crowd.get(key)!.add(member, prepend));
  }
}

export function findMember(crowd: Crowd, listener: Listener, search?: Search): Member | undefined {
  // One method is often added under many contexts, and one context seldom has many listeners.
  const candidates = crowd.get(isObject(search?.context) ? search.context : listener);
  return candidates?.find(({ raw }) => matches(raw, listener, search), search?.first);
}

/** Removes and returns a listener that matches. */
export function leaveCrowd(
  crowd: Crowd,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const member = findMember(crowd, listener, search);
  member?.places.forEach((place) => place.remove());
  return member?.raw;
}

export function listCrowd(crowd: Crowd): RawListener[] {
  return crowd
    .get(crowd)!
    .toArray()
    .map(({ raw }) => raw);
}
