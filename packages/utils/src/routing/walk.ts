import type { Deliver } from '@eventable-kit/core/internal';
import type { Emission } from './emission';
import { takes, type Pipe } from './links';
import { emitAt, routerAt } from './targets';

/** The pipes of one emitter that are left to follow once those further on are done. */
interface Fork {
  readonly pipes: readonly Pipe[];
  readonly index: number;
  readonly args: unknown[];
  readonly earlier: Fork | undefined;
}

/** What a target's router does, in place of starting an emission, when a pipe's event arrives. */
export type Receive = <Result>(
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
) => Result;

const NONE: never[] = [];

/**
 * The one order in which every kind of emit follows pipes: depth first, and each emitter once. It
 * keeps its own stack, so a chain can be of any length.
 */
export class Walk {
  readonly emission: Emission;
  /** The arguments for the pipe that `next` gave. An emit on the way may have changed them. */
  args: unknown[] = NONE;
  #pipes: readonly Pipe[] = NONE;
  #index = 0;
  #fork: Fork | undefined;

  constructor(emission: Emission) {
    this.emission = emission;
  }

  /** Puts the pipes of the emitter just visited before any that are left. */
  branch(pipes: readonly Pipe[], args: unknown[]): void {
    if (this.#index < this.#pipes.length) {
      this.#fork = { pipes: this.#pipes, index: this.#index, args: this.args, earlier: this.#fork };
    }
    this.#pipes = pipes;
    this.#index = 0;
    this.args = args;
  }

  /** The next pipe that takes the event to an emitter that has not had it. */
  next(): Pipe | undefined {
    const { emission } = this;
    while (this.#index < this.#pipes.length || this.#goBack()) {
      const pipe = this.#pipes[this.#index++]!;
      if (takes(pipe, emission.name) && emission.reach(pipe)) return pipe;
    }
    return undefined;
  }

  /** Returns to the latest fork, and tells whether there was one. */
  #goBack(): boolean {
    const fork = this.#fork;
    if (fork === undefined) return false;
    this.#pipes = fork.pipes;
    this.#index = fork.index;
    this.args = fork.args;
    this.#fork = fork.earlier;
    return true;
  }

  /**
   * Calls the target's own `emit`, so that an override, a hook or a foreign emitter has its say. If
   * the target has a router and the event gets as far as that, `receive` takes it from there.
   */
  send(pipe: Pipe, args: unknown[], receive: Receive): unknown {
    const { emission } = this;
    const emit = (): unknown => emitAt(pipe, emission.name, args);
    const router = routerAt(pipe);
    if (router) return router.expect({ emission, receive }, emit);
    return emission.name === 'error' ? emission.offerError(pipe.target, args[0], emit) : emit();
  }
}
