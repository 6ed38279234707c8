import type { DefaultEvents } from '@eventable-kit/core';
import { keepName } from '@eventable-kit/core/internal';
import { hide } from '../shared/emitters';

export type Anything = DefaultEvents[string];

// Not #private fields, which a Proxy of the event could not reach.
const PREVENTED = Symbol('prevented');
const STOPPED = Symbol('stopped');

/** What every listener gets first. */
export class Event {
  declare readonly target: Anything;
  declare readonly type: string;
  declare readonly args: Anything[];

  constructor(target: unknown, type: string, args: unknown[]) {
    // Accessors, because the original ignores a write to these without throwing.
    for (const [key, value] of Object.entries({ target, type, args })) {
      Object.defineProperty(this, key, {
        get: (): unknown => value,
        set: (): undefined => undefined,
        enumerable: true,
      });
    }
  }

  isDefaultPrevented(): boolean {
    return PREVENTED in this;
  }

  isPropagationStopped(): boolean {
    return STOPPED in this;
  }

  preventDefault(): void {
    hide(this, PREVENTED, true);
  }

  stopPropagation(): void {
    hide(this, STOPPED, true);
  }
}
keepName('Event', Event);
