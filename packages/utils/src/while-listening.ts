import type { DefaultEvents, EventName, ListenableName } from '@eventable-kit/core';
import { countAt, isHeard, profileOf } from '@eventable-kit/core/internal';
import {
  assertFunction,
  assertOptions,
  assertSignal,
  assertType,
  describe,
  toKey,
} from '@eventable-kit/core/support';
import { passesOn, staysAtHome } from './routing/links';
import { openRouter, type Watch } from './routing/router';
import { nativeRouter } from './routing/targets';
import { assertNative } from './support/foreign';
import { isEventName } from './support/listen';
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
  assertNative(emitter, 'whileListening', 'tell who listens');
  assertType(isEventName(name), name, 'name', 'one event name');
  assertFunction(start, 'start');
  assertOptions(options, { signal: assertSignal });

  const scope = new Scope();
  const watch = switching(name, start, () => !scope.closed && isWanted(emitter, name));
  scope.watch(options.signal);
  return scope.open(() => {
    openRouter(emitter).addWatch(toKey(name), watch);
    scope.defer(() => {
      const router = openRouter(emitter);
      router.removeWatch(toKey(name), watch);
      router.leaveIfIdle();
      watch();
    });
    watch();
  });
}

function isWanted(emitter: object, name: EventName): boolean {
  if (isHeard(emitter, name) || passesOn(nativeRouter(emitter)!, name)) return true;
  if (staysAtHome(name)) return false;
  const catchAll = profileOf(emitter)?.catchAll;
  return catchAll !== undefined && countAt(emitter, catchAll) > 0;
}

function switching(name: EventName, start: () => unknown, isWanted: () => boolean): Watch {
  let stop: (() => unknown) | undefined;
  let busy = false;
  return () => {
    // Starting or stopping may itself change the listeners. The loop sees to that afterwards.
    if (busy) return;
    busy = true;
    try {
      while (isWanted() !== !!stop) {
        const stopping = stop;
        stop = undefined;
        if (stopping) stopping();
        else stop = toStop(start(), name);
      }
    } finally {
      busy = false;
    }
  };
}

/** A promise or a handle is refused, since the source that it stands for could never be stopped. */
function toStop(result: unknown, name: EventName): () => unknown {
  if (typeof result === 'function') return result as () => unknown;
  const label = `result of start for ${describe(name)}`;
  assertType(!result || typeof result !== 'object', result, label, 'back a function that stops it');
  return () => undefined;
}
