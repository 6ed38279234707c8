// Calling an emitter's methods, and telling them from its other members.
import { peek } from '../basics/members';
import { isKitKey } from '../basics/shared';
import { warn } from '../basics/warning';
import { inheritedSettings } from '../engine/state';
import { methods } from '../methods/all';
import { emitAsyncAsGuest } from '../methods/guest';
import { methodNames, profileOf } from '../methods/identify';
import { isPristine, ownMethod, type Method } from '../methods/own';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';

/** Calls an emitter method by its usual name, through any renaming, override or hook. */
export function callMethod(emitter: object, method: MethodName, ...args: unknown[]): unknown {
  return ownMethod(emitter, method, methods[method]).call(emitter, ...args);
}

/**
 * What `callMethod` would call on a native emitter. A method that the emitter lacks comes from its
 * profile, so a bundle that uses only this does not hold the engine's methods.
 */
export function methodFor(emitter: object, method: MethodName): Listener {
  return ownMethod(emitter, method, profileOf(emitter)!.methods![method]);
}

/** Whether a member is an emitter method of the kit's, under any name, or holds the kit's own data. */
export function isKitMember(holder: object, key: PropertyKey): boolean {
  const member = peek(holder, key) as Method | undefined;
  if (isKitKey(key) || isPristine(member) || member === emitAsyncAsGuest) return true;
  const profile = profileOf(holder);
  if (!profile) return false;
  const keys: readonly unknown[] = profile.names ? Object.values(profile.names) : methodNames;
  return keys.includes(key);
}

/** Gives a warning about an object the way that the leak warning goes: to its logger, if it has one. */
export function warnAbout(target: object, name: string, message: string): void {
  warn(message, { name }, inheritedSettings(target).logger);
}
