import type { Listener } from '../types/events';

/** One of the three events of an observed method. */
export interface Phase {
  readonly name: string;
  /** Emits it in the general way. */
  readonly emit: Listener;
}

/** What the wrapper of an observed method works with. */
export interface Observation {
  readonly key: string;
  readonly emitKey: PropertyKey;
  /** The `emit` that may be left out, or have listeners called in its place. */
  readonly plainEmit: unknown;
  readonly before: Phase;
  readonly after: Phase;
  readonly error: Phase;
  /** The member as it was defined. */
  wrapper?: Listener;
}

/** Faster equivalents of parts of the engine. The `compile` entry supplies them; none is needed. */
export interface Accelerators {
  /** Turns a fixed list of listeners into one function. */
  listeners?(listeners: readonly Listener[], arity: number): Listener | undefined;
  /** Makes an `emit` for one class. */
  emit?(): Listener | undefined;
  /** Makes the wrapper of one observed method. */
  observer?(observation: Observation, beneath: Listener): Listener | undefined;
}

export const accelerators: Accelerators = {};
