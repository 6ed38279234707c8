// An index of a store's listeners by their context, so that removing one owner's takes no look at the
// others' (the "scaling" benchmark). A store gets one when it is first searched, and no other pays for it.
import { cached } from '../basics/cached';
import { shared } from '../basics/shared';
import { isObject } from '../basics/values';
import { listOf, type Channel } from './channel';
import type { RawListener } from './listener';
import type { State } from './state';

/** One context's listeners by channel, each with the number of times that it is there. */
export type Owned = Map<Channel, Map<RawListener, number>>;

/** Neither part is a `Map`, which slows in proportion to its size if one key comes and goes. */
interface ContextIndex {
  readonly ofObjects: WeakMap<object, Owned>;
  /** As keys, `1` and `'1'` are one. Whoever searches must compare the contexts themselves. */
  readonly ofPrimitives: Record<PropertyKey, Owned>;
}

const indexes = /* @__PURE__ */ shared('contexts', () => new WeakMap<State, ContextIndex>());

/** The listeners of a context. `channels` is called only if the store has no index yet. */
export function findOwned(
  store: State,
  context: unknown,
  channels: () => readonly Channel[],
): Owned | undefined {
  if (!indexes.has(store)) createIndex(store, channels());
  return lookUpOwned(indexes.get(store)!, context);
}

function createIndex(store: State, channels: readonly Channel[]): void {
  const ofPrimitives = Object.create(null) as ContextIndex['ofPrimitives'];
  indexes.set(store, { ofObjects: new WeakMap(), ofPrimitives });
  for (const channel of channels) {
    for (const raw of listOf(channel)) {
      if (raw.context !== undefined) addToIndex(store, channel, raw);
    }
  }
}

export function dropIndex(store: State): void {
  indexes.delete(store);
}

/** Call it when a listener that has a context has been added. */
export function addToIndex(store: State, channel: Channel, raw: RawListener): void {
  const index = indexes.get(store);
  if (!index) return;
  const owned = lookUpOwned(index, raw.context) ?? createOwned(index, raw.context);
  const counts = cached(owned, channel, () => new Map<RawListener, number>());
  counts.set(raw, (counts.get(raw) ?? 0) + 1);
}

/** Call it when a listener that has a context has been removed. */
export function removeFromIndex(store: State, channel: Channel, raw: RawListener): void {
  const index = indexes.get(store);
  const owned = index && lookUpOwned(index, raw.context);
  const counts = owned?.get(channel);
  const count = counts?.get(raw);
  if (!index || !owned || !counts || !count) return;
  if (count > 1) counts.set(raw, count - 1);
  else counts.delete(raw);
  if (counts.size === 0) owned.delete(channel);
  if (owned.size === 0) deleteOwned(index, raw.context);
}

function lookUpOwned(index: ContextIndex, context: unknown): Owned | undefined {
  if (isObject(context)) return index.ofObjects.get(context);
  return index.ofPrimitives[context as PropertyKey];
}

function createOwned(index: ContextIndex, context: unknown): Owned {
  const owned: Owned = new Map();
  if (isObject(context)) index.ofObjects.set(context, owned);
  else index.ofPrimitives[context as PropertyKey] = owned;
  return owned;
}

function deleteOwned(index: ContextIndex, context: unknown): void {
  if (isObject(context)) index.ofObjects.delete(context);
  else delete index.ofPrimitives[context as PropertyKey];
}
