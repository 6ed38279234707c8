import { describe, describeEach } from './describe';
import { refuse } from './errors';
import type { Method } from './functions';
import { builtInKindOf, isObject } from './values';
import { warn } from './warning';

/** Throws unless `value` suits the argument or option called `label`. */
export type Guard = (value: unknown, label: string) => void;

/** Refuses a value of the wrong type. `expected` completes the sentence "Pass …". */
export function refuseType(value: unknown, label: string, expected: string): never {
  refuse('ERR_INVALID_ARG_TYPE', `Invalid ${label}: got ${describe(value)}. Pass ${expected}.`);
}

/** Refuses a number that is out of range. `expected` completes the sentence "Pass …". */
export function refuseRange(value: number, label: string, expected: string): never {
  refuse('ERR_OUT_OF_RANGE', `Invalid ${label}: got ${value}. Pass ${expected}.`, RangeError);
}

export function assertFunction(value: unknown, label = 'listener'): asserts value is Method {
  if (typeof value !== 'function') refuseType(value, label, 'a function');
}

export function assertObject(value: unknown, label: string): asserts value is object {
  if (!isObject(value)) refuseType(value, label, 'an object');
}

/** The guard of what `eventable`, `intercept` and `trace` work on. */
export function assertTarget(target: unknown): asserts target is object {
  if (!isObject(target)) refuseType(target, 'target', 'a class or an object');
}

export function assertBoolean(value: unknown, label: string): asserts value is boolean {
  if (typeof value !== 'boolean') refuseType(value, label, 'true or false');
}

export function assertNonNegative(value: unknown, label: string): asserts value is number {
  if (typeof value !== 'number') refuseType(value, label, 'a number');
  if (value < 0 || Number.isNaN(value)) refuseRange(value, label, '0 or more');
}

/** It goes by the members, so that a signal of a polyfill or of another realm passes. */
export function assertSignal(value: unknown, label: string): asserts value is AbortSignal {
  const signal = Object(value) as Partial<AbortSignal>;
  const isSignal = 'aborted' in signal && signal.addEventListener && signal.removeEventListener;
  if (!isSignal) refuseType(value, label, 'an AbortSignal');
}

export function assertKnown(name: unknown, label: string, known: readonly unknown[]): void {
  if (!known.includes(name)) refuseUnknown(name, label, known);
}

function refuseUnknown(name: unknown, label: string, known: readonly unknown[]): never {
  const choices = known.map(String).join(', ');
  refuse('ERR_UNKNOWN_NAME', `Unknown ${label} ${describe(name)}. Use one of: ${choices}.`);
}

/** The guard of an option that takes any value. */
export const acceptAnything: Guard = () => undefined;

/**
 * Checks each option by its guard. An option that is `undefined` counts as left out. `listOption` is the
 * one to point to if a list is given in place of the options.
 */
export function assertOptions(
  options: unknown,
  guards: Record<string, Guard>,
  listOption?: string,
): void {
  assertObject(options, 'options');
  const names = Object.keys(options);
  for (const name of names) {
    if (!Object.hasOwn(guards, name)) refuseOption(options, name, guards, listOption);
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) guards[name]!(value, name);
  }
  // A RegExp, an empty list or a promise has no key to refuse.
  if (names.length === 0 && builtInKindOf(options) !== 'Object') {
    warnIfNoOptionIn(options, guards, adviceOnOptions(options, guards, listOption));
  }
}

/** An object may inherit an option, as an `AbortController` does its `signal`. */
export function warnIfNoOptionIn(options: object, guards: object, fix: string): void {
  if (Object.keys(guards).some((name) => name in options)) return;
  const message = `Got ${describe(options)} in place of the options, and ignored it. ${fix}.`;
  warn(message, { name: 'IgnoredArgumentWarning' });
}

function refuseOption(options: object, name: string, guards: object, listOption?: string): never {
  if (!Array.isArray(options)) refuseUnknown(name, 'option', Object.keys(guards));
  const fix = adviceOnOptions(options, guards, listOption);
  refuse('ERR_UNKNOWN_NAME', `Invalid options: got a list. ${fix}.`);
}

function adviceOnOptions(given: object, guards: object, listOption?: string): string {
  if (listOption && Array.isArray(given)) {
    return `Pass it as an option, as in { ${listOption}: [${describeEach(given)}] }`;
  }
  const request = builtInKindOf(given) === 'Promise' ? 'Await it, or pass' : 'Pass';
  return `${request} an object with some of: ${Object.keys(guards).join(', ')}`;
}
