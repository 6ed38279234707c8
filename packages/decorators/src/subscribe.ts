import type { EventName } from '@eventable-kit/core';
import {
  assertOptions,
  assertSignal,
  keepName,
  refuseType,
  type Method,
} from '@eventable-kit/core/internal';
import type { SignalOptions, Subscription } from '@eventable-kit/utils';
import { assertOrderable, listen, namesFor, Scope } from '@eventable-kit/utils/internal';
import { declarationsAt, declare } from './declarations';
import { listenedNames, priorityIn, type ListeningOptions } from './names';
import { assertPublicMethod, defineDecorator } from './placement';
import type { SubscribeDecorator } from './types';

/**
 * The method listens to whichever emitter the instance is given to with `connect`.
 *
 * @example
 * ```ts
 * class Display {
 *   @Subscribe('play')
 *   show(track: string) {}
 * }
 * ```
 */
export function Subscribe(
  names: EventName | RegExp | readonly (EventName | RegExp)[],
  options?: ListeningOptions,
): SubscribeDecorator;
export function Subscribe(names: unknown, options?: ListeningOptions): unknown {
  const events = listenedNames(names, 'Subscribe');
  const priority = priorityIn(options);
  return defineDecorator('Subscribe', (placement) => {
    assertPublicMethod(placement);
    declare(placement, 'subscribe', events, priority);
  });
}

/**
 * Has an instance's `@Subscribe` methods listen to an emitter, native or foreign.
 *
 * @example
 * const connection = connect(new Display(), player);
 * connection.close();
 */
export function connect(
  instance: object,
  emitter: object,
  options: SignalOptions = {},
): Subscription {
  if (typeof instance !== 'object' || instance === null) {
    refuseType(instance, 'instance', 'an instance of the class');
  }
  assertOptions(options, { signal: assertSignal });
  const declarations = declarationsAt(Reflect.getPrototypeOf(instance)).filter(
    ({ kind }) => kind === 'subscribe',
  );
  const names = declarations.map(({ event }) => event);
  // Every name and priority is checked before the first listener is added.
  namesFor(emitter, names);
  for (const { priority } of declarations) assertOrderable(emitter, priority);

  const requests = declarations.map(({ event, member, priority }) => ({
    name: event,
    priority,
    context: instance,
    // The method is looked up at each event. The listener has its name, for `describeEmitter` to show.
    listener: keepName(String(member), (...args: unknown[]): unknown =>
      (instance as Record<PropertyKey, Method>)[member]!(...args),
    ),
  }));
  const scope = new Scope(emitter);
  scope.onAbort(options.signal);
  return scope.open(() => listen(scope, emitter, requests, scope.close));
}
