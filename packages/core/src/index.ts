/**
 * The ways to make something eventable, and the types of an emitter.
 *
 * @module eventable-kit
 */
export { Eventable, type EventableDecorator } from './eventable/decorator';
export { errorMonitor } from './engine/names';
export type { ErrorCode } from './basics/errors';
export { EventEmitter, type EventEmitterConstructor } from './event-emitter';
export { eventable } from './eventable/eventable';
export { captureRejectionSymbol } from './methods/deliver';
export { EventEmitterMixin } from './mixin';

// A consumer's declaration files must be able to name every step of an inferred type.
export type * from './types/emitter';
export type * from './types/eventable';
export type * from './types/events';
export type * from './types/hooks';
export type * from './types/observed';
export type * from './types/options';
export type * from './types/overloads';
export type * from './types/subset';
