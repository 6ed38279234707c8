import { assertBoolean, assertNonNegative, assertOptions } from './basics/guards';
import { keepName } from './basics/members';
import { emitterOptionGuards } from './basics/options';
import { createStamp } from './basics/stamp';
import { errorMonitor } from './engine/names';
import { configure, defaults, ensureState } from './engine/state';
import { methods } from './methods/all';
import { captureRejectionSymbol } from './methods/deliver';
import { countListeners } from './methods/inspect';
import type { OneMap } from './types/emitter';
import type { DefaultEvents, EventName } from './types/events';
import type { EmitterOptions } from './types/options';

/** An instance of `EventEmitter`. */
export type EventEmitter<Events = DefaultEvents, Extra = Events> = OneMap.Emitter<Events> &
  OneMap.Emitter<Extra>;

/** The `EventEmitter` class and its statics. */
export interface EventEmitterConstructor {
  new <Events = DefaultEvents, Extra = Events>(
    options?: EmitterOptions,
  ): EventEmitter<Events, Extra>;
  /** For ES5 constructors: `EventEmitter.call(this)`. */
  (this: object, options?: EmitterOptions): void;

  /** The leak threshold of every emitter that has none of its own. It starts at 10. */
  defaultMaxListeners: number;
  /**
   * The `captureRejections` option of each `EventEmitter` constructed from now on, and of each whose
   * constructor never ran.
   */
  captureRejections: boolean;
  /** Keys a method that receives captured rejections in place of the `error` event. */
  readonly captureRejectionSymbol: typeof captureRejectionSymbol;
  /** Listen to this symbol to see each `error` event without handling it. */
  readonly errorMonitor: typeof errorMonitor;
  /** Counts an emitter's listeners for one event, or for all. */
  listenerCount(emitter: object, name?: EventName | RegExp): number;
}

/** All the work is in this function, so that a bundle that does not use the class can drop it. */
function defineClass(): EventEmitterConstructor {
  let captureRejections = false;
  const constructed = createStamp();

  // It is a function, since `EventEmitter.call(this)` would throw on a class. The default makes its
  // `length` 0, or Angular's injector would refuse a service that extends it.
  function EventEmitter(this: object, given: EmitterOptions | null = null): void {
    const options = given ?? undefined;
    if (options !== undefined) assertOptions(options, emitterOptionGuards);
    constructed.add(this);
    if (captureRejections) configure(ensureState(this), { captureRejections });
    if (options !== undefined) configure(ensureState(this), options);
  }

  // As in Node, an object keeps the `captureRejections` that its constructor saw. Only one whose
  // constructor never ran, as after `util.inherits` alone, takes the value of a later time.
  defaults.onNewState = (state): void => {
    const { owner } = state;
    if (captureRejections && owner instanceof EventEmitter && !constructed.has(owner)) {
      configure(state, { captureRejections });
    }
  };

  const statics = {
    captureRejectionSymbol,
    errorMonitor,
    listenerCount: countListeners,
    get captureRejections(): boolean {
      return captureRejections;
    },
    set captureRejections(value: unknown) {
      assertBoolean(value, 'captureRejections');
      captureRejections = value;
    },
    get defaultMaxListeners(): number {
      return defaults.maxListeners;
    },
    set defaultMaxListeners(value: unknown) {
      assertNonNegative(value, 'defaultMaxListeners');
      defaults.maxListeners = value;
    },
  };
  Object.defineProperties(EventEmitter, Object.getOwnPropertyDescriptors(statics));
  // The methods are enumerable as in Node, where code mixes `EventEmitter.prototype` into objects.
  Object.assign(EventEmitter.prototype as object, methods);
  return keepName('EventEmitter', EventEmitter as EventEmitterConstructor);
}

/**
 * Node's `EventEmitter`, typed. The second type parameter lets a generic base class emit its own
 * events while its subclasses add theirs.
 *
 * @example
 * class Bus extends EventEmitter<{ message: [text: string] }> {}
 * new Bus().on('message', (text) => console.log(text)).emit('message', 'hello');
 */
export const EventEmitter: EventEmitterConstructor = /* @__PURE__ */ defineClass();
