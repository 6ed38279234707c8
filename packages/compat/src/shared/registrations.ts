// Finding and removing listeners for libraries in which a function's properties mean nothing.
import type { Listener } from '@eventable-kit/core';
import {
  envelopeFor,
  listenersAt,
  registrationOf,
  removeQuietly,
  type Registration,
  type Search,
} from '@eventable-kit/core/internal';

/** Whether `raw` registers a function, and is not another that only names it as its `listener`. */
function registers(raw: Listener, listener: Listener): boolean {
  return raw === listener || registrationOf(raw).listener === listener;
}

export const EXACT: Search = { accepts: registers };

/** A search for the registrations of a function that pass a test. */
export function where(passes: (registration: Registration) => boolean, search?: Search): Search {
  return {
    ...search,
    accepts: (raw, listener) => registers(raw, listener) && passes(registrationOf(raw)),
  };
}

export function isOnce(raw: Listener): boolean {
  return !!registrationOf(raw).once;
}

/** The functions that were added under a name. */
export function addedAt(emitter: object, name: unknown): Listener[] {
  return listenersAt(emitter, name).map((raw) => registrationOf(raw).listener);
}

/** Removes the last registration of a listener, and returns it. */
export function remove(emitter: object, name: unknown, listener: Listener): Listener | undefined {
  return removeQuietly(emitter, name, listener, EXACT);
}

/** Removes every registration of a listener that the search finds. */
export function removeEvery(
  emitter: object,
  name: unknown,
  listener: Listener,
  search: Search,
): void {
  while (removeQuietly(emitter, name, listener, search));
}

export function onceWrapper(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
): Listener {
  return envelopeFor(emitter, name, listener, { context, removeOnce: remove });
}

/** For libraries that accept any listener and fail only when they call it. */
export function unchecked(listener: unknown): Listener {
  if (typeof listener === 'function') return listener as Listener;
  const fail = (): never => {
    throw new TypeError(`The listener is not a function, but of type ${typeof listener}`);
  };
  return Object.assign(envelopeFor({}, '', fail), { listener });
}
