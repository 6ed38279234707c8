import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import {
  assertOptions,
  assertSignal,
  profileOf,
  toArray,
  toKey,
} from '@eventable-kit/core/internal';
import { Replays, type ReplayRequest } from './routing/replays';
import { openRouter } from './routing/route';
import { emitterKindOf, refuseEmitter } from './support/emitter-kind';
import { assertEventNames } from './support/names';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/**
 * From now on the emitter keeps the last arguments of each named event. A listener that is added
 * afterwards is called with them once, in a microtask. Closing the subscription forgets them.
 *
 * @example
 * replay(app, 'ready');
 * app.emit('ready', 8080);
 * const [port] = await waitFor(app, 'ready');
 */
export function replay<Events = DefaultEvents>(
  emitter: AnyEmitter<Events>,
  names: NoInfer<OneOrMore<ListenableName<Events>>>,
  options?: SignalOptions,
): Subscription;
export function replay(emitter: object, names: unknown, options: SignalOptions = {}): Subscription {
  if (emitterKindOf(emitter) !== 'native' || profileOf(emitter)!.callsListenersItself) {
    refuseEmitter(
      emitter,
      'calls its listeners in its own way, so replay() cannot call a late one',
      'Use pipe() to lead it into an EventEmitter, and replay that',
    );
  }
  assertEventNames(names, 'names');
  assertOptions(options, { signal: assertSignal });

  const requests = toArray(names).map((name): ReplayRequest => ({ key: toKey(name) }));
  const scope = new Scope(emitter);
  scope.onAbort(options.signal);
  return scope.open(() => {
    const router = openRouter(emitter);
    router.replays ??= new Replays();
    for (const request of requests) router.replays.add(request);
    // A trace has to learn that its events are being kept, or it would not raise them.
    router.watches.tell(emitter, 'replay');
    scope.defer(() => {
      // `unify` may have moved them to another router since.
      const current = openRouter(emitter);
      for (const request of requests) current.replays!.remove(request);
      current.leaveIfIdle();
      current.watches.tell(emitter, 'replay');
    });
  });
}
