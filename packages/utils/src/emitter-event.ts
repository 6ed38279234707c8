import type { EventName } from '@eventable-kit/core';

/**
 * What `dispatch` and `transform` give their listeners first. `Result` types the answer that a
 * listener can leave in it.
 *
 * @example
 * interface StoreEvents {
 *   get: [event: EmitterEvent<string>, key: string];
 * }
 */
export class EmitterEvent<Result = unknown> {
  /** The event's name. */
  readonly type: EventName;
  /** The emitter that it was dispatched on. */
  readonly target: object;
  /** The arguments that follow the event, or in `transform` the value. */
  readonly args: readonly unknown[];
  /** The emitter whose listeners are being called. Afterwards, the last such emitter. */
  currentTarget: object;
  /** An answer from a listener to the dispatcher. */
  result: Result | undefined = undefined;
  /** Whether a listener called `preventDefault()`. */
  defaultPrevented = false;
  /** Whether a listener called either of the stopping methods. */
  propagationStopped = false;
  /** Whether a listener called `stopImmediatePropagation()`. */
  immediatePropagationStopped = false;

  constructor(type: EventName, target: object, args: readonly unknown[] = []) {
    this.type = type;
    this.target = target;
    this.currentTarget = target;
    this.args = args;
  }

  /** Asks the dispatcher not to go ahead. Other listeners still run. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }

  /** Keeps the event from further emitters. As in the DOM, this emitter's listeners still run. */
  stopPropagation(): void {
    this.propagationStopped = true;
  }

  /** Keeps the event from every further listener. */
  stopImmediatePropagation(): void {
    this.propagationStopped = true;
    this.immediatePropagationStopped = true;
  }
}
