import type { Channel } from '../engine/channel';
import { openHandle, STATE } from '../engine/handle';
import { hasListenersElsewhere } from '../engine/elsewhere';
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
        } else {
          const run = channel.run ?? (channel.pending && takePending(this, state, channel));
          if (run !== undefined) {
            run.apply(this, args);
            return true;
          }
          if (channel.count > 0) return runCold.apply(channel, args);
        }
      }
    } else if (!hasListenersElsewhere(this, handle)) return false;
  }
  return emitIndirectly.call(this, name, ...args);
}

/** Removes a lone once-listener and returns it, if no override or listener could see it being removed. */
export function takePending(emitter: Host, state: State, channel: Channel): Listener | undefined {
  const { pending } = channel;
  if (state.announces || !isPristine((emitter as { removeListener?: Listener }).removeListener))
    return undefined;
  close(state, channel);
  return pending;
}

/** `runList` for a caller whose arguments must only ever be applied. The channel is its `this`. */
function runCold(this: Channel, ...args: unknown[]): true {
  runList(this.owner, this, args);
  return true;
}

export async function emitAsync(this: Host, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  const relay = findStore(this)?.relay;
  if (relay) return relay.emitAsync(this, name, args);
  const results: unknown[] = [];
  for (const listener of audienceOf(this, name, args))
    results.push(await listener.apply(this, args));
  return results;
}
