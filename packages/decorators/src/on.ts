import type { EventName } from '@eventable-kit/core';
import { listening } from './listening';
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
): ListenerDecorator<Name>;
export function On(names: unknown): unknown {
  return listening('On', 'on', names);
}
