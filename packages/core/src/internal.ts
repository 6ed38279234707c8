/**
 * What the kit's other packages use of core. It hands out profiles and envelopes, and keeps states and channels
 * to itself. This entry is outside the compatibility promise and may change in any release.
 *
 * @module
 */

// Guards, errors, signals, wrappers and promises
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

// Operations on emitters
export { envelopeFor } from './engine/envelope';
export type { Search } from './engine/listener';
export { keyOfMethod, type Profile } from './engine/profile';
export type { Deliver, Router } from './engine/router';
export { noteDeclaringClass } from './engine/unseen';
export { addTogether } from './methods/add';
export { isSpent, listenersFor, withName, withoutAdapter } from './methods/listeners-for';
export { beginEmit, callListeners, deliver, unhandledError } from './methods/deliver';
export { keysOfMethods, methodNames, profileOf } from './methods/identify';
export { warnIfNotOneName } from './methods/one-name';
export { isKitMethod } from './methods/overrides';
export * from './operations/declare';
export * from './operations/queries';
export * from './operations/methods';
export * from './operations/registrations';
export * from './operations/stores';

// These are for the drop-in entries.
export * from './operations/compat/emitters';
export * from './operations/compat/quiet';
