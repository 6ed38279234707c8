// The router of a foreign emitter. Such an emitter offers no way to hear all of its events. So its
// emitting method is wrapped, on this one object, until the router is idle.
import {
  applyChanges,
  describe,
  inheritsFrom,
  planLayer,
  removeLayer,
  type Change,
  type Method,
} from '@eventable-kit/core/internal';
import { layerAround, type TakeCall } from '../../support/around';
import { refuseEmitter } from '../../support/emitter-kind';
import { dispatchesDomEvents, hasMethod } from '../../support/foreign';
import { isTseep, settleEmitOfTseep } from '../../support/tseep';
import { emitWithRouter } from '../emit';
import { takes, type Link } from '../links';
import { Router } from '../router';
import { Forwarders } from './forwarders';
import { leaveToEmitter } from './listening';
import { foreignRouter, ROUTER } from './routers';

type RouterOfMethod = Router & { wrappedKey: PropertyKey };

const MESSAGE_PORT_EVENTS = ['message', 'messageerror', 'close'];

export function openForeignRouter(emitter: object, emitMethod?: PropertyKey): Router {
  const existing = foreignRouter(emitter) as RouterOfMethod | undefined;
  if (!existing) return wrapEmit(emitter, emitMethod ?? 'emit');
  if (emitMethod === undefined || emitMethod === existing.wrappedKey) return existing;
  refuseEmitter(
    emitter,
    `is already piped from ${describe(existing.wrappedKey)}, and can be heard by one method only`,
    'Use the same emitMethod, or close its other pipes first',
  );
}

function wrapEmit(emitter: object, key: PropertyKey): RouterOfMethod {
  if (isTseep(emitter)) settleEmitOfTseep(emitter);
  const emit: unknown = Reflect.get(emitter, key);
  if (typeof emit !== 'function') {
    refuseEmitter(
      emitter,
      `has no ${describe(key)} method, so its events cannot all be heard`,
      'Pipe it into an EventEmitter and name the method that it emits by, as in ' +
        "pipe(source, hub, { emitMethod: 'trigger' }). Then use the hub in its place",
    );
  }

  const router = new Router(emitter, 'foreign', () => {
    // An emitter that has been sealed since keeps its router, which the next link will find.
    if (Reflect.deleteProperty(emitter, ROUTER)) removeLayer(emitter, [key], layer);
  });
  router.forwarders = forwardersFor(emitter, router);
  const layer = layerAround(routeEmits(router, emitter));

  const changes: Change[] = [];
  planLayer(changes, { holder: emitter, isPrototype: false }, [key], emit as Method, layer);
  changes.push({ holder: emitter, key: ROUTER, property: { value: (): Router => router } });
  applyChanges(changes);
  return Object.assign(router, { wrappedKey: key });
}

function routeEmits(router: Router, emitter: object): TakeCall {
  const { forwarders } = router;
  return function (this: unknown, next, name, ...args): unknown {
    const self = (this as object | undefined) ?? emitter;
    // An heir of the emitter inherits the wrapper, but not the pipes. A Proxy of it has both.
    const isHeir =
      self !== emitter && foreignRouter(self) !== router && inheritsFrom(self, emitter);
    if (isHeir) return next(name, ...args);

    return emitWithRouter(router, self, name, args, (_, event, given): unknown => {
      if (!forwarders?.count(event)) return next(event, ...given);
      // The router has this event already, and must not get it a second time from a forwarder.
      forwarders.lift(event);
      try {
        return next(event, ...given);
      } finally {
        forwarders.putBack(event);
      }
    });
  };
}

/** An emitter that is an `EventTarget` too, such as Node's `MessagePort`, dispatches past its `emit`. */
function forwardersFor(emitter: object, router: Router): Forwarders | undefined {
  if (!dispatchesDomEvents(emitter)) return undefined;
  if (!hasMethod(emitter, 'on', 'addListener') || !hasMethod(emitter, 'removeListener', 'off'))
    return undefined;
  const knownNames = hasMethod(emitter, 'postMessage') ? MESSAGE_PORT_EVENTS : [];
  const namesFor = (link: Link): string[] => {
    const listed = [...(link.events?.keys ?? [])].filter((name) => typeof name === 'string');
    return [...listed, ...knownNames.filter((name) => takes(link, name))];
  };
  return new Forwarders({
    emitter,
    kind: 'foreign',
    namesFor,
    forward: (name, args) => emitWithRouter(router, emitter, name, args, leaveToEmitter),
  });
}
