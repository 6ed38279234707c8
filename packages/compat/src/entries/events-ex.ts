/** A drop-in for `events-ex` 2.2. */
export { Event, RegExpEventSymbol, states } from '../events-ex/event';
export {
  eventable,
  EventEmitter,
  EventEmitter as default,
  methods,
  wrapEventEmitter,
  type EventableClass,
} from '../events-ex/eventable';
export type * from '../events-ex/types';
export { allOff, hasListeners, pipe, pipeAsync } from '../events-ex/utilities';
export { unifyObjects as unify } from '../shared/plain-objects';
