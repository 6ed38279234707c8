import type { Channel } from '../engine/channel';
import { realm } from '../engine/realm';
import { runList } from '../engine/run';
import { findState, findStore, STATE, storeOf, type Host, type State } from '../engine/state';
import { close, lookUp } from '../engine/table';
import { audienceOf, deliver } from './deliver';
import { removesUnseen } from './remove';

export function emit(this: Host, name: unknown, ...args: unknown[]): boolean {
  const state = this[STATE];
  if (name !== 'error') {
    if (state === undefined) {
      if (realm.locked === undefined && realm.declares === undefined) return false;
    } else if (state.direct === this) {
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
  }
  return emitIndirectly(this, name, ...args);
}

/** Calls the listeners of a channel that has no `run`: a lone once-listener, or a list. */
export function runCold(emitter: Host, state: State, channel: Channel, ...args: unknown[]): void {
  const { pending } = channel;
  if (pending !== undefined && removesUnseen(emitter, state)) {
    close(state, channel);
    pending.apply(emitter, args);
  } else runList(emitter, channel, ...args);
}

/** The general path: errors, options, patterns, pipes, and objects that are frozen or proxied. */
function emitIndirectly(emitter: Host, name: unknown, ...args: unknown[]): boolean {
  const state = findState(emitter);
  const relay = state && storeOf(state).relay;
  return relay ? relay.emit(emitter, name, args, deliver) : deliver(emitter, name, args);
}

export async function emitAsync(this: Host, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  const relay = findStore(this)?.relay;
  if (relay) return relay.emitAsync(this, name, args);
  const results: unknown[] = [];
  for (const listener of audienceOf(this, name, args))
    results.push(await listener.apply(this, args));
  return results;
}
