// The methods that tell who listens.
import { matches, unwrap } from '../engine/listener';
import { isPattern } from '../engine/names';
import { findStore } from '../engine/state';
import { channelsOf, findChannel, listAt } from '../engine/table';
import type { Listener } from '../types/events';
import { emitterMethod } from './overrides';

export function listeners(this: object, name: unknown): Listener[] {
  return listAt(findStore(this), name).map(unwrap);
}

export function rawListeners(this: object, name: unknown): Listener[] {
  return listAt(findStore(this), name);
}

export function listenerCount(this: object, name?: unknown, listener?: Listener): number {
  const store = findStore(this);
  if (name === undefined) return channelsOf(store).reduce((sum, { count }) => sum + count, 0);
  if (!listener) return findChannel(store, name)?.count ?? 0;
  return listAt(store, name).filter((raw) => matches(raw, listener)).length;
}

/** The static `listenerCount`. */
export function countListeners(emitter: object, name?: unknown): number {
  return emitterMethod(emitter, 'listenerCount', listenerCount).call(emitter, name) as number;
}

export function eventNames(this: object): (string | symbol)[] {
  // Node lists the keys of an object: integers first, then strings, then symbols.
  const names = Object.create(null) as Record<PropertyKey, true>;
  for (const { name } of channelsOf(findStore(this))) {
    if (!isPattern(name)) names[name] = true;
  }
  return Reflect.ownKeys(names);
}
