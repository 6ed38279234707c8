import { assertType, toArray, toKey, type Guard } from '@eventable-kit/core/support';
import type { EmitterKind } from '../support/foreign';
import { isEventName } from '../support/listen';
import type { Scope } from '../support/subscription';
import { assertNamesEvents, routerOfEventTarget } from './dom';
import type { Link, LinkList, Observer, Pipe } from './links';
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
  if (kind === 'dom') assertNamesEvents(source, link);
  const find = (): Router => {
    if (kind === 'native') return openRouter(source);
    return kind === 'dom' ? routerOfEventTarget(source as EventTarget) : tap(source, method);
  };
  const listOn = (router: Router): LinkList<Link> =>
    'target' in link ? router.pipes : router.observers;

  const router = find();
  listOn(router).add(link);
  scope.defer(() => {
    // `unify` may have moved the link to another router since.
    const current = kind === 'native' ? find() : router;
    listOn(current).remove(link);
    current.bridge?.remove(link);
    current.leaveIfIdle();
    current.review();
  });
  router.bridge?.add(link);
  router.review();
}
