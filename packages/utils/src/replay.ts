import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { profileOf } from '@eventable-kit/core/internal';
import { assertOptions, assertSignal, toArray, toKey } from '@eventable-kit/core/support';
import { assertEvents } from './routing/attach';
import { Memory, type Keeper } from './routing/memory';
import { openRouter } from './routing/router';
import { nativeRouter } from './routing/targets';
import { kindOf, refuseEmitter } from './support/foreign';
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
  if (!canReplay(emitter)) {
    refuseEmitter(
      emitter,
      'calls its listeners in its own way, so replay() cannot',
      'Use pipe() to lead it into an EventEmitter, and replay that',
    );
  }
  assertEvents(names, 'names');
  assertOptions(options, { signal: assertSignal });

  const keepers = toArray(names).map((name): Keeper => ({ key: toKey(name) }));
  const scope = new Scope();
  scope.watch(options.signal);
  return scope.open(() => {
    const router = openRouter(emitter);
    router.memory ??= new Memory();
    for (const keeper of keepers) router.memory.add(keeper);
    router.review();
    scope.defer(() => {
      // `unify` may have moved them to another router since.
      const current = openRouter(emitter);
      for (const keeper of keepers) current.memory!.remove(keeper);
      current.leaveIfIdle();
    });
  });
}

function canReplay(emitter: object): boolean {
  if (kindOf(emitter) !== 'native' || profileOf(emitter)!.dialect) return false;
  // One that an older installed copy made would never use a memory.
  const router = nativeRouter(emitter);
  return !router || 'memory' in router;
}
