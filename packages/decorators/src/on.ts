import type { EventName } from '@eventable-kit/core';
import { listening } from './listening';
import type { ListeningOptions } from './names';
import type { ListenerDecorator } from './types';

/**
 * The method listens to its own instance from the first emit on, even one in a constructor.
 *
 * @example
 * ```ts
 * class Deck extends EventEmitter<{ play: [track: string] }> {
 *   @On('play')
 *   show(track: string) {}
 * }
 * ```
 */
export function On<const Name extends EventName | RegExp>(
  names: Name | readonly Name[],
  options?: ListeningOptions,
): ListenerDecorator<Name>;
export function On(names: unknown, options?: ListeningOptions): unknown {
  return listening('On', 'on', names, options);
}
