// A walk for the callers that call listeners in their own way, and may wait or leave between emitters.
import type { Listener } from '@eventable-kit/core';
import { audienceOf, type Deliver } from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { observersOf, staysAtHome, type Pipe } from './links';
import type { Router } from './router';
import { isPlain, nativeRouter, routerAt } from './targets';
import { Walk } from './walk';

/** Listeners that an emission comes to. */
export interface Stop {
  readonly emitter: object;
  readonly args: unknown[];
  readonly listeners: readonly Listener[];
  /** Observers and foreign emitters hear an event, but what they return is not a result. */
  readonly silent: boolean;
  /** The next stop is this same emitter's observers. */
  readonly observersNext: boolean;
}

type Stops = Generator<Stop, void, undefined>;

/** The stops of an event on a native emitter. Each is worked out when it is asked for. */
export function* route(emitter: object, name: unknown, args: unknown[]): Stops {
  const router = staysAtHome(name) ? undefined : nativeRouter(emitter);
  // The emit may be a pipe's, whose `emitMethod` is `emitAsync`.
  const joined = router?.claim(name)?.emission;
  const walk = new Walk(joined ?? new Emission(name, router?.identity ?? emitter));
  yield* visit(walk, router, emitter, args);
  for (let pipe = walk.next(); pipe !== undefined; pipe = walk.next()) {
    if (pipe.opaque) yield* visitOpaque(walk, pipe);
    else {
      const admitted = isPlain(pipe) ? walk.args : admit(walk, pipe);
      if (admitted) yield* visit(walk, routerAt(pipe), pipe.target, admitted);
    }
  }
  if (!joined) walk.emission.finish();
}

function* visit(walk: Walk, router: Router | undefined, emitter: object, args: unknown[]): Stops {
  const { emission } = walk;
  const { name } = emission;
  const leave = router && departure(walk, router, emitter);
  router?.memory?.record(name, args);
  const audience = (): Listener[] => audienceOf(emitter, name, args);
  const listeners = name === 'error' ? emission.offerError(emitter, args[0], audience) : audience();
  yield { emitter, args, listeners: listeners || [], silent: false, observersNext: !!leave };
  if (leave) yield leave(args);
}

/** Notes an emitter's links now. The result leaves its pipes to the walk, and gives its observers. */
function departure(walk: Walk, router: Router, emitter: object): (args: unknown[]) => Stop {
  const [pipes, observers] = [router.pipes.items, router.observers.items];
  return (args) => {
    walk.branch(pipes, args);
    const listeners = observersOf(observers, walk.emission.name);
    return { emitter, args, listeners, silent: true, observersNext: false };
  };
}

/** The target's own emit stands in for its listeners. The route goes on if that lets the event by. */
function* visitOpaque(walk: Walk, pipe: Pipe): Stops {
  const { emission } = walk;
  const router = routerAt(pipe);
  const leave = router && departure(walk, router, pipe.target);
  let admitted: unknown[] | undefined;
  const receive = <Result>(emitter: object, args: unknown[], deliver: Deliver<Result>): Result => {
    admitted = args;
    return emission.deliver(emitter, args, deliver);
  };
  const emit: Listener = (...args: unknown[]) => walk.send(pipe, args, receive);
  yield {
    emitter: pipe.target,
    args: walk.args,
    listeners: [emit],
    silent: true,
    observersNext: false,
  };
  if (leave && admitted) yield leave(admitted);
}

/**
 * Lets an override or a hook of the target's `emit` see the event, and stops the call just short of
 * the listeners. Returns the arguments that got through, if any did.
 */
function admit(walk: Walk, pipe: Pipe): unknown[] | undefined {
  const router = pipe.openRouter(pipe.target);
  let admitted: unknown[] | undefined;
  try {
    walk.send(pipe, walk.args, <Result>(_: object, args: unknown[]): Result => {
      admitted = args;
      return true as Result;
    });
  } finally {
    router.leaveIfIdle();
  }
  return admitted;
}

/** `emitAsync` for an emitter that has a router. */
export async function callInTurn(
  emitter: object,
  name: unknown,
  args: unknown[],
): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const stop of route(emitter, name, args)) {
    for (const listener of stop.listeners) {
      const result = await listener.apply(stop.emitter, stop.args);
      if (!stop.silent) results.push(result);
    }
  }
  return results;
}
