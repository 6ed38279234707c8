// The places where the `compile` entry plugs in faster equivalents of the engine's own functions.
import type { Method } from '../basics/functions';
import type { Listener } from '../types/events';

/** One of the three events of an observed method. */
export interface Phase {
  /** Such as `after:save`. */
  readonly name: string;
  /** Emits the event on its `this`, by calling that object's `emit`. */
  readonly emit: Method;
}

/** What the wrapper of an observed method works with. */
export interface Observation {
  /** The key of the emitter's `emit`, which may have been renamed. */
  readonly emitKey: PropertyKey;
  /** An object whose `emit` is this one can have its listeners called directly. */
  readonly plainEmit: unknown;
  /** The object on which a call with this `this` is reported, if it is to be reported. */
  readonly emitterFor: (receiver: unknown) => unknown;
  /** Whether the method is `async`. Its caller then expects every failure in the promise. */
  readonly isAsync: boolean;
  readonly before: Phase;
  readonly after: Phase;
  readonly error: Phase;
}

/** Makes the wrapper of an observed method. */
export type WrapInObserver = (observation: Observation, beneath: Method) => Method;

/** Each may be absent, and each gives `undefined` where it cannot help. */
export interface Accelerators {
  /** Turns a fixed list of listeners into one function. */
  listeners?(listeners: readonly Listener[], arity: number): Listener | undefined;
  /** Makes an `emit` for one class. */
  emit?(): Method | undefined;
  /** Makes the code for the wrappers of one observed method. */
  observer?(): WrapInObserver | undefined;
}

export const accelerators: Accelerators = {};
