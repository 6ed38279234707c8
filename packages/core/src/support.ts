/**
 * Helpers that the kit's other packages share with core: guards, errors, signals, and the one way to
 * wrap a function. This entry is outside the compatibility promise and may change in any release.
 *
 * @module
 */
export { onAbort } from './abort';
export { ON_CLASS } from './decorator';
export { isPattern, isPropertyName, patternMatches, toArray, toKey } from './engine/names';
export { Ring } from './engine/ring';
export { describe, isObject, refuse, throwLater, withCode } from './errors';
export * from './guards';
export { findDescriptor, memberName } from './members';
export { assertPriority, listenerOptionGuards } from './options';
export { findProcess } from './platform';
export { wrapFunction, type Wrap } from './wrap/function';
export {
  findMethod,
  isClass,
  planWrapper,
  refuseMissing,
  siteOf,
  staticSiteOf,
  type Site,
} from './wrap/member';
export { applyChanges, restore, type Change } from './wrap/plan';
export { followPromise, isPromise, type Report } from './wrap/promise';
export { observedField, reportChanges } from './wrap/setter';
