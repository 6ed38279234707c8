import {
  countJoins,
  currentStore,
  isHeard,
  profileOf,
  wasJoinedSince,
  type Deliver,
  type Store,
} from '@eventable-kit/core/internal';
import { cached } from '@eventable-kit/core/support';
import { isComplaint } from '../support/failures';
import { countForeign } from '../support/foreign';
import type { Pipe } from './links';
import type { LastEmit, Memory } from './memory';
import { storeAt } from './targets';
import { findStillDue, noteVisit, type StillDue, type Visit } from './visits';

/** One event on its way along pipes: whom it has reached, and whether an `error` was handled. */
export class Emission {
  readonly name: unknown;
  /** How many emitters' own emits are under way, each inside the one before. */
  depth = 0;
  /** The identities that it has come to, and is not to come to again. */
  readonly #reached = new Set<object>();
  readonly #visits: Visit[] = [];
  /** This event as `replay` has kept it on the way. */
  #kept: LastEmit[] | undefined;
  /** The value of `countJoins` up to which `#reached` and `#visitsByIdentity` are right. */
  #time: number;
  /** The visits by the store that each emitter has now. It is made only after a `unify`. */
  #visitsByIdentity: Map<Store, Visit[]> | undefined;
  #stillDue: StillDue | undefined;
  #isErrorHandled = false;
  #complaint: { error: unknown } | undefined;

  /** `origin` is the store of the emitter where it starts, and `visit` is given if that is native. */
  constructor(name: unknown, origin: object, visit: Visit | undefined) {
    this.name = name;
    this.#reached.add(origin);
    this.#time = visit?.time ?? countJoins();
    if (visit) this.#visits.push(visit);
  }

  /** Marks a pipe's target as reached, and tells whether anyone there has yet to hear the event. */
  reach(pipe: Pipe): boolean {
    if (this.#time !== countJoins()) this.#catchUpWithJoins();
    const store = storeAt(pipe);
    if (this.#reached.has(store)) return false;
    const earlier = this.#visitsByIdentity?.get(store as Store);
    // An opaque target's `emit` would call all its listeners, and cannot be told to leave some out.
    if (earlier && pipe.isOpaque) return false;

    this.#reached.add(store);
    this.#stillDue = earlier && findStillDue(pipe.target, this.name, earlier, this.#kept);
    if (pipe.store) this.#visits.push(noteVisit(pipe.target, store as Store, this.name));
    if (this.name === 'error' && this.#stillDue?.listeners.length) this.#isErrorHandled = true;
    return true;
  }

  /** If the target that was reached last had been partly reached before: those who are left. */
  get stillDue(): StillDue | undefined {
    return this.#stillDue;
  }

  /** An emitter that has been unified since its last visit may have new listeners, and is open again. */
  #catchUpWithJoins(): void {
    this.#time = countJoins();
    this.#visitsByIdentity = new Map();
    for (const visit of this.#visits) {
      const store = currentStore(visit.store);
      cached(this.#visitsByIdentity, store, (): Visit[] => []).push(visit);
      if (wasJoinedSince(store, visit.time)) this.#reached.delete(store);
      else this.#reached.add(store);
    }
  }

  /** Has an emitter's memory keep the event for `replay`, if it has one. */
  keepIn(memory: Memory | undefined, args: unknown[]): void {
    const kept = memory?.record(this.name, args);
    if (!kept) return;
    this.#kept ??= [];
    this.#kept.push(kept);
  }

  /** Calls one emitter's listeners. */
  deliver<Result>(emitter: object, args: unknown[], deliver: Deliver<Result>): Result {
    if (this.name !== 'error') return deliver(emitter, this.name, args);
    return this.offerError(emitter, args[0], () => deliver(emitter, 'error', args)) as Result;
  }

  /** Offers an `error` event to one emitter, and holds back its complaint if nothing there listens. */
  offerError<Result>(emitter: object, payload: unknown, offer: () => Result): Result | false {
    if (hasErrorListener(emitter)) {
      this.#isErrorHandled = true;
      return offer();
    }
    try {
      const result = offer();
      // An override of `emit` may handle the event without any listener.
      if (result === true) this.#isErrorHandled = true;
      return result;
    } catch (error) {
      if (!isComplaint(error, payload)) throw error;
      this.#complaint ??= { error };
      return false;
    }
  }

  /** Throws if this was an `error` event that no emitter on the way listened to. */
  finish(): void {
    if (this.#complaint && !this.#isErrorHandled) throw this.#complaint.error;
  }
}

function hasErrorListener(emitter: object): boolean {
  if (profileOf(emitter)) return isHeard(emitter, 'error');
  return (countForeign(emitter, 'error') ?? 0) > 0;
}
