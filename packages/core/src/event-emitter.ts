import { errorMonitor } from './engine/names';
import { emitterOptionGuards } from './engine/profile';
import { configure, stateOf } from './engine/state';
import { assertNonNegative, assertOptions } from './guards';
import { methods } from './methods/all';
import { captureRejectionSymbol } from './methods/deliver';
import { countListeners } from './methods/inspect';
import { defaults } from './methods/limits';
import type { Emitter } from './types/emitter';
import type { DefaultEvents, EventName } from './types/events';
import type { EmitterOptions } from './types/options';

/** An instance of `EventEmitter`. */
export type EventEmitter<Events = DefaultEvents, Extra = Events> = Emitter<Events> & Emitter<Extra>;

/** The `EventEmitter` class and its statics. */
export interface EventEmitterConstructor {
  new <Events = DefaultEvents, Extra = Events>(
    options?: EmitterOptions,
  ): EventEmitter<Events, Extra>;
  /** For ES5 constructors: `EventEmitter.call(this)`. */
  (this: object, options?: EmitterOptions): void;

  /** The leak threshold of every emitter that has none of its own. It starts at 10. */
  defaultMaxListeners: number;
  /** The `captureRejections` option of each `EventEmitter` constructed from now on. */
  captureRejections: boolean;
  /** Keys a method that receives captured rejections in place of the `error` event. */
  readonly captureRejectionSymbol: typeof captureRejectionSymbol;
  /** Listen to this symbol to see each `error` event without handling it. */
  readonly errorMonitor: typeof errorMonitor;
  /** Counts an emitter's listeners for one event, or for all. */
  listenerCount(emitter: object, name?: EventName | RegExp): number;
}

function defineClass(): EventEmitterConstructor {
  // A function, since `EventEmitter.call(this)` would throw on a class.
  function EventEmitter(this: object, options?: EmitterOptions): void {
    if (EventEmitter.captureRejections) configure(stateOf(this), { captureRejections: true });
    if (options === undefined) return;
    assertOptions(options, emitterOptionGuards);
    configure(stateOf(this), options);
  }
  EventEmitter.captureRejections = false;
  EventEmitter.captureRejectionSymbol = captureRejectionSymbol;
  EventEmitter.errorMonitor = errorMonitor;
  EventEmitter.listenerCount = countListeners;
  // Enumerable as in Node, where code mixes `EventEmitter.prototype` into other objects.
  Object.assign(EventEmitter.prototype as object, methods);
  return Object.defineProperty(EventEmitter, 'defaultMaxListeners', {
    enumerable: true,
    get: (): number => defaults.maxListeners,
    set(value: unknown): void {
      assertNonNegative(value, 'defaultMaxListeners');
      defaults.maxListeners = value;
    },
  }) as EventEmitterConstructor;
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
