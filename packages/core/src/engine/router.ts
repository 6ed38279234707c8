import type { RawListener } from './listener';

/** Calls the listeners of one emitter. A result of `false` says that there were none. */
export type Deliver<Result> = (emitter: object, name: unknown, args: unknown[]) => Result;

/**
 * Takes over an emitter's emits, and is told when its listeners change. That is all that the engine
 * knows of pipes, `onAny`, `replay` and `whileListening`, which utils builds on this interface.
 */
export interface Router {
  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result;
  emitAsync(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]>;
  /** Whether it would pass an event on to anyone, or keep it for later. */
  takes(name: unknown): boolean;
  /** Runs an action that adds several listeners, and reacts to them only once all are in place. */
  together(emitter: object, add: () => void): void;
  /** A name or a RegExp has been given a listener. */
  added(emitter: object, name: unknown, raw: RawListener): void;
  /** A name or a RegExp has lost one listener or, with no `raw`, all of them. */
  removed(emitter: object, name: unknown, raw?: RawListener): void;
  /** All of the emitter's listeners have been removed. */
  cleared(emitter: object): void;
}
