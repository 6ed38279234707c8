// Finding an emitter's router, and finding out about the far end of a pipe.
import {
  currentStore,
  isHeard,
  isKitMethod,
  methodFor,
  profileOf,
  routerOf,
} from '@eventable-kit/core/internal';
import { shared, sharedKey, type Method } from '@eventable-kit/core/support';
import { countForeign } from '../support/foreign';
import type { Forwarders } from './forwarders';
import type { Pipe } from './links';
import type { NativeRouter } from './native-router';
import type { Router } from './router';

type Methods = Record<PropertyKey, Method>;

/**
 * Keys a function that gives a foreign emitter's router. Another installed copy and a Proxy find the
 * router there, and nothing that walks the emitter's properties does.
 */
export const ROUTER: unique symbol = /* @__PURE__ */ sharedKey('router') as never;

export function nativeRouter(emitter: object): NativeRouter | undefined {
  return routerOf(emitter) as NativeRouter | undefined;
}

/** The router behind a foreign emitter's `emit`. An heir of a piped emitter has none. */
export function foreignRouter(emitter: object): Router | undefined {
  if (!Object.hasOwn(emitter, ROUTER)) return undefined;
  return (emitter as { [ROUTER]: () => Router })[ROUTER]();
}

export const listeningRouters: WeakMap<object, Router> = /* @__PURE__ */ shared(
  'listeningRouters',
  () => new WeakMap(),
);

/** The router of the links that hear an emitter through listeners. It may have a `foreignRouter` too. */
export function listeningRouter(emitter: object): Router | undefined {
  return listeningRouters.get(emitter);
}

export function forwardersOn(emitter: object): Forwarders[] {
  return [foreignRouter(emitter), listeningRouter(emitter)].flatMap(
    (router) => router?.forwarders ?? [],
  );
}

/** How many of a foreign emitter's listeners, of one name or of all, are there for pipes. */
export function countForwarders(emitter: object, name: unknown): number {
  return forwardersOn(emitter).reduce((sum, forwarders) => sum + forwarders.count(name), 0);
}

/** Whether an emitter of any kind is known to have a listener for a name. A forwarder does not count. */
export function hasListener(emitter: object, name: unknown): boolean {
  if (profileOf(emitter)) return isHeard(emitter, name);
  return (countForeign(emitter, name) ?? 0) > countForwarders(emitter, name);
}

export function routerAt({ target, store }: Pipe): Router | undefined {
  if (store === undefined) return foreignRouter(target);
  return currentStore(store).router as Router | undefined;
}

/** What an emission reaches only once. Unified emitters are one, as are an object and its Proxy. */
export function storeAt({ target, store }: Pipe): object {
  if (store === undefined) return foreignRouter(target)?.store ?? target;
  return currentStore(store);
}

/** Whether calling the target's listeners is all that its `emit` would do. */
export function hasPlainEmit({ target, method, callsListenersItself }: Pipe): boolean {
  return (
    !callsListenersItself && (method === undefined || isKitMethod((target as Methods)[method]))
  );
}

/** Calls the target's `emit`. */
export function emitAt({ target, method }: Pipe, name: unknown, args: unknown[]): unknown {
  if (method === undefined) return methodFor(target, 'emit').call(target, name, ...args);
  return (target as Methods)[method]!(name, ...args);
}
