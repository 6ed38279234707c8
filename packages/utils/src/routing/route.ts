// The route of an event, for `emitAsync`, `emitParallel`, `dispatch`, `transform` and `trace`. Each of
// those calls listeners in its own way, and may wait or leave between emitters. So the route only hands
// the listeners out, one stop at a time.
import type { Listener } from '@eventable-kit/core';
import { beginEmit, isSpent, type Deliver } from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { asListenersOf, staysAtHome, type Pipe } from './links';
import type { Router } from './router';
import { hasPlainEmit, nativeRouter, routerAt } from './targets';
import type { StillDue } from './visits';
import { Walk } from './walk';

/** Listeners that an emission comes to. An emitter's `onAny` listeners are a stop of their own. */
export interface Stop {
  readonly emitter: object;
  readonly args: unknown[];
  readonly listeners: readonly Listener[];
  /** What `onAny` listeners and foreign emitters return is not a result. */
  readonly givesResults: boolean;
  /** Whether the next stop is the `onAny` listeners of this same emitter. */
  readonly hasMoreHere: boolean;
}

type Stops = Generator<Stop, void, undefined>;

/** The stops of an event that starts at a native emitter. Each is worked out when it is asked for. */
export function* route(emitter: object, name: unknown, args: unknown[]): Stops {
  const router = staysAtHome(name) ? undefined : nativeRouter(emitter);
  if (!router) {
    yield listenerStop(emitter, args, beginEmit(emitter, name, args), false);
    return;
  }
  // This emit may be part of another emission, if a pipe has `emitAsync` for its `emitMethod`.
  const outer = router.claim(name)?.emission;
  const emission = outer ?? new Emission(name, router.store, router.noteVisit(emitter, name));
  const walk = new Walk(emission);
  yield* stopsOfVisit(walk, router, emitter, args);
  for (let pipe = walk.next(); pipe !== undefined; pipe = walk.next()) yield* stopsAt(walk, pipe);
  if (!outer) emission.finish();
}

function* stopsAt(walk: Walk, pipe: Pipe): Stops {
  const { stillDue } = walk.emission;
  if (stillDue) return yield* stopsOfRevisit(walk, pipe, stillDue);
  if (pipe.isOpaque) return yield* stopsOfOpaque(walk, pipe);
  const args = hasPlainEmit(pipe) ? walk.args : passThroughOwnEmit(walk, pipe);
  if (args) yield* stopsOfVisit(walk, routerAt(pipe), pipe.target, args);
}

function* stopsOfVisit(
  walk: Walk,
  router: Router | undefined,
  emitter: object,
  args: unknown[],
): Stops {
  const { emission } = walk;
  const { name } = emission;
  const leave = router && prepareToLeave(walk, router, emitter);
  emission.keepIn(router?.memory, args);
  const begin = (): Listener[] => beginEmit(emitter, name, args);
  const listeners = name === 'error' ? emission.offerError(emitter, args[0], begin) : begin();
  yield listenerStop(emitter, args, listeners || [], leave !== undefined);
  if (leave) yield leave(args);
}

/** As `stopsOfVisit`, for an emitter that was unified with one that the emission had been to. */
function* stopsOfRevisit(walk: Walk, pipe: Pipe, { listeners, anyListeners }: StillDue): Stops {
  const { args, emission } = walk;
  const router = routerAt(pipe);
  const pipes = router?.pipes.items ?? [];
  emission.keepIn(router?.memory, args);
  yield listenerStop(pipe.target, args, listeners, true);
  walk.branch(pipes, args);
  yield stopWithoutResults(pipe.target, args, anyListeners);
}

/** The target's own `emit` takes the place of its listeners. The route goes on if that lets it. */
function* stopsOfOpaque(walk: Walk, pipe: Pipe): Stops {
  const router = routerAt(pipe);
  const leave = router && prepareToLeave(walk, router, pipe.target);
  let argsLetThrough: unknown[] | undefined;
  const receive = <Result>(emitter: object, args: unknown[], deliver: Deliver<Result>): Result => {
    argsLetThrough = args;
    return walk.emission.deliver(emitter, args, deliver);
  };
  const emit: Listener = (...args: unknown[]) => walk.send(pipe, args, receive);
  yield stopWithoutResults(pipe.target, walk.args, [emit]);
  if (leave && argsLetThrough) yield leave(argsLetThrough);
}

/**
 * Notes an emitter's links before its listeners can change them. The result hands the pipes to the
 * walk, and gives the stop of the `onAny` listeners.
 */
function prepareToLeave(walk: Walk, router: Router, emitter: object): (args: unknown[]) => Stop {
  const pipes = router.pipes.items;
  const anyListeners = router.anyListeners.items;
  return (args) => {
    walk.branch(pipes, args);
    return stopWithoutResults(emitter, args, asListenersOf(walk.emission.name, anyListeners));
  };
}

/**
 * Lets an override or a hook of the target's `emit` see the event, and stops that call just short of
 * the listeners. It returns the arguments that got through, or nothing if the override kept the event.
 */
function passThroughOwnEmit(walk: Walk, pipe: Pipe): unknown[] | undefined {
  const router = pipe.openRouter(pipe.target);
  let argsLetThrough: unknown[] | undefined;
  try {
    walk.send(pipe, walk.args, <Result>(_: object, args: unknown[]): Result => {
      argsLetThrough = args;
      return true as Result;
    });
  } finally {
    router.leaveIfIdle();
  }
  return argsLetThrough;
}

function listenerStop(
  emitter: object,
  args: unknown[],
  listeners: readonly Listener[],
  hasMoreHere: boolean,
): Stop {
  return { emitter, args, listeners, givesResults: true, hasMoreHere };
}

function stopWithoutResults(emitter: object, args: unknown[], listeners: Listener[]): Stop {
  return { emitter, args, listeners, givesResults: false, hasMoreHere: false };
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
      if (isSpent(listener)) continue;
      const result = await listener.apply(stop.emitter, stop.args);
      if (stop.givesResults) results.push(result);
    }
  }
  return results;
}
