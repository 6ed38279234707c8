import type { Listener } from '@eventable-kit/core';
import {
  addQuietly,
  addTogether,
  asyncIteratorKey,
  countAt,
  findListener,
  listenersAt,
  listenersFor,
  whenRemoved,
} from '@eventable-kit/core/internal';
import { Feed } from '@eventable-kit/utils/internal';
import { EXACT, remove } from '../shared/registrations';
import { listenerAdded, listenerRemoved } from './types';

/** The engine's channel for `onAny` listeners and `anyEvent` iterators. */
export const ANY: unique symbol = Symbol('any');

/** Marks an iterator's listener, which hears an event during the emit and not a microtask later. */
const FEEDS = Symbol('feeds');

export function isMeta(name: unknown): boolean {
  return name === listenerAdded || name === listenerRemoved;
}

export function has(emitter: object, name: unknown, listener: Listener): boolean {
  return !!findListener(emitter, name, listener, EXACT);
}

/** Feeds the iterators, and gives a call for each listener that is skipped if it has left by then. */
function prepare(emitter: object, name: unknown, data: unknown): (() => unknown)[] {
  const calls: (() => unknown)[] = [];
  const exact = countAt(emitter, name);
  listenersFor(emitter, name).forEach((listener, index) => {
    if (FEEDS in listener) listener(data);
    else calls.push(() => (index >= exact || has(emitter, name, listener)) && listener(data));
  });
  for (const listener of listenersAt(emitter, ANY)) {
    if (FEEDS in listener) listener(Promise.all([name, data]));
    else if (!isMeta(name)) calls.push(() => has(emitter, ANY, listener) && listener(name, data));
  }
  return calls;
}

export async function deliverTogether(
  emitter: object,
  name: unknown,
  [data]: unknown[],
): Promise<void> {
  const calls = prepare(emitter, name, data);
  await Promise.resolve();
  const pending: unknown[] = [];
  for (const call of calls) {
    try {
      const result = call();
      if (result) pending.push(result);
    } catch (error) {
      pending.push(Promise.reject(error));
    }
  }
  if (pending.length > 0) await Promise.all(pending);
}

export async function deliverInTurn(
  emitter: object,
  name: unknown,
  [data]: unknown[],
): Promise<void> {
  const calls = prepare(emitter, name, data);
  await Promise.resolve();
  for (const call of calls) await call();
}

/** An iterator of the data of some events. It ends when their listeners are cleared. */
export function iteratorOf(
  emitter: object,
  names: readonly unknown[],
): AsyncIterableIterator<never> {
  const feed = new Feed<unknown>(emitter);
  const raw = Object.assign((data: unknown) => feed.push(data), { [FEEDS]: true });
  whenRemoved(raw, feed.scope.close);
  const listen = (): void => {
    for (const name of new Set(names)) {
      addQuietly(emitter, name, raw);
      feed.scope.defer(() => remove(emitter, name, raw));
    }
  };
  const source = feed.open(() => addTogether(emitter, listen));
  const iterator = {
    async next(): Promise<object> {
      const result = await source.next();
      return result.done ? { done: true } : { done: false, value: await result.value };
    },
    async return(...value: unknown[]): Promise<object> {
      await source.return();
      return value.length > 0 ? { done: true, value: await value[0] } : { done: true };
    },
    [asyncIteratorKey()]: (): object => iterator,
  };
  return iterator as object as AsyncIterableIterator<never>;
}
