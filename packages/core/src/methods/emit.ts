import type { Channel } from '../engine/channel';
import { Handle, STATE } from '../engine/handle';
import { realm } from '../engine/realm';
import { runList } from '../engine/run';
import { findStore, type Host, type State } from '../engine/state';
import { close, lookUp } from '../engine/table';
import type { Listener } from '../types/events';
import { audienceOf, emitIndirectly } from './deliver';
import { isPristine } from './own';

export function emit(this: Host, name: unknown, ...args: unknown[]): boolean {
  const handle = this[STATE];
  if (name !== 'error') {
    if (typeof handle === 'object') {
      const state = Handle.open(handle);
      if (state !== undefined && state.direct === this) {
        const channel = lookUp(state, name);
        if (channel !== undefined) {
          const { run } = channel;
          if (run !== undefined) run.apply(this, args);
          else runCold(this, state, channel, ...args);
          return true;
        }
        // Other kinds of name may be filed under a different key.
        if (typeof name === 'string') return false;
      }
    } else if (realm.locked === undefined && realm.declared === undefined) return false;
  }
  return emitIndirectly.call(this, name, ...args);
}

/** Calls the listeners of a channel that has no `run`: a lone once-listener, or a list. */
export function runCold(emitter: Host, state: State, channel: Channel, ...args: unknown[]): void {
  const { pending } = channel;
  if (pending !== undefined && removesUnseen(emitter, state)) {
    close(state, channel);
    pending.apply(emitter, args);
  } else runList(emitter, channel, ...args);
}

/** Whether no override and no `removeListener` listener could see a listener being removed. */
function removesUnseen(emitter: object, state: State): boolean {
  return !state.announces && isPristine((emitter as { removeListener?: Listener }).removeListener);
}

export async function emitAsync(this: Host, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  const relay = findStore(this)?.relay;
  if (relay) return relay.emitAsync(this, name, args);
  const results: unknown[] = [];
  for (const listener of audienceOf(this, name, args))
    results.push(await listener.apply(this, args));
  return results;
}
