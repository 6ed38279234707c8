// The guards of the options that emitters and listeners take.
import type { EmitterOptions, ListenerOptions, Logger } from '../types/options';
import { describe } from './describe';
import { refuse } from './errors';
import {
  acceptAnything,
  assertBoolean,
  assertNonNegative,
  assertOptions,
  assertSignal,
  refuseType,
  warnIfNoOptionIn,
  type Guard,
} from './guards';
import { builtInKindOf, isObject } from './values';

export function assertPriority(value: unknown, label: string): void {
  if (typeof value !== 'number' || Number.isNaN(value)) refuseType(value, label, 'a number');
}

function assertLogger(value: unknown, label: string): void {
  const warn = (value as Partial<Logger> | null)?.warn;
  if (typeof warn !== 'function') refuseType(value, label, 'an object with a warn method');
}

const listenerOptionGuards: Record<keyof ListenerOptions, Guard> = {
  context: acceptAnything,
  signal: assertSignal,
  priority: assertPriority,
  once: assertBoolean,
};

const CONTEXT_ADVICE = "To set the listener's this, pass { context: view } in place of view";

/** Other libraries take the listener's `this` in this place, so each complaint says where that goes. */
export function assertListenerOptions(options: unknown): asserts options is ListenerOptions {
  if (!isObject(options)) refuseType(options, 'options', `an object. ${CONTEXT_ADVICE}`);
  const names = Object.keys(options);
  const unknown = names.find((name) => !Object.hasOwn(listenerOptionGuards, name));
  if (unknown !== undefined && !Array.isArray(options)) {
    const known = Object.keys(listenerOptionGuards).join(', ');
    refuse(
      'ERR_UNKNOWN_NAME',
      `Unknown option ${describe(unknown)}. Use one of: ${known}. ${CONTEXT_ADVICE}.`,
    );
  }
  assertOptions(options, listenerOptionGuards);
  if (names.length === 0 && isInstanceOfUsersClass(options)) {
    warnIfNoOptionIn(options, listenerOptionGuards, CONTEXT_ADVICE);
  }
}

function isInstanceOfUsersClass(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  const isPlain = prototype === null || Reflect.getPrototypeOf(prototype) === null;
  return !isPlain && builtInKindOf(object) === 'Object';
}

export const emitterOptionGuards: Record<keyof EmitterOptions, Guard> = {
  maxListeners: assertNonNegative,
  logger: assertLogger,
  captureRejections: assertBoolean,
  isolateErrors: assertBoolean,
};
