import { refuseEmitter } from '../support/foreign';
import type { Link } from './links';
import { Router } from './router';

const routers = new WeakMap<EventTarget, Router>();

/** The router of an `EventTarget`: one DOM listener for each name that a link takes. */
export function routerOfEventTarget(target: EventTarget, link: Link): Router {
  if (!link.events || [...link.events].some((name) => typeof name !== 'string')) {
    refuseEmitter(
      target,
      'is an EventTarget, which cannot list its events',
      "Name them, as in { events: ['click'] }",
    );
  }
  const existing = routers.get(target);
  if (existing) return existing;

  let heard: string[] = [];
  const forward = (event: Event): unknown => router.emit(target, event.type, [event], () => false);
  // A stop of its own, so that an eventable element can be piped its own DOM events.
  const router: Router = new Router({}, () => {
    const wanted = [...router.pipes, ...router.observers].flatMap(
      ({ events }) => [...events!] as string[],
    );
    for (const name of heard) if (!wanted.includes(name)) target.removeEventListener(name, forward);
    for (const name of wanted) target.addEventListener(name, forward);
    heard = wanted;
    if (router.idle) routers.delete(target);
  });
  routers.set(target, router);
  return router;
}
