// Finding the routers of a foreign emitter. It has one if its `emit` is wrapped, and one if it is listened to.
import { shared, sharedKey } from '@eventable-kit/core/internal';
import type { Router } from '../router';
import type { Forwarders } from './forwarders';

/**
 * Keys a function that gives a foreign emitter's router. Another installed copy and a Proxy find the
 * router there, and nothing that walks the emitter's properties does.
 */
export const ROUTER: unique symbol = /* @__PURE__ */ sharedKey('router') as never;

/** The router behind a foreign emitter's `emit`. An heir of a piped emitter has none. */
export function foreignRouter(emitter: object): Router | undefined {
  if (!Object.hasOwn(emitter, ROUTER)) return undefined;
  return (emitter as { [ROUTER]: () => Router })[ROUTER]();
}

export const listeningRouters: WeakMap<object, Router> = /* @__PURE__ */ shared(
  'listeningRouters',
  () => new WeakMap(),
);

/** The router of the links that hear an emitter through listeners. */
export function listeningRouter(emitter: object): Router | undefined {
  return listeningRouters.get(emitter);
}

export function forwardersOn(emitter: object): Forwarders[] {
  return [foreignRouter(emitter), listeningRouter(emitter)].flatMap(
    (router) => router?.forwarders ?? [],
  );
}
