/** A drop-in for `events-ex` 2.2. */
export { Event, RegExpEventSymbol, states } from './event';
export {
  eventable,
  EventEmitter,
  EventEmitter as default,
  methods,
  wrapEventEmitter,
  type EventableClass,
} from './eventable';
export type * from './types';
export { allOff, hasListeners, pipe, pipeAsync } from './utilities';
export { unifyObjects as unify } from '../shared/plain-objects';
