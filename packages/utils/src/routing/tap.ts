import type { Listener } from '@eventable-kit/core';
import { applyChanges, describe } from '@eventable-kit/core/internal';
import { methodOf, refuseEmitter } from '../support/foreign';
import { foreignRouter, ROUTER, Router } from './router';

type Tapped = Router & { method: PropertyKey };
type Methods = Record<PropertyKey, Listener>;

/**
 * The router of a foreign emitter. Such an emitter offers no way to hear all of its events, so its
 * emitting method is wrapped, on this one object, until the router is idle.
 */
export function tap(emitter: object, requested?: PropertyKey): Router {
  const existing = foreignRouter(emitter) as Tapped | undefined;
  if (existing) {
    if (requested === undefined || requested === existing.method) return existing;
    refuseEmitter(
      emitter,
      `is already piped from ${describe(existing.method)}`,
      'Use the same emitMethod',
    );
  }
  const method = requested ?? 'emit';
  if (!methodOf(emitter, method)) {
    refuseEmitter(
      emitter,
      `has no ${describe(method)} method`,
      'Name the one it emits by with emitMethod',
    );
  }

  const own = Object.getOwnPropertyDescriptor(emitter, method);
  const ownMethod = own && (emitter as Methods)[method];
  const original = (self: unknown, given: unknown[]): unknown =>
    (ownMethod ?? (Object.getPrototypeOf(emitter) as Methods)[method]!).apply(self, given);
  const deliver = (self: object, name: unknown, args: unknown[]): unknown =>
    original(self, [name, ...args]);

  function emit(this: object | undefined, name: unknown, ...args: unknown[]): unknown {
    const self = this ?? emitter;
    const inherited =
      foreignRouter(self) !== router && Object.prototype.isPrototypeOf.call(emitter, self);
    return inherited || router.idle
      ? deliver(self, name, args)
      : router.emit(self, name, args, deliver);
  }

  const router: Router = new Router(emitter, () => {
    if (!router.idle) return;
    Reflect.deleteProperty(emitter, ROUTER);
    // If other code has wrapped the method since, ours stays beneath it and passes calls through.
    if ((emitter as Methods)[method] !== emit) return;
    if (own) Reflect.defineProperty(emitter, method, own);
    else Reflect.deleteProperty(emitter, method);
  });
  applyChanges([
    [emitter, method, emit],
    [emitter, ROUTER, Object.assign(router, { method })],
  ]);
  return router;
}
