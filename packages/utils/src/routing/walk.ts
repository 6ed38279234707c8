import type { Deliver } from '@eventable-kit/core/internal';
import type { Emission, NamedEvent } from './emission';
import { expect, expectEcho } from './expected';
import { listeningRouter } from './foreign/routers';
import { nameBeyond, NOT_TAKEN, type Pipe } from './links';
import type { Replays } from './replays';
import { emitAt, routerAt } from './targets';

/** The pipes out of one emitter, with the event as it leaves that. */
interface Fork {
  readonly pipes: readonly Pipe[];
  readonly event: NamedEvent;
  readonly args: unknown[];
  /** The next pipe to follow. */
  index: number;
  readonly earlier: Fork | undefined;
}

/** What a target's router does, in place of starting an emission, when a pipe's event arrives. */
export type Receive = <Result>(
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
) => Result;

/** A walk that waits at a router for its event, which is on its way through the emitter's `emit`. */
export interface Waiting {
  readonly walk: Walk;
  /** By default, the event is emitted there and the walk is left to follow the pipes. */
  readonly receive?: Receive;
}

/**
 * The order in which every kind of emit follows pipes: depth first, and each emitter once under each
 * name. It keeps its own stack, so a chain can be of any length.
 */
export class Walk {
  readonly emission: Emission;
  /** The event at the emitter where the walk is. */
  event: NamedEvent;
  #fork: Fork | undefined;

  constructor(emission: Emission, event: NamedEvent = emission.start) {
    this.emission = emission;
    this.event = event;
  }

  /** The arguments for the pipe that `next` has just given. An emit on the way may have changed them. */
  get args(): unknown[] {
    return this.#fork!.args;
  }

  /** Puts the pipes of the emitter where the walk is before any that are left. */
  branch(pipes: readonly Pipe[], args: unknown[]): void {
    this.#fork = { pipes, event: this.event, args, index: 0, earlier: this.#fork };
  }

  /** Goes to the next emitter that has not had the event, and gives the pipe that leads there. */
  next(): Pipe | undefined {
    for (let fork = this.#fork; fork !== undefined; fork = fork.earlier) {
      while (fork.index < fork.pipes.length) {
        const pipe = fork.pipes[fork.index++]!;
        const name = nameBeyond(pipe, fork.event.name);
        const event = name !== NOT_TAKEN && this.emission.through(pipe, fork.event, name);
        if (!event) continue;
        this.#fork = fork;
        this.event = event;
        return pipe;
      }
    }
    return undefined;
  }

  /** Keeps the event for late listeners, if the emitter where the walk is replays it. */
  keepIn(replays: Replays | undefined, args: unknown[]): void {
    this.event.reached.keepIn(replays, this.event.name, args);
  }

  /** Calls the listeners of the emitter where the walk is. */
  deliver<Result>(
    emitter: object,
    isNative: boolean,
    args: unknown[],
    deliver: Deliver<Result>,
  ): Result {
    const { name } = this.event;
    if (isNative && name !== 'error') return deliver(emitter, name, args);
    return this.#deliverAndNoteIfHeard(emitter, isNative, args, deliver);
  }

  /** For an `error`, or a foreign emitter. If its closures were in `deliver`, each call would allocate. */
  #deliverAndNoteIfHeard<Result>(
    emitter: object,
    isNative: boolean,
    args: unknown[],
    deliver: Deliver<Result>,
  ): Result {
    const { name } = this.event;
    // If pipes listen to a foreign emitter, what they hear in this call is part of this walk.
    const listening = isNative ? undefined : listeningRouter(emitter);
    const call = (): Result => deliver(emitter, name, args);
    const offer = listening
      ? (): Result => expectEcho(listening, name, args, { walk: this } satisfies Waiting, call)
      : call;
    if (name === 'error') return this.emission.offerError(emitter, args[0], offer) as Result;
    const result = offer();
    this.emission.noteForeignEmit(emitter, name, result);
    return result;
  }

  /**
   * Calls the target's `emit`, so that an override, a hook or a foreign emitter has its say. If the
   * target has a router and the event gets as far as that, `receive` takes it from there.
   */
  send(pipe: Pipe, args: unknown[], receive: Receive): unknown {
    const emit = (): unknown => emitAt(pipe, this.event.name, args);
    const router = routerAt(pipe);
    if (router)
      return expect(router, this.event.name, { walk: this, receive } satisfies Waiting, emit);
    return this.deliver(pipe.target, pipe.store !== undefined, args, emit);
  }
}
