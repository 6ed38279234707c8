/**
 * What the kit's other packages need of the engine. It is outside the compatibility promise and may
 * change in any release.
 *
 * @module
 */
export { ON_CLASS } from './decorator';
export { includes, listOf, update, type Channel } from './engine/channel';
export {
  listenerOptionGuards,
  matches,
  RELEASE,
  unwrap,
  type RawListener,
} from './engine/listener';
export { isPattern, patternMatches, toArray, toKey } from './engine/names';
export { callOwn, isPristine, PROFILE, type Profile } from './engine/profile';
export { realm } from './engine/realm';
export {
  blankState,
  findState,
  findStore,
  quietState,
  refresh,
  STATE,
  stateOf,
  storeOf,
  type Deliver,
  type Host,
  type Relay,
  type State,
} from './engine/state';
export {
  channelsOf,
  clearAll,
  clearEvent,
  close,
  extract,
  findChannel,
  insert,
  listAt,
  lookUp,
  open,
} from './engine/table';
export { wrap } from './engine/wrap';
export { describe, isObject, refuse, withCode } from './errors';
export * from './guards';
export { findDescriptor, planHooks } from './inject/hooks';
export { applyChanges, memberName, type Change } from './inject/plan';
export { methodNames, methods, profileOf } from './methods/all';
export { announce, audienceOf, callListeners, emitOwn, listenersFor } from './methods/deliver';
export { namesOf } from './methods/inspect';
export { removeOwn } from './methods/remove';
