import type { Method } from '../basics/functions';
import type { Channel } from '../engine/channel';
import { HANDLE, openHandle } from '../engine/handle';
import { runList } from '../engine/run';
import { findStore, refuseDetachedCall, type Host, type State } from '../engine/state';
import { closeChannel } from '../engine/table';
import { hasUnseenListeners } from '../engine/unseen';
import type { Listener } from '../types/events';
import { isSpent } from './listeners-for';
import { beginEmit, emitIndirectly } from './deliver';
import { warnIfNotOneName } from './one-name';
import { isKitMethod } from './overrides';

/**
 * The fast path: an object that holds its own state, with nothing to do but call one channel. All
 * else goes to `emitIndirectly`. `compile/emit.ts` generates a twin of this function for each class.
 */
export function emit(this: Host, name: unknown, ...args: unknown[]): boolean {
  if (this == null) refuseDetachedCall();
  const handle = this[HANDLE];
  if (name !== 'error') {
    if (typeof handle === 'object') {
      const state = openHandle(handle);
      if (state !== undefined && state.direct === this) {
        // This is a twin of `lookUp`. Calling that makes the "emit, 1 listener" benchmark four times
        // as slow on Bun. It may find the state's own channel while that is empty.
        let channel: Channel | undefined = state;
        while (channel !== undefined && channel.name !== name) channel = channel.next;
        channel ??= state.overflow?.channels[name as PropertyKey];
        if (channel === undefined) {
          // A name that is not a string, such as `1`, may be filed under another key.
          if (typeof name === 'string') return false;
        } else {
          const run = channel.run ?? (channel.loneOnce && takeLoneOnce(this, state, channel));
          if (run !== undefined) {
            run.apply(this, args);
            return true;
          }
          if (channel.count > 0) return runCold.apply(channel, args);
        }
      }
    } else if (typeof name !== 'object' && !hasUnseenListeners(this)) {
      return false;
    }
  }
  return emitIndirectly.call(this, name, ...args);
}

/**
 * Removes a lone once-listener and returns it. If an override or a `removeListener` listener is to
 * see the removal, it returns nothing, and the listener gets an envelope that removes it properly.
 */
export function takeLoneOnce(emitter: Host, state: State, channel: Channel): Listener | undefined {
  const { loneOnce } = channel;
  if (state.announces || !isKitMethod((emitter as { removeListener?: Method }).removeListener)) {
    return undefined;
  }
  closeChannel(state, channel);
  return loneOnce;
}

/**
 * Calls `runList` for `emit`, with the channel as `this`. If `emit` handed over its `args` as an
 * array, engines would build that array in every emit, and not only in those that come here.
 */
function runCold(this: Channel, ...args: unknown[]): true {
  runList(this.owner, this, args);
  return true;
}

export async function emitAsync(this: Host, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  const router = findStore(this)?.router;
  if (router) return router.emitAsync(this, name, args);
  warnIfNotOneName(this, name);
  const results: unknown[] = [];
  for (const listener of beginEmit(this, name, args)) {
    if (!isSpent(listener)) results.push(await listener.apply(this, args));
  }
  return results;
}
