import { findStore, isObject, listenersFor, profileOf } from '@eventable-kit/core/internal';
import { countForeign } from '../support/foreign';

/** Up to this many stops, searching an array is quicker than building a Set ("pipe"). */
const FEW = 16;

function handlesError(emitter: object): boolean {
  if (profileOf(emitter)) return listenersFor(findStore(emitter), 'error').length > 0;
  return !!countForeign(emitter, 'error');
}

/** Whether `thrown` is an emitter's complaint about `payload`, and not some listener's own failure. */
export function isComplaint(thrown: unknown, payload: unknown): boolean {
  return (
    thrown === payload || (isObject(thrown) && 'context' in thrown && thrown.context === payload)
  );
}

/** One event on its way along pipes. */
export class Emission {
  readonly #first: object[];
  #rest: Set<object> | undefined;
  #handled = false;
  #complaint: { error: unknown } | undefined;

  constructor(origin: object) {
    this.#first = [origin];
  }

  /** Marks a stop as reached, and tells whether this is the first time. */
  reach(stop: object): boolean {
    if (this.#first.includes(stop) || this.#rest?.has(stop)) return false;
    if (this.#first.length < FEW) this.#first.push(stop);
    else (this.#rest ??= new Set()).add(stop);
    return true;
  }

  /** Offers an `error` event to one emitter, and holds back its complaint if nothing there listens. */
  offerError<Result>(emitter: object, payload: unknown, offer: () => Result): Result | false {
    if (handlesError(emitter)) {
      this.#handled = true;
      return offer();
    }
    try {
      const result = offer();
      if (result === true) this.#handled = true;
      return result;
    } catch (error) {
      if (!isComplaint(error, payload)) throw error;
      this.#complaint ??= { error };
      return false;
    }
  }

  /** Throws if this was an `error` event that no emitter on the way listened to. */
  finish(): void {
    if (this.#complaint && !this.#handled) throw this.#complaint.error;
  }
}
