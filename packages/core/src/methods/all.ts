import type { MethodName } from '../types/emitter';
import { addListener, once, prependListener, prependOnceListener } from './add';
import { emit, emitAsync } from './emit';
import { eventNames, listenerCount, listeners, rawListeners } from './inspect';
import { getMaxListeners, setMaxListeners } from './limits';
import { PRISTINE, type Method } from './own';
import { removeAllListeners, removeListener } from './remove';

/** The engine's version of each emitter method. */
export const methods: Readonly<Record<MethodName, Method>> = {
  on: addListener,
  addListener,
  once,
  prependListener,
  prependOnceListener,
  off: removeListener,
  removeListener,
  removeAllListeners,
  emit,
  emitAsync,
  listeners,
  rawListeners,
  listenerCount,
  eventNames,
  setMaxListeners,
  getMaxListeners,
};

export const methodNames = /* @__PURE__ */ Object.keys(methods) as MethodName[];

for (const method of Object.values(methods)) method[PRISTINE] = method;
