import type { EmitterKind } from '../support/emitter-kind';
import type { Scope } from '../support/subscription';
import { assertListsEvents, openDomRouter } from './dom';
import type { AnyListener, Link, LinkList, Pipe } from './links';
import { openRouter, type Router } from './router';
import { tap } from './tap';

/**
 * Gives a source a pipe or an `onAny` listener for as long as the scope is open. `emitMethod` is the
 * method to tap on a foreign source, if that is not `emit`.
 */
export function attach(
  scope: Scope,
  source: object,
  kind: EmitterKind,
  link: Pipe | AnyListener,
  emitMethod?: PropertyKey,
): void {
  if (kind === 'dom') assertListsEvents(source, link);
  const router = openAnyRouter(source, kind, emitMethod);
  listFor(router, link).add(link);
  scope.defer(() => {
    // `unify` may have moved the link to another router since.
    detach(kind === 'native' ? openRouter(source) : router, link);
  });
  router.bridge?.add(link);
  router.watches.tell('gain');
}

function detach(router: Router, link: Pipe | AnyListener): void {
  listFor(router, link).remove(link);
  router.bridge?.remove(link);
  router.leaveIfIdle();
  router.watches.tell('loss');
}

function openAnyRouter(source: object, kind: EmitterKind, emitMethod?: PropertyKey): Router {
  if (kind === 'native') return openRouter(source);
  return kind === 'dom' ? openDomRouter(source as EventTarget) : tap(source, emitMethod);
}

function listFor(router: Router, link: Pipe | AnyListener): LinkList<Link> {
  return 'target' in link ? router.pipes : router.anyListeners;
}
