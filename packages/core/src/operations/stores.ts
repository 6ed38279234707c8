// Where an emitter's listeners are, joining two emitters, and giving them a router.
import { joins, joinStates, lastJoinOf } from '../engine/group';
import type { Router } from '../engine/router';
import {
  findState,
  findStore,
  refreshFastPath,
  ensureState,
  storeOfState,
  type State,
} from '../engine/state';

/**
 * The state that holds an emitter's listeners, as the other packages see it. Unified emitters have one
 * store, as do an object and its Proxy.
 */
export interface Store {
  readonly router: Router | undefined;
}

export function ensureStore(emitter: object): Store {
  return storeOfState(ensureState(emitter));
}

/** The store itself or, if its emitter has been unified since, the one that took over its listeners. */
export function storeAfterJoins(store: Store): Store {
  return storeOfState(store as State);
}

/** How many joins there have been in the whole program. */
export function countJoins(): number {
  return joins.count;
}

/** Whether a store's emitters have been joined with others since `countJoins` gave `joinCount`. */
export function wasJoinedSince(store: Store, joinCount: number): boolean {
  return lastJoinOf(storeOfState(store as State)) > joinCount;
}

/** Whether an emitter shares its listeners with another. */
export function isUnified(emitter: object): boolean {
  return findState(emitter)?.group !== undefined;
}

/** Has two emitters share their listeners, `a`'s first. The caller gives the pair its router. */
export function join(a: object, b: object): void {
  joinStates(ensureState(a), ensureState(b));
}

export function routerOf(emitter: object): Router | undefined {
  return findStore(emitter)?.router;
}

/** Replaces a store's router, unless it is no longer the one that the caller knows. */
export function swapRouter(
  store: Store,
  known: Router | undefined,
  next: Router | undefined,
): void {
  const current = storeOfState(store as State);
  if (current.router !== known) return;
  current.router = next;
  refreshFastPath(current);
}
