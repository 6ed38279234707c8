import type { EventName } from '@eventable-kit/core';
import { listening } from './listening';
import type { ListeningOptions } from './names';
import type { ListenerDecorator } from './types';

/**
 * Like `@On`, but each instance hears each of the events once.
 *
 * @example
 * ```ts
 * class Deck extends EventEmitter<{ ready: void }> {
 *   @Once('ready')
 *   warmUp() {}
 * }
 * ```
 */
export function Once<const Name extends EventName | RegExp>(
  names: Name | readonly Name[],
  options?: ListeningOptions,
): ListenerDecorator<Name>;
export function Once(names: unknown, options?: ListeningOptions): unknown {
  return listening('Once', 'once', names, options);
}
