import {
  cached,
  describe,
  describeContents,
  isHeard,
  profileOf,
  toKey,
  warnAbout,
  type Store,
} from '@eventable-kit/core/internal';
import { isUnhandledError } from '../support/failures';
import { hasOwnListener, wasHeardByResult } from './foreign/hearing';
import type { Pipe } from './links';
import { noteArrival, Reached, type Arrival } from './reached';
import type { Router } from './router';
import { storeOfTarget } from './targets';
import { MAX_NAMES, refuseFurtherNames } from './too-many-names';

/** An event on one stretch of its way. Each renaming pipe that it passes begins a new one. */
export interface NamedEvent {
  readonly name: unknown;
  /** All stretches with one name share this. */
  readonly reached: Reached;
  readonly renamedBy: Pipe | undefined;
  readonly earlier: NamedEvent | undefined;
}

/** What a foreign emitter's `emit` gave. */
interface ForeignEmit {
  readonly emitter: object;
  readonly name: unknown;
  readonly result: unknown;
}

export function beginEmission(router: Router, emitter: object, name: unknown): Emission {
  // A foreign emitter cannot share its listeners, so nobody will ask who was there.
  const arrival = router.isNative ? noteArrival(emitter, router.store as Store, name) : undefined;
  return new Emission(emitter, name, router.store, arrival);
}

/** One event on its way along pipes: the names that it has taken, and whether an `error` was handled. */
export class Emission {
  readonly start: NamedEvent;
  /** How many calls of a target's `emit` are under way, each inside the one before. */
  depth = 0;
  readonly #origin: object;
  /** These three are made when the event first comes to a renaming pipe. */
  #reachedByKey: Map<unknown, Reached> | undefined;
  #renamingPipes: Set<Pipe> | undefined;
  #nameCountByStore: Map<object, number> | undefined;
  #foreignEmits: ForeignEmit[] | undefined;
  #isErrorHandled = false;
  #unhandled: { error: unknown } | undefined;

  /** It starts at `origin`, which has `store`. `arrival` is given if that is native. */
  constructor(origin: object, name: unknown, store: object, arrival: Arrival | undefined) {
    this.#origin = origin;
    this.start = { name, reached: new Reached(), renamedBy: undefined, earlier: undefined };
    this.start.reached.addOrigin(store, arrival);
  }

  /** The event as a pipe's target is to get it. There is none if it would have nobody to reach there. */
  through(pipe: Pipe, before: NamedEvent, name: unknown): NamedEvent | undefined {
    const event = pipe.renaming ? this.#rename(pipe, before, name) : before;
    if (!event?.reached.addTarget(pipe, event.name)) return undefined;
    if (event.reached !== this.start.reached) this.#countName(pipe, event);
    if (event.reached.stillDue?.listeners.length) this.#isErrorHandled = true;
    return event;
  }

  /** An event never passes one renaming pipe twice on its way, or a prefix in a cycle would grow for ever. */
  #rename(pipe: Pipe, earlier: NamedEvent, name: unknown): NamedEvent | undefined {
    this.#renamingPipes ??= new Set();
    // The set spares a long chain the search back along its way.
    if (this.#renamingPipes.has(pipe) && hasPassed(earlier, pipe)) return undefined;
    this.#renamingPipes.add(pipe);

    this.#reachedByKey ??= new Map([[toKey(this.start.name), this.start.reached]]);
    const reached = cached(this.#reachedByKey, toKey(name), () => new Reached());
    return { name, reached, renamedBy: pipe, earlier };
  }

  /** Counts one more name, other than the first, under which the event has reached a pipe's target. */
  #countName(pipe: Pipe, event: NamedEvent): void {
    const store = storeOfTarget(pipe);
    this.#nameCountByStore ??= new Map();
    const count = (this.#nameCountByStore.get(store) ?? 0) + 1;
    this.#nameCountByStore.set(store, count);
    const total = this.start.reached.has(store) ? count + 1 : count;
    if (total > MAX_NAMES) refuseFurtherNames(this.start.name, pipe.target, wayOf(event));
  }

  /** Offers an `error` event to one emitter, and holds back what that throws if nothing there listens. */
  offerError<Result>(emitter: object, payload: unknown, offer: () => Result): Result | false {
    if (hasListener(emitter, 'error')) {
      this.#isErrorHandled = true;
      return offer();
    }
    try {
      const result = offer();
      // An override of `emit` may handle the event without any listener.
      if (wasHeardByResult(emitter, 'error', result)) this.#isErrorHandled = true;
      else this.noteForeignEmit(emitter, 'error', result);
      return result;
    } catch (error) {
      if (!isUnhandledError(error, payload)) throw error;
      this.#unhandled ??= { error };
      return false;
    }
  }

  /** The event may be an `error` elsewhere on its way, and it then matters whether it was heard here. */
  noteForeignEmit(emitter: object, name: unknown, result: unknown): void {
    this.#foreignEmits ??= [];
    this.#foreignEmits.push({ emitter, name, result });
  }

  /** Throws if the event was an `error` somewhere, and it is sure that nobody heard it under any name. */
  finish(): void {
    if (!this.#unhandled || this.#isErrorHandled || this.#wasHeardUnderOtherName()) return;
    const emits = this.#foreignEmits ?? [];
    const answers = emits.map((emit) => this.#wasHeard(emit));
    if (answers.includes(true)) return;
    const doubtful = emits[answers.indexOf(undefined)];
    if (!doubtful) throw this.#unhandled.error;
    warnOfDoubt(this.#origin, doubtful.emitter, this.#unhandled.error);
  }

  #wasHeardUnderOtherName(): boolean {
    for (const [key, reached] of this.#reachedByKey ?? []) {
      if (key !== 'error' && reached.hadListener) return true;
    }
    return false;
  }

  #wasHeard({ emitter, name, result }: ForeignEmit): boolean | undefined {
    const byResult = wasHeardByResult(emitter, name, result);
    // The caller of an `emit` that neither throws nor returns `false` would be told nothing with no pipe.
    const isFirst = emitter === this.#origin && name === this.start.name;
    if (isFirst && byResult === undefined && result !== true) return true;
    const byCount = hasListener(emitter, name);
    return byCount || (byResult ?? byCount);
  }
}

function hasListener(emitter: object, name: unknown): boolean | undefined {
  return profileOf(emitter) ? isHeard(emitter, name) : hasOwnListener(emitter, name);
}

/** The error may have been handled, so it must not end the process. But it may not, so it must be shown. */
function warnOfDoubt(origin: object, target: object, cause: unknown): void {
  const message =
    `An error was piped to ${describe(target)}, which does not tell whether anyone heard it: ` +
    `${describeContents(cause)}. Listen for it on ${describe(origin)} too.`;
  warnAbout(origin, message, { name: 'UnconfirmedErrorWarning', cause });
}

/** The renaming pipes that an event has passed, the last first. */
function wayOf(last: NamedEvent): Pipe[] {
  const pipes: Pipe[] = [];
  for (let event = last; event.renamedBy; event = event.earlier!) pipes.push(event.renamedBy);
  return pipes;
}

function hasPassed(last: NamedEvent, pipe: Pipe): boolean {
  for (let event: NamedEvent | undefined = last; event; event = event.earlier) {
    if (event.renamedBy === pipe) return true;
  }
  return false;
}
