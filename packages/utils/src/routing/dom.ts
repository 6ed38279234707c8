// The router of a DOM `EventTarget`, which has no `emit` and is heard through listeners alone.
import { cached } from '@eventable-kit/core/support';
import { refuseEmitter } from '../support/emitter-kind';
import { Bridge } from './bridge';
import type { Link } from './links';
import { Router } from './router';

const routers = new WeakMap<EventTarget, Router>();

export function assertListsEvents(target: object, { events }: Link): void {
  if (events && [...events].every((name) => typeof name === 'string')) return;
  refuseEmitter(
    target,
    'is an EventTarget, which cannot list its events',
    "Name them, as in { events: ['click'] }",
  );
}

export function openDomRouter(target: EventTarget): Router {
  return cached(routers, target, () => createDomRouter(target));
}

function createDomRouter(target: EventTarget): Router {
  // Its store is not the target's, so that an eventable element can be piped its own DOM events.
  const router = new Router({}, 'foreign', () => routers.delete(target));
  router.bridge = new Bridge(
    {
      add: (name, listener): void => target.addEventListener(name, listener),
      remove: (name, listener): void => target.removeEventListener(name, listener),
    },
    (name, args) => router.emit(target, name, args, () => false),
  );
  return router;
}
