// The far end of a pipe.
import {
  isKitMethod,
  nativeMethod,
  storeAfterJoins,
  type Method,
} from '@eventable-kit/core/internal';
import { foreignRouter } from './foreign/routers';
import type { Pipe } from './links';
import type { Router } from './router';

type Methods = Record<PropertyKey, Method>;

export function routerAt({ target, store }: Pipe): Router | undefined {
  if (store === undefined) return foreignRouter(target);
  return storeAfterJoins(store).router as Router | undefined;
}

/** What an emission reaches only once. Unified emitters are one, as are an object and its Proxy. */
export function storeOfTarget({ target, store }: Pipe): object {
  if (store === undefined) return foreignRouter(target)?.store ?? target;
  return storeAfterJoins(store);
}

/** Whether calling the target's listeners is all that its `emit` would do. */
export function hasPlainEmit({ target, method, callsListenersItself }: Pipe): boolean {
  return (
    !callsListenersItself && (method === undefined || isKitMethod((target as Methods)[method]))
  );
}

/** Calls the target's `emit`. */
export function emitAt({ target, method }: Pipe, name: unknown, args: unknown[]): unknown {
  if (method === undefined) return nativeMethod(target, 'emit').call(target, name, ...args);
  return (target as Methods)[method]!(name, ...args);
}
