import type {
  DefaultEvents,
  ListenableName,
  ListenerArguments,
  PatternArguments,
  UncheckedNames,
} from '@eventable-kit/core';
import {
  addTogether,
  assertFunction,
  assertNonNegative,
  assertOptions,
  assertSignal,
  describeEach,
  refuseRange,
  withCode,
  type Guard,
} from '@eventable-kit/core/internal';
import type { AwaitedEvent, AwaitedName, IfPattern } from './named-events';
import { abortError, listenForFailures } from './support/failures';
import { listen, requestsFor } from './support/listen';
import { assertEventNames, awaitedNames } from './support/names';
import { Scope, type SignalOptions } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `waitFor()`. */
export interface WaitForOptions<
  Args extends unknown[] = unknown[],
  Name = UncheckedNames,
> extends SignalOptions {
  /** Skips the events for which it is falsy. */
  filter?: ((...args: Args) => unknown) | undefined;
  /** The events that reject the wait, in place of `error`. With `[]`, none does. */
  rejectOn?: OneOrMore<Name> | undefined;
  /** Milliseconds after which to reject with a `TimeoutError`. */
  timeout?: number | undefined;
}

/** A timer set for longer than this fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const assertTimeout: Guard = (value, label) => {
  assertNonNegative(value, label);
  if (value > LONGEST_TIMEOUT && value !== Infinity) {
    refuseRange(value, label, `at most ${LONGEST_TIMEOUT}, or Infinity`);
  }
};

/**
 * A promise of the next event's arguments, or for a RegExp of `[name, ...args]`. It rejects on `error` or `rejectOn`,
 * on abort, on time-out, and when its listener is removed, as by `allOff`. However it settles, it leaves nothing behind.
 *
 * @example
 * const [track] = await waitFor(player, 'play', { timeout: 1000 });
 */
export function waitFor<
  Events = DefaultEvents,
  Name extends ListenableName<Events> = never,
  Source = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: AwaitedName<Name, Source>,
  options?: NoInfer<
    WaitForOptions<
      IfPattern<Source, PatternArguments<Events>, ListenerArguments<Events, Name>>,
      ListenableName<Events>
    >
  >,
): Promise<AwaitedEvent<Events, Name, Source>>;
export function waitFor(
  emitter: object,
  name: unknown,
  options: WaitForOptions = {},
): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const names = awaitedNames(emitter, name);
    assertOptions(options, {
      filter: assertFunction,
      rejectOn: assertEventNames,
      timeout: assertTimeout,
      signal: assertSignal,
    });
    const { filter, timeout = Infinity, signal } = options;
    const awaited = describeEach(names, ' or ');

    const scope = new Scope(emitter);
    const fail = (error: unknown): void => {
      reject(error);
      scope.close();
    };
    const onEvent = (...args: unknown[]): void => {
      try {
        if (scope.closed || (filter && !filter(...args))) return;
      } catch (error) {
        return fail(error);
      }
      resolve(args);
      scope.close();
    };
    const onRemoved = (): void => {
      const message = `Stopped waiting for ${awaited}: its listeners were removed, as by allOff(). To end a wait on purpose, abort its signal first.`;
      fail(withCode(new Error(message), 'ERR_SUBSCRIPTION_CLOSED'));
    };

    scope.onAbort(signal, () => fail(abortError(signal!)));
    scope.open(() => {
      addTogether(emitter, () => {
        listenForFailures(scope, emitter, names, options.rejectOn, fail);
        listen(scope, emitter, requestsFor(names, onEvent), onRemoved);
      });
      if (timeout !== Infinity) scope.defer(failAfter(timeout, awaited, fail));
    });
  });
}

/** Starts the timer, and returns a way to stop it. */
function failAfter(timeout: number, awaited: string, fail: (error: Error) => void): () => void {
  // The error is made now, so that its stack shows who waited.
  const error = new Error(`No ${awaited} event came within ${timeout} ms.`);
  withCode(error, 'ERR_TIMEOUT', { name: 'TimeoutError' });
  const timer = setTimeout(() => fail(error), timeout);
  return () => clearTimeout(timer);
}
