import type { Listener } from '../types/events';
import { accelerators } from './accelerators';
import { listOf, type Channel } from './channel';

/** Emits with unchanged listeners after which an event is worth specialising. */
export const HOT = 256;

/**
 * Calls the listeners of a channel that has no `run`. Here and in `emit`, `args` is only ever spread
 * or applied, which lets the JIT pass the arguments along without building the array.
 */
export function runList(emitter: object, channel: Channel, ...args: unknown[]): void {
  const list = listOf(channel);
  if (channel.heat < HOT && ++channel.heat === HOT) channel.run = specialise(list, args.length);
  const { busy, count } = channel;
  // If a listener throws, the flag stays up. That costs the next change a copy, and nothing else.
  channel.busy = true;
  for (let index = 0; index < count; index++) list[index]!.apply(emitter, args);
  channel.busy = busy;
}

function specialise(list: readonly Listener[], arity: number): Listener | undefined {
  return accelerators.listeners?.(list, arity) ?? (list.length < 4 ? unroll(...list) : undefined);
}

/** Separate call sites can be inlined where a loop's one cannot ("emit, 3 listeners", no eval). */
function unroll(first?: Listener, second?: Listener, third?: Listener): Listener {
  return function (this: unknown, ...args: unknown[]): void {
    // Where this is not inlined, a spread costs each listener a second call ("application", no eval).
    if (args.length === 1) {
      first!.call(this, args[0]);
      second!.call(this, args[0]);
      third?.call(this, args[0]);
    } else {
      first!.call(this, ...args);
      second!.call(this, ...args);
      third?.call(this, ...args);
    }
  };
}
