/**
 * What the kit's other packages need of the utilities. It is outside the compatibility promise and
 * may change in any release.
 *
 * @module
 */
export { Feed } from './support/event-iterator';
export { kindOf, methodOf } from './support/foreign';
export { isEventName, listen, namesFor, type Registration } from './support/listen';
export { Scope } from './support/subscription';
export { isComplaint } from './routing/emission';
