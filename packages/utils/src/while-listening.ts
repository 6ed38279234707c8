import type { DefaultEvents, EventName, ListenableName } from '@eventable-kit/core';
import {
  assertFunction,
  assertOptions,
  assertSignal,
  countAt,
  describe,
  isEventName,
  isHeard,
  profileOf,
  refuse,
  refuseType,
  toKey,
} from '@eventable-kit/core/internal';
import { openRouter } from './routing/route';
import { nativeRouter } from './routing/router';
import type { Watch } from './routing/watches';
import { emitterKindOf, refuseEmitter } from './support/emitter-kind';
import { isNeverPassedOn } from './support/names';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter } from './types';

/**
 * Runs a source only while something would hear an event. `start` is called once the first listener
 * is in place, and the function that it returns when the last has left. That repeats as they come and
 * go, until the subscription is closed.
 *
 * @example
 * whileListening(clock, 'tick', () => {
 *   const timer = setInterval(() => clock.emit('tick'), 1000);
 *   return () => clearInterval(timer);
 * });
 */
export function whileListening<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  name: NoInfer<ListenableName<Events>>,
  start: () => (() => unknown) | void,
  options?: SignalOptions,
): Subscription;
export function whileListening(
  emitter: object,
  name: EventName,
  start: () => unknown,
  options: SignalOptions = {},
): Subscription {
  if (emitterKindOf(emitter) !== 'native') {
    refuseEmitter(
      emitter,
      'is a foreign emitter, so whileListening() cannot tell who listens',
      'Put an EventEmitter in front of it, and have the source pipe() it into that',
    );
  }
  if (!isEventName(name)) refuseType(name, 'name', 'one event name');
  assertFunction(start, 'start');
  assertOptions(options, { signal: assertSignal });

  const scope = new Scope(emitter);
  const watch = switchSource(name, start, () => !scope.closed && wouldBeHeard(emitter, name));
  scope.onAbort(options.signal);
  return scope.open(() => {
    openRouter(emitter).watches.add(toKey(name), watch);
    scope.defer(() => {
      // `unify` may have moved the watch to another router since.
      const router = openRouter(emitter);
      router.watches.remove(toKey(name), watch);
      router.leaveIfIdle();
      watch('loss');
    });
    watch('gain');
  });
}

function wouldBeHeard(emitter: object, name: EventName): boolean {
  if (isHeard(emitter, name) || nativeRouter(emitter)!.hasLinkFor(name)) return true;
  if (isNeverPassedOn(name)) return false;
  const catchAll = profileOf(emitter)?.catchAll;
  return catchAll !== undefined && countAt(emitter, catchAll) > 0;
}

/**
 * The watch that starts and stops a source. Only a gain of listeners starts it. When `start` throws,
 * the listeners of the call are taken back one by one, and those that remain must not start it again.
 */
function switchSource(name: EventName, start: () => unknown, isWanted: () => boolean): Watch {
  let stop: (() => unknown) | undefined;
  let mayStart = false;
  let isSwitching = false;

  /** Starts or stops the source if that is due, and tells whether it was. */
  const switchOnce = (): boolean => {
    if (stop && !isWanted()) {
      const stopping = stop;
      stop = undefined;
      stopping();
      return true;
    }
    if (stop || !mayStart || !isWanted()) return false;
    stop = toStopFunction(start(), name);
    return true;
  };

  return (change) => {
    if (change === 'gain') mayStart = true;
    // Starting or stopping may itself change the listeners. The loop below sees to that afterwards.
    if (isSwitching) return;
    isSwitching = true;
    try {
      let hasSwitched = true;
      while (hasSwitched) hasSwitched = switchOnce();
    } finally {
      isSwitching = false;
      mayStart = false;
    }
  };
}

/** A promise or a handle is refused, since the source that it stands for could never be stopped. */
function toStopFunction(result: unknown, name: EventName): () => unknown {
  if (typeof result === 'function') return result as () => unknown;
  if (typeof result !== 'object' || result === null) return () => undefined;
  refuse(
    'ERR_INVALID_ARG_TYPE',
    `The start function for ${describe(name)} returned ${describe(result)}. Return a function ` +
      'that stops the source, or nothing. The start function itself cannot be async.',
  );
}
