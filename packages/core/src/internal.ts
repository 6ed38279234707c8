/**
 * The operations on emitters that the kit's other packages use. They hand out profiles and envelopes,
 * and keep states and channels to themselves. This entry is outside the compatibility promise and may
 * change in any release.
 *
 * @module
 */
export { envelopeFor } from './engine/envelope';
export type { Search } from './engine/listener';
export type { Profile } from './engine/profile';
export type { Deliver, Router } from './engine/router';
export { noteDeclaringClass } from './engine/unseen';
export { addTogether } from './methods/add';
export { isSpent, listenersFor, withName, withoutAdapter } from './methods/listeners-for';
export { beginEmit, callListeners, deliver, unhandledError } from './methods/deliver';
export { methodNames, profileOf } from './methods/identify';
export { warnIfNotOneName } from './methods/one-name';
export { isKitMethod } from './methods/overrides';
export * from './operations/declare';
export * from './operations/listeners';
export * from './operations/methods';
export * from './operations/registrations';
export * from './operations/stores';

// These are for the drop-in entries.
export * from './operations/compat/emitters';
export * from './operations/compat/listeners';
