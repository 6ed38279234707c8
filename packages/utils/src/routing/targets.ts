// Finding an emitter's router, and finding out about the far end of a pipe.
import { callMethod, currentStore, isKitMethod, routerOf } from '@eventable-kit/core/internal';
import { sharedKey, type Method } from '@eventable-kit/core/support';
import type { Pipe } from './links';
import type { Router } from './router';

type Methods = Record<PropertyKey, Method>;

/**
 * Keys a function that gives a foreign emitter's router. Another installed copy and a Proxy find the
 * router there, and nothing that walks the emitter's properties does.
 */
export const ROUTER: unique symbol = /* @__PURE__ */ sharedKey('router') as never;

export function nativeRouter(emitter: object): Router | undefined {
  return routerOf(emitter) as Router | undefined;
}

/** The router that a foreign emitter has itself. An heir of a piped emitter has none. */
export function foreignRouter(emitter: object): Router | undefined {
  if (!Object.hasOwn(emitter, ROUTER)) return undefined;
  return (emitter as { [ROUTER]: () => Router })[ROUTER]();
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

/** Whether calling the target's listeners is all that its own `emit` would do. */
export function hasPlainEmit({ target, method, isOpaque }: Pipe): boolean {
  return !isOpaque && (method === undefined || isKitMethod((target as Methods)[method]));
}

/** Calls the target's own `emit`. */
export function emitAt({ target, method }: Pipe, name: unknown, args: unknown[]): unknown {
  if (method === undefined) return callMethod(target, 'emit', name, ...args);
  return (target as Methods)[method]!(name, ...args);
}
