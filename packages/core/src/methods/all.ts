import { PROFILE, type Profile } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import { addListener, once, prependListener, prependOnceListener } from './add';
import { emit, emitAsync } from './emit';
import { eventNames, listenerCount, listeners, rawListeners } from './inspect';
import { getMaxListeners, setMaxListeners } from './limits';
import { KIT_METHOD, type MarkedMethod } from './overrides';
import { removeAllListeners, removeListener } from './remove';

type Methods = Readonly<Record<MethodName, MarkedMethod>>;

/** An object that borrows one of these methods is then native, and has the others to fall back on. */
function markAsNative(methods: Methods): Methods {
  const profile: Profile = { methods };
  for (const method of Object.values(methods)) {
    method[KIT_METHOD] = method;
    method[PROFILE] = (): Profile => profile;
  }
  return methods;
}

/** The engine's version of each emitter method. */
export const methods: Methods = /* @__PURE__ */ markAsNative({
  on: addListener,
  addListener,
  once,
  off: removeListener,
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
});
