// A plain `emit` along pipes. Its twin, `route.ts`, serves the emits that call listeners in other ways.
import {
  callListeners,
  countJoins,
  deliver as deliverNatively,
  snapshotListeners,
  type Deliver,
  type Store,
} from '@eventable-kit/core/internal';
import { isNeverPassedOn } from '../support/names';
import { beginEmission, Emission } from './emission';
import { claim } from './expected';
import { listeningRouter } from './foreign/routers';
import { asListenersOf, nameBeyond, NOT_TAKEN, type Pipe } from './links';
import type { StillDue } from './reached';
import type { Router } from './router';
import { emitAt, hasPlainEmit, routerAt } from './targets';
import { Walk, type Waiting } from './walk';

/**
 * The event travels on from inside a target's `emit`. An override can so catch the failures of all that
 * lie beyond it, or give them an async context. Past this depth the event travels on after that `emit`
 * has returned, so that the call stack stops growing.
 */
const MAX_DEPTH = 100;

/** Takes an event that has come to a router. It is part of an emission that expects it, or else starts one. */
export function emitWithRouter<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  if (isNeverPassedOn(name)) {
    router.replays?.record(name, args);
    return deliver(emitter, name, args);
  }
  const waiting = claim(router, name) as Waiting | undefined;
  if (waiting === undefined) return startEmission(router, emitter, name, args, deliver);
  if (waiting.receive) return waiting.receive(emitter, args, deliver);
  return emitHere(waiting.walk, router, emitter, args, deliver);
}

/** Emits on one emitter, and then along its pipes. */
function startEmission<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  if (name !== 'error' && hasOneLink(router, emitter)) {
    return emitThroughOne(router, emitter, name, args, deliver);
  }
  const emission = beginEmission(router, emitter, name);
  const result = emitFrom(new Walk(emission), router, emitter, args, deliver);
  emission.finish();
  return result;
}

/** A foreign emitter may have further links in a second router. */
function hasOneLink(router: Router, emitter: object): boolean {
  if (router.pipes.size !== 1 || router.anyListeners.size !== 0) return false;
  return router.isNative || (listeningRouter(emitter) ?? router) === router;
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
  const joinCount = countJoins();
  const listeners = router.isNative ? snapshotListeners(emitter, store as Store, name) : undefined;
  router.replays?.record(name, args);
  const result = deliver(emitter, name, args);

  // The listeners may have changed what lies ahead, so it is only looked at now.
  const isUnchanged = router.pipes.size > 0 && countJoins() === joinCount;
  if (isUnchanged && isEndOfWay(pipe)) {
    const newName = nameBeyond(pipe, name);
    if (newName === NOT_TAKEN) return result;
    if (newName !== 'error') return combine(result, emitAt(pipe, newName, args) === true);
  }

  const arrival = listeners && { store: store as Store, joinCount, listeners, anyListeners: [] };
  const emission = new Emission(emitter, name, store, arrival);
  if (!arrival) emission.noteForeignEmit(emitter, name, result);
  return combine(result, emitBeyondOrigin(emission, pipes, args));
}

/** Takes an event on from an emitter whose listeners have had it already. */
function emitBeyondOrigin(emission: Emission, pipes: readonly Pipe[], args: unknown[]): boolean {
  const walk = new Walk(emission);
  walk.branch(pipes, args);
  const wasHeard = followPipes(walk);
  emission.finish();
  return wasHeard;
}

function isEndOfWay(pipe: Pipe): boolean {
  if (routerAt(pipe) !== undefined) return false;
  return pipe.store !== undefined || listeningRouter(pipe.target) === undefined;
}

/** Emits at an emitter and at all that lie beyond it. `emitThroughOne` is its twin. */
function emitFrom<Result>(
  walk: Walk,
  router: Router,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const result = emitHere(walk, router, emitter, args, deliver);
  return combine(result, followPipes(walk));
}

/** `emit` gives `true` if any emitter on the way had a listener. A drop-in's other results stand. */
function combine<Result>(resultHere: Result, wasHeardFurtherOn: boolean): Result {
  return resultHere === false ? (wasHeardFurtherOn as Result) : resultHere;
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
  const { name, reached } = walk.event;
  if (reached.stillDue) return emitToStillDue(walk, pipe, reached.stillDue);
  // Libraries differ on an `error` with no listener, so for that each target's `emit` decides.
  if (name === 'error' || !hasPlainEmit(pipe)) return callEmitOfTarget(walk, pipe);
  return emitHere(walk, routerAt(pipe), pipe.target, walk.args, deliverNatively);
}

/** Calls one emitter's listeners and `onAny` listeners, and leaves its pipes to the walk. */
function emitHere<Result>(
  walk: Walk,
  router: Router | undefined,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const { name } = walk.event;
  if (router === undefined) return deliver(emitter, name, args);
  const anyListeners = router.anyListeners.items;
  const pipes = router.pipes.items;
  walk.keepIn(router.replays, args);
  const result = walk.deliver(emitter, router.isNative, args, deliver);
  if (anyListeners.length > 0) {
    callListeners(emitter, name, args, asListenersOf(name, anyListeners));
  }
  walk.branch(pipes, args);
  return result;
}

/** As `emitHere`, for an emitter that was unified with one that the event had been to. */
function emitToStillDue(walk: Walk, pipe: Pipe, { listeners, anyListeners }: StillDue): boolean {
  const { args, event } = walk;
  const router = routerAt(pipe);
  const pipes = router?.pipes.items ?? [];
  walk.keepIn(router?.replays, args);
  const wasHeard = callListeners(pipe.target, event.name, args, listeners);
  callListeners(pipe.target, event.name, args, anyListeners);
  walk.branch(pipes, args);
  return wasHeard;
}

function callEmitOfTarget(walk: Walk, pipe: Pipe): unknown {
  const { emission, event } = walk;
  // The callback runs only if the target has a router, which is what calls it.
  const router = routerAt(pipe)!;
  return walk.send(pipe, walk.args, (emitter, args, deliver) => {
    if (emission.depth === MAX_DEPTH) return emitHere(walk, router, emitter, args, deliver);
    emission.depth++;
    try {
      return emitFrom(new Walk(emission, event), router, emitter, args, deliver);
    } finally {
      emission.depth--;
    }
  });
}
