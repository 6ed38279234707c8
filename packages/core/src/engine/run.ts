import type { Listener } from '../types/events';
import { accelerators } from './accelerators';
import { listOf, type Channel } from './channel';

/** After this many emits with unchanged listeners, a channel is worth a `run` function. */
export const HOT = 256;

/** Calls the listeners of a channel that has no `run`, and makes one once the channel is hot. */
export function runList(emitter: object, channel: Channel, args: unknown[]): void {
  const list = listOf(channel);
  const { isListInUse, count } = channel;
  if (channel.heat < HOT) warmUp(channel, list, args.length);
  // If a listener throws, the flag stays up. That costs the next change a copy, and nothing else.
  channel.isListInUse = true;
  for (let index = 0; index < count; index++) {
    const listener = list[index]!;
    // An `apply` in a loop is slow on every engine, so the usual counts of arguments get plain calls.
    // Without these, the "on, emit, off" benchmark takes up to twice as long.
    if (args.length === 1) listener.call(emitter, args[0]);
    else if (args.length === 2) listener.call(emitter, args[0], args[1]);
    else if (args.length === 0) listener.call(emitter);
    else listener.apply(emitter, args);
  }
  channel.isListInUse = isListInUse;
}

function warmUp(channel: Channel, list: readonly Listener[], arity: number): void {
  channel.heat++;
  if (channel.heat === HOT) channel.run = accelerators.listeners?.(list, arity) ?? unroll(list);
}

/**
 * A `run` for two or three listeners that needs no generated code. The JIT can inline a call that has
 * a line of its own, and not one in a loop (the "emit, 3 listeners" benchmark).
 */
function unroll(list: readonly Listener[]): Listener | undefined {
  if (list.length > 3) return undefined;
  const [first, second, third] = list as [Listener, Listener, Listener?];
  return function (this: unknown, ...args: unknown[]): void {
    // Firefox and Bun take a third longer or more if the usual counts of arguments go by `apply`.
    if (args.length === 1) {
      first.call(this, args[0]);
      second.call(this, args[0]);
      third?.call(this, args[0]);
    } else if (args.length === 2) {
      first.call(this, args[0], args[1]);
      second.call(this, args[0], args[1]);
      third?.call(this, args[0], args[1]);
    } else {
      first.apply(this, args);
      second.apply(this, args);
      third?.apply(this, args);
    }
  };
}
