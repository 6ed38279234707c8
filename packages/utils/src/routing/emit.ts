// A plain `emit` along pipes. `route.ts` does the same for the emits that call listeners in other ways.
import {
  callListeners,
  countJoins,
  deliver as deliverNatively,
  snapshotListeners,
  type Deliver,
  type Store,
} from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { asListenersOf, takes, type Pipe } from './links';
import type { Router } from './router';
import { emitAt, hasPlainEmit, routerAt } from './targets';
import type { StillDue } from './visits';
import { Walk } from './walk';

/**
 * The event travels on from inside a target's own `emit`. An override can so catch the failures of all
 * that lie beyond it, or give them an async context. Past this depth the event travels on after that
 * `emit` has returned, so that the call stack stops growing.
 */
const MAX_DEPTH = 100;

/** Emits on one emitter, and then along its pipes. */
export function startEmission<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  if (router.pipes.size === 1 && router.anyListeners.size === 0 && name !== 'error') {
    return emitThroughOne(router, emitter, name, args, deliver);
  }
  const emission = new Emission(name, router.store, router.noteVisit(emitter, name));
  const result = emitFrom(emission, router, emitter, args, deliver);
  emission.finish();
  return result;
}

/**
 * The twin of `emitFrom` for the commonest case: one pipe, to an emitter where the way ends. That needs
 * no `Emission` and no `Walk` (the "pipe" benchmark).
 */
function emitThroughOne<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const { store } = router;
  const pipes = router.pipes.items;
  const pipe = pipes[0]!;
  const time = countJoins();
  const listeners = router.isNative ? snapshotListeners(emitter, store as Store, name) : undefined;
  router.memory?.record(name, args);
  const result = deliver(emitter, name, args);

  // The listeners may have changed what lies ahead, so it is only looked at now.
  const isUnchanged = router.pipes.size > 0 && countJoins() === time;
  if (isUnchanged && routerAt(pipe) === undefined) {
    return combine(result, takes(pipe, name) && emitAt(pipe, name, args) === true);
  }
  const origin = listeners && { store: store as Store, time, listeners, anyListeners: [] };
  const walk = new Walk(new Emission(name, store, origin));
  walk.branch(pipes, args);
  return combine(result, followPipes(walk));
}

/** Visits an emitter and all that lie beyond it. `emitThroughOne` is its twin. */
function emitFrom<Result>(
  emission: Emission,
  router: Router,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const walk = new Walk(emission);
  const result = visit(walk, router, emitter, args, deliver);
  return combine(result, followPipes(walk));
}

/** `emit` gives `true` if any emitter on the way had a listener. A drop-in's other results stand. */
function combine<Result>(ownResult: Result, wasHeardFurtherOn: boolean): Result {
  return ownResult === false ? (wasHeardFurtherOn as Result) : ownResult;
}

/** Goes to the end of a walk, and tells whether any emitter on the way had a listener. */
function followPipes(walk: Walk): boolean {
  let wasHeard = false;
  for (let pipe = walk.next(); pipe !== undefined; pipe = walk.next()) {
    if (emitThrough(walk, pipe) === true) wasHeard = true;
  }
  return wasHeard;
}

function emitThrough(walk: Walk, pipe: Pipe): unknown {
  const { name, stillDue } = walk.emission;
  if (stillDue) return revisit(walk, pipe, stillDue);
  // Libraries differ on an `error` with no listener, so for that each target's own `emit` decides.
  if (name === 'error' || !hasPlainEmit(pipe)) return callOwnEmit(walk, pipe);
  return visit(walk, routerAt(pipe), pipe.target, walk.args, deliverNatively);
}

/** Calls one emitter's listeners and `onAny` listeners, and leaves its pipes to the walk. */
function visit<Result>(
  walk: Walk,
  router: Router | undefined,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const { name } = walk.emission;
  if (router === undefined) return deliver(emitter, name, args);
  const anyListeners = router.anyListeners.items;
  const pipes = router.pipes.items;
  walk.emission.keepIn(router.memory, args);
  const result = walk.emission.deliver(emitter, args, deliver);
  if (anyListeners.length > 0)
    callListeners(emitter, name, args, asListenersOf(name, anyListeners));
  walk.branch(pipes, args);
  return result;
}

/** As `visit`, for an emitter that was unified with one that the emission had been to. */
function revisit(walk: Walk, pipe: Pipe, { listeners, anyListeners }: StillDue): boolean {
  const { args, emission } = walk;
  const router = routerAt(pipe);
  const pipes = router?.pipes.items ?? [];
  emission.keepIn(router?.memory, args);
  const wasHeard = callListeners(pipe.target, emission.name, args, listeners);
  callListeners(pipe.target, emission.name, args, anyListeners);
  walk.branch(pipes, args);
  return wasHeard;
}

function callOwnEmit(walk: Walk, pipe: Pipe): unknown {
  const { emission } = walk;
  // The callback runs only if the target has a router, which is what calls it.
  const router = routerAt(pipe)!;
  return walk.send(pipe, walk.args, (emitter, args, deliver) => {
    if (emission.depth === MAX_DEPTH) return visit(walk, router, emitter, args, deliver);
    emission.depth++;
    try {
      return emitFrom(emission, router, emitter, args, deliver);
    } finally {
      emission.depth--;
    }
  });
}
