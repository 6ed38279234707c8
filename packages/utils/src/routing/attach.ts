import { assertType, stateOf, toArray, toKey, type Guard } from '@eventable-kit/core/internal';
import type { EmitterKind } from '../support/foreign';
import { isEventName } from '../support/listen';
import type { Scope } from '../support/subscription';
import { routerOfEventTarget } from './dom';
import type { Link, Observer, Pipe } from './links';
import { openRouter, type Router } from './router';
import { tap } from './tap';

/** The guard of the `events` option. */
export const assertEvents: Guard = (events, label) => {
  for (const name of toArray(events))
    assertType(isEventName(name), name, label, 'a list of event names');
};

export function toEventSet(events: unknown): Link['events'] {
  return events === undefined ? undefined : new Set(toArray(events).map(toKey));
}

/** Gives a source a pipe or an observer for as long as the scope is open. */
export function attach(
  scope: Scope,
  source: object,
  kind: EmitterKind,
  link: Pipe | Observer,
  method?: PropertyKey,
): void {
  const find = (): Router => {
    if (kind === 'native') return openRouter(stateOf(source));
    return kind === 'dom' ? routerOfEventTarget(source as EventTarget, link) : tap(source, method);
  };
  const router = find();
  if ('target' in link) router.pipes = [...router.pipes, link];
  else router.observers = [...router.observers, link];
  router.sync();

  scope.defer(() => {
    // `unify` may have moved the link to another router since.
    const current = kind === 'native' ? find() : router;
    current.pipes = current.pipes.filter((other) => other !== link);
    current.observers = current.observers.filter((other) => other !== link);
    current.sync();
  });
}
