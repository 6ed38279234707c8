import type { Listener } from '../types/events';
import { accelerators } from './accelerators';
import { listOf, type Channel } from './channel';

/** Emits with unchanged listeners after which an event is worth specialising. */
export const HOT = 256;

/**
 * Calls the listeners of a channel that has no `run`.
 *
 * V8 passes a rest parameter on for nothing. Firefox and Bun do so only for a plain `apply`, once,
 * and take 30 to 100 ns to spread one or to apply it in a loop. So here and at a few other hot sites,
 * the usual counts of arguments get plain calls ("on, emit, off").
 */
export function runList(emitter: object, channel: Channel, args: unknown[]): void {
  const list = listOf(channel);
  const { busy, count } = channel;
  if (channel.heat < HOT && ++channel.heat === HOT)
    channel.run = accelerators.listeners?.(list, args.length) ?? unroll(list);
  // If a listener throws, the flag stays up. That costs the next change a copy, and nothing else.
  channel.busy = true;
  for (let index = 0; index < count; index++) {
    const listener = list[index]!;
    if (args.length === 1) listener.call(emitter, args[0]);
    else if (args.length === 2) listener.call(emitter, args[0], args[1]);
    else if (args.length === 0) listener.call(emitter);
    else listener.apply(emitter, args);
  }
  channel.busy = busy;
}

/** Separate call sites can be inlined where a loop's one cannot ("emit, 3 listeners", no eval). */
function unroll([first, second, third, fourth]: readonly Listener[]): Listener | undefined {
  if (fourth) return undefined;
  return function (this: unknown, ...args: unknown[]): void {
    if (args.length === 1) {
      first!.call(this, args[0]);
      second!.call(this, args[0]);
      third?.call(this, args[0]);
    } else {
      first!.apply(this, args);
      second!.apply(this, args);
      third?.apply(this, args);
    }
  };
}
