import type { Listener } from '../types/events';
import { listOf, type Channel } from './channel';

/** Turns a fixed list of listeners into one function, or declines. */
export type Compiler = (listeners: readonly Listener[], arity: number) => Listener | undefined;

/** Emits with unchanged listeners after which an event is worth compiling. */
export const HOT = 256;

let compiler: Compiler | undefined;

export function setCompiler(next: Compiler | undefined): void {
  compiler = next;
}

/**
 * Calls a channel's listeners. Here and in its callers `args` is only ever spread or applied, which
 * lets the JIT pass the arguments along without building the array.
 */
export function runChannel(emitter: object, channel: Channel, ...args: unknown[]): void {
  if (channel.run !== undefined) channel.run.apply(emitter, args);
  else runList(emitter, channel, ...args);
}

function runList(emitter: object, channel: Channel, ...args: unknown[]): void {
  const list = listOf(channel);
  if (channel.heat < HOT && ++channel.heat === HOT) channel.run = compiler?.(list, args.length);
  for (let index = 0; index < list.length; index++) list[index]!.apply(emitter, args);
}
