// Having whoever awaits one promise wait for another in its place, while the first keeps its identity.
import { defineHidden } from '../basics/members';

const WAYS_TO_AWAIT = ['then', 'catch', 'finally'] as const;

/** Gives a promise hidden methods of its own, which go to the promise that `other` gives. */
export function redirect(promise: Promise<unknown>, other: () => Promise<unknown>): void {
  for (const key of WAYS_TO_AWAIT) {
    defineHidden(promise, key, (...handlers: []) => other()[key as 'then'](...handlers));
  }
}

/**
 * The same for a plain promise. `await` calls no method of one whose `constructor` is `Promise`, so it
 * gets a bound copy of its constructor.
 */
export function redirectSettled(promise: Promise<unknown>, other: () => Promise<unknown>): void {
  redirect(promise, other);
  if (Object.hasOwn(promise, 'constructor')) return;
  defineHidden(promise, 'constructor', promise.constructor.bind(undefined));
}

export function undoRedirect(promise: Promise<unknown>): void {
  for (const key of [...WAYS_TO_AWAIT, 'constructor']) Reflect.deleteProperty(promise, key);
}
