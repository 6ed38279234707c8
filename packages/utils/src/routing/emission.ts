import { isHeard, profileOf, type Deliver } from '@eventable-kit/core/internal';
import { isObject } from '@eventable-kit/core/support';
import { countForeign } from '../support/foreign';

function handlesError(emitter: object): boolean {
  return profileOf(emitter) ? isHeard(emitter, 'error') : !!countForeign(emitter, 'error');
}

/** Whether `thrown` is an emitter's complaint about `payload`, and not some listener's own failure. */
export function isComplaint(thrown: unknown, payload: unknown): boolean {
  if (thrown === payload) return true;
  if (!isObject(thrown)) return false;
  if ('context' in thrown) return thrown.context === payload;
  // EventEmitter2, like the first versions of Node, leaves the payload out.
  return 'message' in thrown && /^(Uncaught|Unhandled)\b.*\berror\b/.test(String(thrown.message));
}

/** One event on its way along pipes: whom it has reached, and whether an `error` was handled. */
export class Emission {
  readonly name: unknown;
  /** How many emitters' own emits are under way, each inside the one before. */
  depth = 0;
  // Most emissions end at a second emitter, and need no Set ("pipe").
  readonly #first: object;
  #second: object | undefined;
  #others: Set<object> | undefined;
  #handled = false;
  #complaint: { error: unknown } | undefined;

  constructor(name: unknown, origin: object) {
    this.name = name;
    this.#first = origin;
  }

  /** Marks an emitter as reached, and tells whether this is the first time. */
  reach(identity: object): boolean {
    if (identity === this.#first || identity === this.#second) return false;
    if (this.#second === undefined) this.#second = identity;
    else if (this.#others?.has(identity)) return false;
    else {
      this.#others ??= new Set();
      this.#others.add(identity);
    }
    return true;
  }

  /** Calls one emitter's listeners. */
  deliver<Result>(emitter: object, args: unknown[], deliver: Deliver<Result>): Result {
    if (this.name !== 'error') return deliver(emitter, this.name, args);
    return this.offerError(
      emitter,
      args[0],
      deliver.bind(undefined, emitter, 'error', args),
    ) as Result;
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
