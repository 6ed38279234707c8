// The guards of the options that emitters and listeners take.
import type { EmitterOptions, ListenerOptions, Logger } from '../types/options';
import {
  acceptAnything,
  assertBoolean,
  assertNonNegative,
  assertSignal,
  refuseType,
  type Guard,
} from './guards';

export function assertPriority(value: unknown, label: string): void {
  if (typeof value !== 'number' || Number.isNaN(value)) refuseType(value, label, 'a number');
}

function assertLogger(value: unknown, label: string): void {
  const warn = (value as Partial<Logger> | null)?.warn;
  if (typeof warn !== 'function') refuseType(value, label, 'an object with a warn method');
}

export const listenerOptionGuards: Record<keyof ListenerOptions, Guard> = {
  context: acceptAnything,
  signal: assertSignal,
  priority: assertPriority,
};

export const emitterOptionGuards: Record<keyof EmitterOptions, Guard> = {
  maxListeners: assertNonNegative,
  logger: assertLogger,
  captureRejections: assertBoolean,
  isolateErrors: assertBoolean,
};
