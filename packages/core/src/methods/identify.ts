import { PROFILE, type Profile, type Profiled } from '../engine/profile';
import { peek } from '../members';
import type { MethodName } from '../types/emitter';
import { PRISTINE, type Method } from './own';

/**
 * The first six decide whose listeners an object has. The names stand apart from the methods, which
 * would bring the whole engine into a bundle.
 */
export const methodNames: readonly MethodName[] = [
  'on',
  'addListener',
  'once',
  'off',
  'removeListener',
  'emit',
  'prependListener',
  'prependOnceListener',
  'removeAllListeners',
  'emitAsync',
  'listeners',
  'rawListeners',
  'listenerCount',
  'eventNames',
  'setMaxListeners',
  'getMaxListeners',
];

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
  for (const name of looksLikeEmitter(target) ? methodNames.slice(0, 6) : methodNames) {
    const method = peek(target, name) as Method | undefined;
    if (method?.[PRISTINE]) return method[PROFILE]?.() ?? {};
  }
  return undefined;
}
