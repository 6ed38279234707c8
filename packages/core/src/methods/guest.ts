import type { Listener } from '../types/events';
import { listenersFor } from './deliver';

interface ForeignEmitter {
  emit: Listener;
  rawListeners?(name: unknown): Listener[];
}

/** `emitAsync` for another library's emitter, which keeps the listeners itself. */
export async function emitAsyncAsGuest(
  this: ForeignEmitter,
  name: unknown,
  ...args: unknown[]
): Promise<unknown[]> {
  const theirs = this.rawListeners?.(name);
  const listeners = [...(theirs ?? []), ...listenersFor(this, name)];
  // Its own emit calls the listeners that it does not show, and throws an unhandled `error`.
  if (!theirs || (name === 'error' && listeners.length === 0)) this.emit(name, ...args);
  const results: unknown[] = [];
  for (const listener of listeners) results.push(await listener.apply(this, args));
  return results;
}
