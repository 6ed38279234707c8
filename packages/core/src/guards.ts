import { describe, isObject, refuse } from './errors';
import type { Listener } from './types/events';

/** Throws unless `value` suits the argument or option called `label`. */
export type Guard = (value: unknown, label: string) => void;

export function assertType(
  valid: unknown,
  value: unknown,
  label: string,
  expected: string,
): asserts valid {
  if (!valid) {
    refuse('ERR_INVALID_ARG_TYPE', `Invalid ${label}: got ${describe(value)}. Pass ${expected}.`);
  }
}

export function assertFunction(value: unknown, label = 'listener'): asserts value is Listener {
  if (typeof value !== 'function') assertType(false, value, label, 'a function');
}

export function assertObject(value: unknown, label: string): asserts value is object {
  assertType(isObject(value), value, label, 'an object');
}

export function assertBoolean(value: unknown, label: string): asserts value is boolean {
  assertType(typeof value === 'boolean', value, label, 'true or false');
}

export function assertNonNegative(value: unknown, label: string): asserts value is number {
  assertType(typeof value === 'number', value, label, 'a number');
  if (!(value >= 0)) {
    refuse('ERR_OUT_OF_RANGE', `Invalid ${label}: got ${value}. Pass 0 or more.`, RangeError);
  }
}

export function assertSignal(value: unknown, label: string): asserts value is AbortSignal {
  const signal = Object(value) as Partial<AbortSignal>;
  const isSignal = 'aborted' in signal && signal.addEventListener && signal.removeEventListener;
  assertType(isSignal, value, label, 'an AbortSignal');
}

export function assertKnown(name: unknown, label: string, known: readonly unknown[]): void {
  if (!known.includes(name)) {
    refuse(
      'ERR_UNKNOWN_NAME',
      `Unknown ${label} ${describe(name)}. Use one of: ${known.map(String).join(', ')}.`,
    );
  }
}

/** The guard of an option that takes any value. */
export const acceptAnything: Guard = () => undefined;

/** Checks an options object. An option that is `undefined` counts as left out. */
export function assertOptions(options: unknown, guards: Record<string, Guard>): void {
  assertObject(options, 'options');
  for (const [name, value] of Object.entries(options)) {
    assertKnown(name, 'option', Object.keys(guards));
    if (value !== undefined) guards[name]!(value, name);
  }
}
