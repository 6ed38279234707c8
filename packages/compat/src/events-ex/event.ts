import type { DefaultEvents, EventName } from '@eventable-kit/core';
import { keepName } from '@eventable-kit/core/internal';

export type Anything = DefaultEvents[string];

/** The `this` of a listener. */
export interface Event {
  target: Anything;
  type: EventName;
  /** What `emit` returns. */
  result: Anything;
  /** Set it to skip the remaining listeners. */
  stopped: boolean;
  /** Whether the `first` result mode has its result. */
  resolved: boolean;
  init(target: unknown, type: EventName): void;
  end(): Anything;
}

interface EventConstructor {
  (target?: unknown, type?: EventName): Event;
  new (target?: unknown, type?: EventName): Event;
  prototype: Event;
}

export const Event = function Event(this: unknown, target: unknown, type: EventName): Event {
  const event = (this instanceof Event ? this : Object.create(Event.prototype as object)) as Event;
  event.init(target, type);
  return event;
} as EventConstructor;

keepName('Event', Event);

Event.prototype.init = function (target, type): void {
  Object.assign(this, { target, stopped: false, resolved: false, result: undefined, type });
};

Event.prototype.end = function (): unknown {
  return this.result;
};

/** Conventional values for the `state` of a listener's result. */
export const states = { CONTINUE: undefined, DONE: 1, STOPPED: 2, ABORT: -1 } as const;

/** Exported as in the original. Nothing is stored under it here. */
export const RegExpEventSymbol: unique symbol = Symbol('RegExpEvent');
