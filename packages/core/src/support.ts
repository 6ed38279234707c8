/**
 * Helpers that the kit's other packages share with core: guards, errors, signals, wrappers and
 * promises. This entry is outside the compatibility promise and may change in any release.
 *
 * @module
 */
export { onAbort } from './basics/abort';
export { cached } from './basics/cached';
export {
  classNameOf,
  describe,
  describeContents,
  describeEach,
  memberName,
} from './basics/describe';
export { refuse, throwLater, withCode } from './basics/errors';
export {
  isAsyncFunction,
  isConstructor,
  isGeneratorFunction,
  type Method,
} from './basics/functions';
export * from './basics/guards';
export { defineHidden, findDescriptor, inheritsFrom, keepName, peekOwn } from './basics/members';
export { assertListenerOptions, assertPriority } from './basics/options';
export {
  asyncIteratorKey,
  createAggregateError,
  disposeKey,
  findEventsFunction,
} from './basics/platform';
export { Ring } from './basics/ring';
export { shared, sharedKey } from './basics/shared';
export * from './basics/values';
export { runAll, undoAndThrow, warnAbout } from './engine/failures';
export { isEventName, isPattern, patternMatches, toKey } from './engine/names';
export { ON_CLASS } from './eventable/decorate';
export { createFieldAccessors, observeNewField } from './observers/field';
export { reportChanges } from './observers/setter';
export { failCall } from './promises/fail';
export { followPromise, watchPromise, type Report } from './promises/follow';
export { isPromise } from './promises/identify';
export { applyChanges, restore, type Change } from './wrap/changes';
export { wrapFunction, type Wrap } from './wrap/function';
export { planLayer, removeLayer, type Layer } from './wrap/layers';
export { isLocked, refuseLocked } from './wrap/locked';
export { findMethod, isMethod, refuseMissing, refuseNonMethod } from './wrap/methods';
export { siteOf, staticSiteOf, type Site } from './wrap/site';
