// tseep has Node's method names, but listening to it or wrapping its `emit` in the usual way goes wrong.
import type { Listener } from '@eventable-kit/core';
import { registrationOf } from '@eventable-kit/core/internal';
import { hasMethod } from './foreign';

interface Tseep {
  readonly onceEvents: Record<PropertyKey, unknown>;
  on(name: unknown, listener: Listener, argumentCount: number): unknown;
  once(name: unknown, listener: Listener): unknown;
  off(name: unknown, listener: Listener): unknown;
  removeAllListeners(name: unknown): unknown;
}

/** How many arguments tseep gives an event's only listener. Several get only as many as they declare. */
const USUAL_ARGUMENTS = 5;

const UNUSED_NAME = /* @__PURE__ */ Symbol('unused');

export function isTseep(emitter: object): emitter is Tseep {
  return 'onceEvents' in emitter && hasMethod(emitter, 'addListenerBound');
}

export function addToTseep(emitter: Tseep, name: unknown, listener: Listener): () => void {
  emitter.on(name, listener, Math.max(USUAL_ARGUMENTS, registrationOf(listener).listener.length));
  return () => {
    // Its `off` removes a once-listener of the event too, whichever function it is given.
    const key = name as PropertyKey;
    const onceListeners = emitter.onceEvents[key];
    emitter.onceEvents[key] = undefined;
    emitter.off(name, listener);
    emitter.onceEvents[key] = onceListeners;
  };
}

/** Its first `once` puts in an `emit` that calls once-listeners, unless `emit` has been wrapped by then. */
export function settleEmitOfTseep(emitter: Tseep): void {
  if (Object.hasOwn(emitter, 'emit')) return;
  emitter.once(UNUSED_NAME, () => undefined);
  emitter.removeAllListeners(UNUSED_NAME);
}
