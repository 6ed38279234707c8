import { PROFILE, type Profile } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import { addListener, once, prependListener, prependOnceListener } from './add';
import { emit, emitAsync } from './emit';
import { eventNames, listenerCount, listeners, rawListeners } from './inspect';
import { getMaxListeners, setMaxListeners } from './limits';
import { PRISTINE, type Method } from './own';
import { removeAllListeners, removeListener } from './remove';

type Methods = Readonly<Record<MethodName, Method>>;

/** An object that borrows a marked method is native, and has the others to fall back on. */
function marked(methods: Methods): Methods {
  const profile: Profile = { methods };
  for (const method of Object.values(methods)) {
    method[PRISTINE] = method;
    method[PROFILE] = (): Profile => profile;
  }
  return methods;
}

/** The engine's version of each emitter method. */
export const methods: Methods = /* @__PURE__ */ marked({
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
});
