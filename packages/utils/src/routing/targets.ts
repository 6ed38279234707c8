// Finding out about the far end of a pipe.
import type { Listener } from '@eventable-kit/core';
import { callMethod, currentIdentity, isPristine, relayOf } from '@eventable-kit/core/internal';
import type { Pipe } from './links';
import type { Router } from './router';

/**
 * Keys a function that gives a foreign emitter's router. Another installed copy and a Proxy find it
 * there, and nothing that walks the emitter does.
 */
export const ROUTER: unique symbol = Symbol.for('eventable-kit.router.2');

export function nativeRouter(emitter: object): Router | undefined {
  return relayOf(emitter) as Router | undefined;
}

/** An heir of the emitter does not count. */
export function foreignRouter(emitter: object): Router | undefined {
  return Object.hasOwn(emitter, ROUTER)
    ? (emitter as { [ROUTER]: () => Router })[ROUTER]()
    : undefined;
}

export function routerAt({ target, identity }: Pipe): Router | undefined {
  if (identity === undefined) return foreignRouter(target);
  return currentIdentity(identity).relay as Router | undefined;
}

/** What an emission reaches only once. Unified emitters, or an object and its Proxy, are one. */
export function identityAt({ target, identity }: Pipe): object {
  if (identity === undefined) return foreignRouter(target)?.identity ?? target;
  return currentIdentity(identity);
}

/** Whether calling the target's listeners is all that its own emit would do. */
export function isPlain({ target, method, opaque }: Pipe): boolean {
  return !opaque && (method === undefined || isPristine((target as Methods)[method]));
}

type Methods = Record<PropertyKey, Listener>;

/** Calls the target's own emit. */
export function emitAt({ target, method }: Pipe, name: unknown, args: unknown[]): unknown {
  if (method === undefined) return callMethod(target, 'emit', name, ...args);
  return (target as Methods)[method]!(name, ...args);
}
