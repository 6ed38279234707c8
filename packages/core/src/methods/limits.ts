// The limit on an event's listeners, and the leak warning.
import { describe, shorten } from '../basics/describe';
import { assertNonNegative } from '../basics/guards';
import { warn } from '../basics/warning';
import type { Channel } from '../engine/channel';
import {
  configure,
  defaults,
  profileInForce,
  ensureState,
  type Host,
  type State,
} from '../engine/state';

export function setMaxListeners<Self extends Host>(this: Self, maxListeners: number): Self {
  assertNonNegative(maxListeners, 'maxListeners');
  configure(ensureState(this), { maxListeners });
  return this;
}

export function getMaxListeners(this: Host): number {
  return profileInForce(this).maxListeners ?? defaults.maxListeners;
}

/** Warns, once, when an event has more listeners than the limit. `addListener` repeats the first test. */
export function checkLimit(emitter: object, state: State, channel: Channel, name: unknown): void {
  const limit = state.profile.maxListeners ?? defaults.maxListeners;
  if (channel.count > limit && limit > 0 && !channel.hasWarned) {
    channel.hasWarned = true;
    warnOfLeak(emitter, state, name, channel.count, limit);
  }
}

/** The words and the properties are Node's, which tools look for. */
function warnOfLeak(
  emitter: object,
  state: State,
  type: unknown,
  count: number,
  limit: number,
): void {
  const message =
    `Possible EventEmitter memory leak detected. ${count} ${shorten(String(type))} listeners added to ` +
    `${describe(emitter)}. MaxListeners is ${limit}. Use emitter.setMaxListeners() to increase limit`;
  const details = { name: 'MaxListenersExceededWarning', emitter, type, count };
  warn(message, details, state.profile.logger);
}
