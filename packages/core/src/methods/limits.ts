import type { Channel } from '../engine/channel';
import {
  configure,
  defaults,
  findState,
  inheritedSettings,
  stateOf,
  type Host,
  type State,
} from '../engine/state';
import { describe } from '../errors';
import { assertNonNegative } from '../guards';
import { findProcess } from '../platform';

export function setMaxListeners<Self extends Host>(this: Self, maxListeners: number): Self {
  assertNonNegative(maxListeners, 'maxListeners');
  configure(stateOf(this), { maxListeners });
  return this;
}

export function getMaxListeners(this: Host): number {
  const settings = findState(this)?.settings ?? inheritedSettings(this);
  return settings.maxListeners ?? defaults.maxListeners;
}

/** Warns, once, when an event has more listeners than the limit. */
export function checkLimit(emitter: object, state: State, channel: Channel, name: unknown): void {
  const limit = state.settings.maxListeners ?? defaults.maxListeners;
  const { count } = channel;
  if (count > limit && limit > 0 && !channel.warned) {
    channel.warned = true;
    warn(emitter, state, name, count, limit);
  }
}

function warn(emitter: object, state: State, type: unknown, count: number, limit: number): void {
  const message =
    `Possible EventEmitter memory leak detected. ${count} ${String(type)} listeners added to ` +
    `${describe(emitter)}. MaxListeners is ${limit}. Use emitter.setMaxListeners() to increase limit`;
  const name = 'MaxListenersExceededWarning';
  const warning = Object.assign(new Error(message), { name, emitter, type, count });
  const { logger } = state.settings;
  const process = findProcess();
  if (!logger && process?.emitWarning) process.emitWarning(warning);
  else (logger ?? console).warn(warning);
}
