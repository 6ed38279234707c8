// Calling an emitter's methods, and telling them from its other members.
import type { Method } from '../basics/functions';
import { peek } from '../basics/members';
import { isKitKey } from '../basics/shared';
import { methods } from '../methods/all';
import { emitAsyncOnForeign } from '../methods/foreign';
import { keysOfMethods, profileOf } from '../methods/identify';
import { isKitMethod, emitterMethod, type MarkedMethod } from '../methods/overrides';
import type { MethodName } from '../types/emitter';

/** Calls an emitter method by its usual name, through any renaming, override or hook. */
export function callMethod(emitter: object, method: MethodName, ...args: unknown[]): unknown {
  return emitterMethod(emitter, method, methods[method]).call(emitter, ...args);
}

/**
 * What `callMethod` would call on a native emitter. A method that the emitter lacks comes from its
 * profile, so a bundle that uses only this does not hold the engine's methods.
 */
export function nativeMethod(emitter: object, method: MethodName): Method {
  return emitterMethod(emitter, method, profileOf(emitter)!.methods![method]);
}

/** Whether a member is an emitter method of the kit's, under any name, or holds the kit's data. */
export function isKitMember(holder: object, key: PropertyKey): boolean {
  const member = peek(holder, key) as MarkedMethod | undefined;
  if (isKitKey(key) || isKitMethod(member) || member === emitAsyncOnForeign) return true;
  const profile = profileOf(holder);
  return profile !== undefined && keysOfMethods(profile).includes(key);
}
