import { PROFILE, type Profile } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import { addListener, once, prependListener, prependOnceListener } from './add';
import { emit, emitAsync } from './emit';
import { methodNames } from './identify';
import { eventNames, listenerCount, listeners, rawListeners } from './inspect';
import { getMaxListeners, setMaxListeners } from './limits';
import { PRISTINE, type Method } from './own';
import { removeAllListeners, removeListener } from './remove';

type Methods = Record<MethodName, Method>;

/** Names and marks them. An object that borrows one is native, and has the others to fall back on. */
function named(inOrder: readonly Method[]): Methods {
  const methods = {} as Methods;
  const profile: Profile = { methods };
  inOrder.forEach((method, index) => {
    methods[methodNames[index]!] = method;
    method[PRISTINE] = method;
    method[PROFILE] = (): Profile => profile;
  });
  return methods;
}

/** The engine's version of each emitter method, in the order of `methodNames`. */
export const methods: Readonly<Methods> = /* @__PURE__ */ named([
  addListener,
  addListener,
  once,
  removeListener,
  removeListener,
  emit,
  prependListener,
  prependOnceListener,
  removeAllListeners,
  emitAsync,
  listeners,
  rawListeners,
  listenerCount,
  eventNames,
  setMaxListeners,
  getMaxListeners,
]);
