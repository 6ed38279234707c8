/**
 * What the kit's other packages need of the utilities. It is outside the compatibility promise and
 * may change in any release.
 *
 * @module
 */
export { isComplaint } from './routing/emission';
export { Feed } from './support/event-iterator';
export { abortError } from './support/failures';
export { methodOf } from './support/foreign';
export { assertOrderable, isEventName, listen, namesFor } from './support/listen';
export { disposable, Scope } from './support/subscription';
export { isThenable } from './support/thenable';
