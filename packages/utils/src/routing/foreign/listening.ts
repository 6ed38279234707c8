// The router that hears an emitter through listeners alone, and leaves its `emit` as it is. It serves an
// `EventTarget`, and the pipes with `listen: true` from a foreign emitter.
import { cached, unhandledError, type Deliver } from '@eventable-kit/core/internal';
import { refuseEmitter } from '../../support/emitter-kind';
import { countForeign, hasMethod, foreignMethod } from '../../support/foreign';
import { isNeverPassedOn } from '../../support/names';
import { isTseep } from '../../support/tseep';
import { emitWithRouter } from '../emit';
import { arriveOrHoldBack } from '../expected';
import { nameBeyond, type Link, type Pipe } from '../links';
import { Router } from '../router';
import { Forwarders } from './forwarders';
import { hasOwnListener } from './hearing';
import { listeningRouters } from './routers';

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

function createRouter(emitter: object, kind: Kind): Router {
  // An eventable element can be piped its own DOM events, so they count as another emitter's.
  const store = kind === 'dom' ? {} : emitter;
  const router = new Router(store, 'foreign', () => listeningRouters.delete(emitter));
  // An emitter in Node's style throws an `error` that has no listener, but takes a forwarder for one. So the
  // forwarder throws in its place, and goes first to see the once-listeners before they remove themselves.
  const isLikeNodes =
    kind === 'foreign' && hasMethod(emitter, 'prependListener') && !isTseep(emitter);
  const deliver = isLikeNodes ? throwIfUnheard : leaveToEmitter;
  const canBeHeard = (name: string | symbol): boolean =>
    !isNeverPassedOn(name) && (kind === 'foreign' || typeof name === 'string');

  router.forwarders = new Forwarders({
    emitter,
    kind,
    namesFor: ({ events }): (string | symbol)[] => [...events!.keys].filter(canBeHeard),
    goesFirst: (name, links): boolean => isLikeNodes && isErrorAtEitherEnd(name, links),
    forward(name, args): void {
      arriveOrHoldBack(router, name, args, () => {
        const wasHeardFurtherOn = emitWithRouter(router, emitter, name, args, deliver);
        if (name === 'error' && wasHeardFurtherOn === false) yieldToNodesPipe(router, emitter);
      });
    },
  });
  return router;
}

/** Only pipes listen to an emitter that is no `EventTarget`. */
function isErrorAtEitherEnd(name: unknown, pipes: ReadonlySet<Link>): boolean {
  return name === 'error' || [...pipes].some((pipe) => nameBeyond(pipe as Pipe, name) === 'error');
}

/** The emitter calls its listeners itself, and a forwarder cannot tell whether it has had any. */
export const leaveToEmitter: Deliver<undefined> = () => undefined;

const throwIfUnheard: Deliver<boolean | undefined> = (emitter, name, args) => {
  // EventEmitter2 takes a catch-all listener for a handler.
  const catchAlls = foreignMethod(emitter, 'listenersAny')?.() as unknown[] | undefined;
  if (catchAlls?.length) return undefined;
  if (name === 'error' && hasOwnListener(emitter, name) === false) throw unhandledError(args[0]);
  return false;
};

/**
 * Node's `readable.pipe(writable)` gives the writable an `unpipe` listener, and an `error` listener that throws
 * the error if it finds no other. It must not find a forwarder that has led to nobody.
 */
function yieldToNodesPipe({ forwarders }: Router, emitter: object): void {
  if (!countForeign(emitter, 'unpipe')) return;
  forwarders!.lift('error');
  queueMicrotask(() => forwarders!.putBack('error'));
}
