import { PROFILE, type Profile, type Profiled } from '../engine/profile';
import { peek } from '../members';
import type { MethodName } from '../types/emitter';
import { PRISTINE, type Method } from './own';

/** They are spelt out, since the keys of `methods` would bring the whole engine into a bundle. */
export const methodNames: readonly MethodName[] = [
  'on',
  'addListener',
  'once',
  'prependListener',
  'prependOnceListener',
  'off',
  'removeListener',
  'removeAllListeners',
  'emit',
  'emitAsync',
  'listeners',
  'rawListeners',
  'listenerCount',
  'eventNames',
  'setMaxListeners',
  'getMaxListeners',
];

/** The methods that decide whose listeners an object has. */
const ESSENTIAL = ['on', 'addListener', 'once', 'off', 'removeListener', 'emit'];

/** Whether an object has the methods that it takes to be an emitter, whoever made them. */
export function looksLikeEmitter(target: object): boolean {
  const has = (key: string): boolean => typeof peek(target, key) === 'function';
  return has('emit') && (has('on') || has('addListener'));
}

/** The profile of a native emitter or prototype, from any installed copy with this layout. */
export function profileOf(target: Profiled): Profile | undefined {
  const declared = target[PROFILE]?.();
  if (declared) return declared.guest ? undefined : declared;
  // An object may have borrowed its methods. One or two on another library's emitter do not count.
  for (const name of looksLikeEmitter(target) ? ESSENTIAL : methodNames) {
    const method = peek(target, name) as Method | undefined;
    if (method?.[PRISTINE]) return method[PROFILE]?.() ?? {};
  }
  return undefined;
}
