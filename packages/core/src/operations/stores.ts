// Whose listeners an emitter has, joining two emitters, and giving them a relay.
import { joins, joinStates, lastJoinOf } from '../engine/group';
import type { Relay } from '../engine/relay';
import { findStore, refreshFastPath, stateOf, storeOf, type State } from '../engine/state';

/**
 * Stands for the place where an emitter's listeners are. Unified emitters have one identity, as do an
 * object and its Proxy. It is the store, with all but one field kept from view.
 */
export interface Identity {
  readonly relay: Relay | undefined;
}

export function identityOf(emitter: object): Identity {
  return storeOf(stateOf(emitter));
}

/** What has become of an identity, should its emitter have been joined with another since. */
export function currentIdentity(identity: Identity): Identity {
  return storeOf(identity as State);
}

/** How many joins there have been in the whole program. It serves as a clock for `wasJoinedSince`. */
export function countJoins(): number {
  return joins.count;
}

/** Whether the emitters of an identity have been joined with others since `countJoins` gave `time`. */
export function wasJoinedSince(identity: Identity, time: number): boolean {
  return lastJoinOf(storeOf(identity as State)) > time;
}

/** Has two emitters share their listeners, `a`'s first. The caller gives the pair its relay. */
export function join(a: object, b: object): void {
  joinStates(stateOf(a), stateOf(b));
}

export function relayOf(emitter: object): Relay | undefined {
  return findStore(emitter)?.relay;
}

/** Replaces an emitter's relay, unless it is no longer the one that the caller knows. */
export function swapRelay(
  identity: Identity,
  known: Relay | undefined,
  next: Relay | undefined,
): void {
  const store = storeOf(identity as State);
  if (store.relay !== known) return;
  store.relay = next;
  refreshFastPath(store);
}
