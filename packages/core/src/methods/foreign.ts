import type { Method } from '../basics/functions';
import type { RawListener } from '../engine/listener';
import { isSpent, listenersFor } from './listeners-for';

interface ForeignEmitter {
  emit: Method;
  rawListeners?(name: unknown): RawListener[];
}

/** `emitAsync` for another library's emitter, which keeps the listeners itself. */
export async function emitAsyncOnForeign(
  this: ForeignEmitter,
  name: unknown,
  ...args: unknown[]
): Promise<unknown[]> {
  const theirs = this.rawListeners?.(name);
  const ours = listenersFor(this, name);
  // Only its own `emit` can call listeners that it does not show, or throw an unhandled `error`.
  const isUnhandledError = name === 'error' && theirs?.length === 0 && ours.length === 0;
  if (!theirs || isUnhandledError) this.emit(name, ...args);

  const results: unknown[] = [];
  for (const raw of theirs ?? []) {
    // Node does not tell whether a once-listener has fired. One that has is no longer listed, and
    // its wrapper returns `undefined` without calling it.
    const mayBeSpent = raw.listener !== undefined && !this.rawListeners!(name).includes(raw);
    const result = raw.apply(this, args);
    if (!mayBeSpent || result !== undefined) results.push(await result);
  }
  for (const listener of ours) {
    if (!isSpent(listener)) results.push(await listener.apply(this, args));
  }
  return results;
}
