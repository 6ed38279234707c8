import { matches, unwrap } from '../engine/listener';
import { isPattern } from '../engine/names';
import { findStore } from '../engine/state';
import { channelsOf, findChannel, listAt } from '../engine/table';
import type { Listener } from '../types/events';
import { ownMethod } from './own';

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
  return ownMethod(emitter, 'listenerCount', listenerCount).call(emitter, name) as number;
}

/** The names pass through an object to come out in Node's order: integers, strings, symbols. */
export function eventNames(this: object): (string | symbol)[] {
  const names = channelsOf(findStore(this)).flatMap(({ name }) =>
    isPattern(name) ? [] : [[name]],
  );
  return Reflect.ownKeys(Object.fromEntries(names) as object);
}
