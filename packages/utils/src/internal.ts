/**
 * What the kit's other packages need of the utilities. It is outside the compatibility promise and
 * may change in any release.
 *
 * @module
 */
export { abortError, isUnhandledError } from './support/failures';
export { Feed } from './support/feed';
export { foreignMethod } from './support/foreign';
export { listen } from './support/listen';
export { assertOrderable, namesFor } from './support/names';
export { disposable, Scope } from './support/subscription';
export { isThenable } from './support/thenable';
