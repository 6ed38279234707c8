/**
 * The operations on emitters that the kit's other packages use. They show nothing of how listeners
 * are stored. This entry is outside the compatibility promise and may change in any release.
 *
 * @module
 */
export type { Search } from './engine/listener';
export type { Profile } from './engine/profile';
export { envelopeFor } from './engine/envelope';
export { addTogether, type Deliver, type Relay } from './engine/state';
export { audienceOf, callListeners, deliver, listenersFor } from './methods/deliver';
export { methodNames, profileOf } from './methods/identify';
export { isPristine } from './methods/own';
export * from './operations/declare';
export * from './operations/emitters';
export * from './operations/hook';
export * from './operations/listeners';
