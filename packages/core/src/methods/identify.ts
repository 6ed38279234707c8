// Telling a native emitter, which is one of the kit's, from a foreign one.
import { peek, peekOwn } from '../basics/members';
import { PROFILE, type Profile, type Profiled } from '../engine/profile';
import type { MethodName } from '../types/emitter';
import type { MarkedMethod } from './overrides';

/** The methods that decide whose listeners an object has. */
const decidingNames: readonly MethodName[] = [
  'on',
  'addListener',
  'once',
  'off',
  'removeListener',
  'emit',
];

/**
 * The names stand apart from the methods, which would bring the whole engine into a bundle. They are the keys
 * of a record, so that the compiler refuses a list that misses one.
 */
export const methodNames = /* @__PURE__ */ Object.keys({
  on: true,
  addListener: true,
  once: true,
  off: true,
  removeListener: true,
  emit: true,
  prependListener: true,
  prependOnceListener: true,
  removeAllListeners: true,
  emitAsync: true,
  listeners: true,
  rawListeners: true,
  listenerCount: true,
  eventNames: true,
  setMaxListeners: true,
  getMaxListeners: true,
} satisfies Record<MethodName, true>) as readonly MethodName[];

/** The keys of all the emitter methods that a class has, after any `rename`. */
export function keysOfMethods(profile: Profile | undefined): readonly PropertyKey[] {
  return profile?.names ? (Object.values(profile.names) as PropertyKey[]) : methodNames;
}

/** Whether an object has the methods that it takes to be an emitter, whoever made them. */
export function looksLikeEmitter(target: object): boolean {
  const has = (key: string): boolean => typeof peek(target, key) === 'function';
  return has('emit') && (has('on') || has('addListener'));
}

/** The profile of a native emitter or prototype. Anything else has none. */
export function profileOf(target: Profiled): Profile | undefined {
  const profile = target[PROFILE]?.();
  if (profile) return profile.isForeign ? undefined : profile;
  return profileOfBorrowedMethods(target);
}

/**
 * `EventEmitter` and the mixin give an object methods and no profile, so each method carries one. A
 * method counts even if a subclass overrides it. Another library's emitter that has borrowed a lesser
 * method, such as `emitAsync`, is still that library's.
 */
function profileOfBorrowedMethods(target: object): Profile | undefined {
  const names = looksLikeEmitter(target) ? decidingNames : methodNames;
  for (let holder: object | null = target; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const name of names) {
      const profile = (peekOwn(holder, name) as MarkedMethod | undefined)?.[PROFILE]?.();
      if (profile) return profile;
    }
  }
  return undefined;
}
