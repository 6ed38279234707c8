import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import {
  acceptAnything,
  addTogether,
  assertNonNegative,
  assertOptions,
  assertSignal,
  describeEach,
  withCode,
} from '@eventable-kit/core/internal';
import type { AwaitedEvent, AwaitedName } from './named-events';
import { abortError, listenForFailures } from './support/failures';
import { Feed, type EventIterator } from './support/feed';
import { listen, requestsFor } from './support/listen';
import { assertEventNames, awaitedNames, namesFor } from './support/names';
import type { SignalOptions } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `iterate()`. */
export interface IterateOptions<Events = DefaultEvents> extends SignalOptions {
  /** The event, or events, that end the iteration. */
  until?: OneOrMore<ListenableName<Events>> | undefined;
  /** The events that make it throw, in place of `error`. With `[]`, none does. */
  rejectOn?: OneOrMore<ListenableName<Events>> | undefined;
  /** How many unread events to hold, 100,000 by default. One more ends it with a `RangeError`. */
  limit?: number | undefined;
}

/**
 * An async iterator of an event's argument tuples, or for a RegExp of `[name, ...args]`. It listens from this call on.
 * On `error` or `rejectOn`, abort or overflow it yields what it holds, then throws.
 *
 * @example
 * for await (const [chunk] of iterate(stream, 'data', { until: 'end' })) save(chunk);
 */
export function iterate<
  Events = DefaultEvents,
  Name extends ListenableName<Events> = never,
  Source = unknown,
>(
  emitter: AnyEmitter<Events>,
  name: AwaitedName<Name, Source>,
  options?: NoInfer<IterateOptions<Events>>,
): EventIterator<AwaitedEvent<Events, Name, Source>>;
export function iterate(
  emitter: object,
  name: unknown,
  options: IterateOptions = {},
): EventIterator<unknown[]> {
  const names = awaitedNames(emitter, name);
  assertOptions(
    options,
    {
      until: acceptAnything,
      rejectOn: assertEventNames,
      limit: assertNonNegative,
      signal: assertSignal,
    },
    'until',
  );
  const { limit = 100_000, signal } = options;
  const endings = namesFor(emitter, options.until ?? [], 'until');

  const feed = new Feed<unknown[]>(emitter);
  const { scope } = feed;
  const onEvent = (...args: unknown[]): void => {
    if (feed.hasReader || feed.unread < limit) return feed.push(args);
    const message =
      `More than ${limit} ${describeEach(names, ' or ')} events are unread. ` +
      'Read faster, pause the source, or raise the limit option.';
    feed.fail({ error: withCode(new RangeError(message), 'ERR_BUFFER_OVERFLOW') });
  };

  scope.onAbort(signal, () => feed.fail({ error: abortError(signal!) }));
  const listenToAll = (): void => {
    listenForFailures(scope, emitter, [...names, ...endings], options.rejectOn, (error, event) =>
      feed.fail({ error, mustBeSeen: event === 'error' }),
    );
    listen(scope, emitter, requestsFor(names, onEvent), scope.close);
    // With no listener left for its ending, the iteration could never finish.
    listen(scope, emitter, requestsFor(endings, scope.close), scope.close);
  };
  return feed.open(() => addTogether(emitter, listenToAll));
}
