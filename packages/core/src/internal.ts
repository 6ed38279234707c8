/**
 * What the kit's other packages need of the engine. It is outside the compatibility promise and may
 * change in any release.
 *
 * @module
 */
export { ON_CLASS } from './decorator';
export { listOf, update, type Channel } from './engine/channel';
export { matches, RELEASE, unwrap, type RawListener } from './engine/listener';
export { isPattern, patternMatches, toArray, toKey } from './engine/names';
export { callOwn, PROFILE, type Profile } from './engine/profile';
export { realm } from './engine/realm';
export { runChannel } from './engine/run';
export {
  configure,
  findState,
  findStore,
  refresh,
  State,
  stateOf,
  storeOf,
  type Deliver,
  type Relay,
} from './engine/state';
export {
  channelsOf,
  clearAll,
  clearEvent,
  extract,
  findChannel,
  insert,
  listAt,
  lookUp,
} from './engine/table';
export { describe, isObject, refuse, withCode } from './errors';
export * from './guards';
export { planHooks } from './inject/hooks';
export { applyChanges, memberName, type Change } from './inject/plan';
export { methodNames, methods, profileOf } from './methods/all';
export {
  audienceOf,
  callListeners,
  deliver,
  emitOwn,
  listenersFor,
  unhandledError,
} from './methods/deliver';
export { namesOf } from './methods/inspect';
