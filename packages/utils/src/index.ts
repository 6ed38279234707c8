/**
 * Free functions over native and foreign emitters. None costs anything until it is used.
 *
 * @module eventable-kit/utils
 */
export { allOff, type AllOffOptions } from './all-off';
export { bindMethods } from './bind-methods';
export {
  describeEmitter,
  type AnyListenerDescription,
  type EmitterDescription,
  type ListenerDescription,
  type PipeDescription,
} from './describe-emitter';
export { dispatch, dispatchAsync } from './dispatch';
export { emitParallel } from './emit-parallel';
export { EmitterEvent } from './emitter-event';
export type * from './fitting';
export type * from './prefixed';
export { hasListeners } from './has-listeners';
export { intercept, type InterceptOptions } from './intercept';
export { iterate, type IterateOptions } from './iterate';
export { onAny, type OnAnyOptions } from './on-any';
export { pipe, type PipeOptions } from './pipe';
export { replay } from './replay';
export { subscribe, type ListenerMap, type MapOptions } from './subscribe';
export type { EventIterator } from './support/feed';
export type { SignalOptions, Subscription } from './support/subscription';
export { trace } from './trace';
export type * from './tracing/types';
export { transform, transformAsync } from './transform';
export type * from './types';
export { unify } from './unify';
export { waitFor, type WaitForOptions } from './wait-for';
export { whileListening } from './while-listening';
