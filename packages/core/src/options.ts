import {
  acceptAnything,
  assertBoolean,
  assertNonNegative,
  assertSignal,
  assertType,
  type Guard,
} from './guards';
import type { EmitterOptions, ListenerOptions, Logger } from './types/options';

export function assertPriority(value: unknown, label: string): void {
  assertType(typeof value === 'number' && !isNaN(value), value, label, 'a number');
}

export const listenerOptionGuards: Record<keyof ListenerOptions, Guard> = {
  context: acceptAnything,
  signal: assertSignal,
  priority: assertPriority,
};

export const emitterOptionGuards: Record<keyof EmitterOptions, Guard> = {
  maxListeners: assertNonNegative,
  logger(value, label) {
    const warn = (value as Partial<Logger> | null)?.warn;
    assertType(typeof warn === 'function', value, label, 'an object with a warn method');
  },
  captureRejections: assertBoolean,
  isolateErrors: assertBoolean,
};
