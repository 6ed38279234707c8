import { PROFILE, type Profile, type Profiled } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';
import { addListener, once, prependListener, prependOnceListener } from './add';
import { emit, emitAsync } from './emit';
import { eventNames, listenerCount, listeners, rawListeners } from './inspect';
import { getMaxListeners, setMaxListeners } from './limits';
import { removeAllListeners, removeListener } from './remove';

/** The engine's version of each emitter method. */
export const methods: Readonly<Record<MethodName, Listener & Profiled>> = {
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

export const methodNames = Object.keys(methods) as MethodName[];

for (const name of methodNames) methods[name][PROFILE] = {};

/** The profile of a native emitter or prototype, from any installed copy. Others have none. */
export function profileOf(target: Profiled): Profile | undefined {
  const members = target as Record<MethodName, Profiled | undefined>;
  return target[PROFILE] ?? methodNames.map((name) => members[name]?.[PROFILE]).find(Boolean);
}
