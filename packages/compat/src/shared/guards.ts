import type { Listener } from '@eventable-kit/core';
import { describe, isObject } from '@eventable-kit/core/internal';

// The errors of event-emitter and events-ex, which share their origin.

const show = (value: unknown): string => (isObject(value) ? describe(value) : String(value));

export function assertCallable(value: unknown): asserts value is Listener {
  if (typeof value !== 'function') throw new TypeError(`${show(value)} is not a function`);
}

export function assertIsObject(value: unknown): asserts value is object {
  if (!isObject(value)) throw new TypeError(`${show(value)} is not an Object`);
}

export function assertIsValue(value: unknown): void {
  if (value === undefined || value === null) throw new TypeError('Cannot use null or undefined');
}

/** The error of eventemitter3 and tseep. */
export function assertListener(value: unknown): asserts value is Listener {
  if (typeof value !== 'function') throw new TypeError('The listener must be a function');
}
