/**
 * The ways to make something eventable, and the types of an emitter.
 *
 * @module eventable-kit
 */
export * from './common';
export { Eventable } from './eventable/decorator';
export { eventable } from './eventable/eventable';
export { withEvents } from './eventable/with-events';
