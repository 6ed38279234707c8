import type { Listener } from '@eventable-kit/core';
import { applyChanges, describe, type Change } from '@eventable-kit/core/support';
import { isEventTarget, methodOf, refuseEmitter } from '../support/foreign';
import { planRemovableWrapper, type Around } from '../support/removable';
import { Bridge } from './bridge';
import { Router } from './router';
import { foreignRouter, ROUTER } from './targets';

type Tapped = Router & { method: PropertyKey };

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
  const emit: unknown = Reflect.get(emitter, method);
  if (typeof emit !== 'function') {
    refuseEmitter(
      emitter,
      `has no ${describe(method)} method`,
      'Name the one it emits by with emitMethod',
    );
  }

  const router: Router = new Router(emitter, () => {
    // An emitter that has been sealed since keeps its router, which the next link will find.
    if (Reflect.deleteProperty(emitter, ROUTER)) unwrap();
  });
  router.bridge = bridgeFor(emitter, router);
  const changes: Change[] = [];
  const site = { holder: emitter, isPrototype: false };
  const install = planRemovableWrapper(changes, site, [method], emit as Listener);
  changes.push([emitter, ROUTER, { value: (): Router => router }]);
  applyChanges(changes);
  const unwrap = install(routing(emitter, router));
  return Object.assign(router, { method });
}

function routing(emitter: object, router: Router): Around {
  const { bridge } = router;
  return function (this: unknown, next, name, ...args): unknown {
    const self = (this as object | undefined) ?? emitter;
    const isHeir =
      self !== emitter &&
      foreignRouter(self) !== router &&
      Object.prototype.isPrototypeOf.call(emitter, self);
    if (isHeir) return next(name, ...args);
    return router.emit(self, name, args, (_, event, given): unknown =>
      bridge?.count(event)
        ? bridge.without(event, () => next(event, ...given))
        : next(event, ...given),
    );
  };
}

/** An emitter that is an `EventTarget` too, such as Node's `MessagePort`, dispatches past `emit`. */
function bridgeFor(emitter: object, router: Router): Bridge | undefined {
  if (!isEventTarget(emitter) || !methodOf(emitter, 'dispatchEvent')) return undefined;
  const add = methodOf(emitter, 'on', 'addListener');
  const remove = methodOf(emitter, 'removeListener', 'off');
  if (!add || !remove) return undefined;
  const known = methodOf(emitter, 'postMessage') ? ['message', 'messageerror', 'close'] : [];
  return new Bridge({ add, remove, known }, (name, args) =>
    router.emit(emitter, name, args, () => false),
  );
}
