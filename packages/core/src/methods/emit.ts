import type { Channel } from '../engine/channel';
import { openHandle, STATE } from '../engine/handle';
import { handlesTellAll } from '../engine/realm';
import { runList } from '../engine/run';
import { findStore, type Host, type State } from '../engine/state';
import { close } from '../engine/table';
import type { Listener } from '../types/events';
import { audienceOf, emitIndirectly } from './deliver';
import { isPristine } from './own';

/**
 * It calls no helper on its way to a listener, which keeps it small enough for the JIT to inline
 * several times into one method ("application").
 */
export function emit(this: Host, name: unknown, ...args: unknown[]): boolean {
  const handle = this[STATE];
  if (name !== 'error') {
    if (typeof handle === 'object') {
      const state = openHandle(handle);
      if (state !== undefined && state.direct === this) {
        let channel: Channel | undefined = state;
        while (channel !== undefined && channel.name !== name) channel = channel.next;
        channel ??= state.overflow?.channels[name as PropertyKey];
        if (channel === undefined) {
          // Other kinds of name may be filed under a different key.
          if (typeof name === 'string') return false;
        } else if (channel.run !== undefined) {
          channel.run.apply(this, args);
          return true;
        } else if (channel.count > 0) return runCold(this, state, channel, ...args);
      }
    } else if (handlesTellAll()) return false;
  }
  return emitIndirectly.call(this, name, ...args);
}

/** Calls the listeners of a channel that has no `run`: a lone once-listener, or a list. */
export function runCold(emitter: Host, state: State, channel: Channel, ...args: unknown[]): true {
  const { pending } = channel;
  if (pending !== undefined && removesUnseen(emitter, state)) {
    close(state, channel);
    pending.apply(emitter, args);
  } else runList(emitter, channel, ...args);
  return true;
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
