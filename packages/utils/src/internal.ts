/**
 * What the kit's other packages need of the utilities. It is outside the compatibility promise and
 * may change in any release.
 *
 * @module
 */
export { isComplaint } from './routing/emission';
export { Feed } from './support/event-iterator';
export { methodOf } from './support/foreign';
export { isEventName, listen, namesFor } from './support/listen';
export { Scope } from './support/subscription';
