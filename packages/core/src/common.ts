// What the main entry and the lite entry both export.
export type { EventableDecorator } from './eventable/decorate';
export { errorMonitor } from './engine/names';
export type { ErrorCode } from './basics/errors';
export { EventEmitter, type EventEmitterConstructor } from './event-emitter';
export { captureRejectionSymbol } from './methods/deliver';
export { EventEmitterMixin } from './mixin';

// A consumer's declaration files must be able to name every step of an inferred type.
export type * from './types/emit-arguments';
export type * from './types/emitter';
export type * from './types/eventable';
export type * from './types/events';
export type * from './types/generic';
export type * from './types/hooks';
export type { ImpliedError } from './types/implied-error';
export type * from './types/observed';
export type * from './types/options';
export type * from './types/overloads';
export type { PassedOnListener } from './types/passed-on';
export type * from './types/subset';
export type * from './types/with-events';
