import { callListeners, listenersFor } from '@eventable-kit/core/internal';
import { emitBy, native } from './emitters';

const { emit: nativeEmit } = native;

function deliverQuietly(emitter: object, name: unknown, args: unknown[]): boolean {
  return callListeners(emitter, name, args, listenersFor(emitter, name));
}

/** The engine's `emit`, for libraries that neither throw for an `error` nor warn of a list of names. */
export function emit(this: object, name: unknown, ...args: unknown[]): boolean {
  return name === 'error' || typeof name === 'object'
    ? emitQuietly(this, name, ...args)
    : (nativeEmit.call(this, name, ...args) as boolean);
}

function emitQuietly(emitter: object, name: unknown, ...args: unknown[]): boolean {
  return emitBy(deliverQuietly, emitter, name, args);
}
