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
export { describe, isObject, refuse, withCode } from './errors';
export * from './guards';
export { memberName } from './members';
export { listenerOptionGuards } from './options';
export { findProcess } from './platform';
export { wrapFunction, type Wrap } from './wrap/function';
export { findMethod, planWrapper, siteOf, staticSiteOf, type Site } from './wrap/member';
export { applyChanges, type Change } from './wrap/plan';
export { followPromise } from './wrap/result';
export { reportChanges } from './wrap/setter';
