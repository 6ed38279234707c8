import { refuseEmitter } from '../support/foreign';
import { Bridge } from './bridge';
import type { Link } from './links';
import { Router } from './router';

const routers = new WeakMap<EventTarget, Router>();

export function assertNamesEvents(target: object, { events }: Link): void {
  if (events && [...events].every((name) => typeof name === 'string')) return;
  refuseEmitter(
    target,
    'is an EventTarget, which cannot list its events',
    "Name them, as in { events: ['click'] }",
  );
}

/** The router of an `EventTarget`. */
export function routerOfEventTarget(target: EventTarget): Router {
  const existing = routers.get(target);
  if (existing) return existing;

  // An identity of its own, so that an eventable element can be piped its own DOM events.
  const router = new Router({}, () => routers.delete(target));
  router.bridge = new Bridge(
    {
      add: (name, listener): void => target.addEventListener(name, listener),
      remove: (name, listener): void => target.removeEventListener(name, listener),
    },
    (name, args) => router.emit(target, name, args, () => false),
  );
  routers.set(target, router);
  return router;
}
