import type { Listener } from '../types/events';

export type Reader = (object: object) => unknown;

/** Faster equivalents of parts of the engine. The `compile` entry supplies them; none is needed. */
export interface Accelerators {
  /** Turns a fixed list of listeners into one function. */
  listeners?(listeners: readonly Listener[], arity: number): Listener | undefined;
  /** Makes an `emit` for one class. */
  emit?(): Listener | undefined;
  /** Makes a function that reads one key, for one caller. */
  reader?(key: PropertyKey): Reader | undefined;
}

export const accelerators: Accelerators = {};
