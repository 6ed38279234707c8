import { profileOf, runAll } from '@eventable-kit/core/internal';
import type { EmitterKind } from '../support/emitter-kind';
import type { Scope } from '../support/subscription';
import { openForeignRouter } from './foreign/wrap-emit';
import type { AnyListener, Link, LinkList, Pipe } from './links';
import { assertListsEvents, openListeningRouter } from './foreign/listening';
import { openRouter } from './route';
import type { Router } from './router';

/** How a link is to hear a foreign source, if not by wrapping its `emit`. */
export interface AttachOptions {
  /** The method to wrap in its place. */
  readonly emitMethod?: PropertyKey | undefined;
  /** Whether to add listeners, and wrap nothing. */
  readonly listen?: boolean | undefined;
}

/** Gives a source a pipe or an `onAny` listener for as long as the scope is open. */
export function attach(
  scope: Scope,
  source: object,
  kind: EmitterKind,
  link: Pipe | AnyListener,
  options: AttachOptions = {},
): void {
  const router = openRouterFor(source, kind, link, options);
  listFor(router, link).add(link);
  scope.defer(() => {
    // `unify` may have moved the link to another router since.
    detach(source, kind === 'native' ? openRouter(source) : router, link);
  });
  router.forwarders?.add(link);
  router.watches.tell(source, 'gain');
}

function detach(source: object, router: Router, link: Pipe | AnyListener): void {
  listFor(router, link).remove(link);
  runAll(source, [
    (): void => router.forwarders?.remove(link),
    (): void => router.leaveIfIdle(),
    (): void => router.watches.tell(source, 'loss'),
  ]);
}

function openRouterFor(
  source: object,
  kind: EmitterKind,
  link: Link,
  { emitMethod, listen }: AttachOptions,
): Router {
  if (kind === 'native') return openRouter(source);
  if (kind === 'foreign' && !listen) return openForeignRouter(source, emitMethod);
  // What a listener cannot hear of an eventable `EventTarget` is left to the pipe from its emits.
  if (!(listen && profileOf(source))) assertListsEvents(source, kind, link);
  return openListeningRouter(source, kind);
}

function listFor(router: Router, link: Pipe | AnyListener): LinkList<Link> {
  return 'target' in link ? router.pipes : router.anyListeners;
}
