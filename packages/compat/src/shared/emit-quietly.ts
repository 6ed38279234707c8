import { callListeners, listenersFor } from '@eventable-kit/core/internal';
import { emitBy, native } from './emitters';

const { emit: nativeEmit } = native;

function deliverError(emitter: object, name: unknown, args: unknown[]): boolean {
  return callListeners(emitter, name, args, listenersFor(emitter, name));
}

/** The engine's `emit`, for libraries in which `error` is an event like any other. */
export function emit(this: object, name: unknown, ...args: unknown[]): boolean {
  return name === 'error'
    ? emitError(this, ...args)
    : (nativeEmit.call(this, name, ...args) as boolean);
}

function emitError(emitter: object, ...args: unknown[]): boolean {
  return emitBy(deliverError, emitter, 'error', args);
}
