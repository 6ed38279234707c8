// The router that hears an emitter through listeners alone, and leaves its `emit` as it is. It serves an
// `EventTarget`, and the pipes with `listen: true` from a foreign emitter.
import { unhandledError, type Deliver } from '@eventable-kit/core/internal';
import { cached } from '@eventable-kit/core/support';
import { listenerMethodsOf, refuseEmitter } from '../support/emitter-kind';
import { methodOf } from '../support/foreign';
import { Forwarders } from './forwarders';
import { isNeverPassedOn, type Link } from './links';
import { Router } from './router';
import { hasListener, listeningRouters } from './targets';

type Kind = 'foreign' | 'dom';

/** A listener needs a name, so a link that takes all events, or has a RegExp, cannot be served. */
export function assertListsEvents(source: object, kind: Kind, { events }: Link): void {
  const hasOnlyNames = events !== undefined && events.patterns.length === 0;
  if (kind === 'foreign') {
    if (hasOnlyNames) return;
    const problem = 'needs a listener for each name, so listen: true takes no RegExp';
    refuseEmitter(source, problem, "List the names, as in { events: ['data'], listen: true }");
  }
  if (hasOnlyNames && [...events.keys].every((name) => typeof name === 'string')) return;
  refuseEmitter(
    source,
    'is an EventTarget, which cannot list its events',
    "Name them, as in { events: ['click'] }",
  );
}

export function openListeningRouter(source: object, kind: Kind): Router {
  return cached(listeningRouters, source, () => createRouter(source, kind));
}

function createRouter(source: object, kind: Kind): Router {
  const { add, remove } = listenerMethodsOf(source, kind);
  // The forwarder of `error` goes first if it can. It has to know who else listens, before a
  // once-listener has removed itself.
  const addFirst = (kind === 'foreign' && methodOf(source, 'prependListener')) || add;
  // An eventable element can be piped its own DOM events, so they count as another emitter's.
  const store = kind === 'dom' ? {} : source;
  const deliver = kind === 'dom' ? (): false => false : throwIfUnhandled;

  const router = new Router(store, 'foreign', () => listeningRouters.delete(source));
  router.forwarders = new Forwarders({
    add: (name, listener): unknown => (name === 'error' ? addFirst : add)(name, listener),
    remove,
    namesFor: ({ events }): (string | symbol)[] =>
      [...events!.keys].filter((name) => !isNeverPassedOn(name)),
    forward: (name, args): boolean => router.emit(source, name, args, deliver),
  });
  return router;
}

/** The source calls its listeners itself. But it takes our forwarder for one, and so does not throw. */
const throwIfUnhandled: Deliver<false> = (source, name, args) => {
  if (name === 'error' && !hasListener(source, name)) throw unhandledError(args[0]);
  return false;
};
