// A plain `emit` along a walk.
import {
  callListeners,
  deliver as deliverNatively,
  type Deliver,
} from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { observersOf, takes, type Pipe } from './links';
import type { Router } from './router';
import { emitAt, identityAt, isPlain, routerAt } from './targets';
import { Walk } from './walk';

/**
 * A target's own emit encloses all that lies beyond it, so it can catch their failures or lend them a
 * context. Past this depth it encloses only its own listeners, and the call stack stops growing.
 */
const MAX_DEPTH = 100;

/** Emits on one emitter, then along its pipes. An observer never counts toward the result. */
export function startEmission<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  if (router.pipes.size === 1 && router.observers.size === 0 && name !== 'error')
    return emitThroughOne(router, emitter, name, args, deliver);
  const emission = new Emission(name, router.identity);
  const result = emitFrom(emission, router, emitter, args, deliver);
  emission.finish();
  return result;
}

/** One pipe to an emitter where the way ends, the commonest case, needs no walk ("pipe"). */
function emitThroughOne<Result>(
  router: Router,
  emitter: object,
  name: unknown,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const pipes = router.pipes.items;
  const pipe = pipes[0]!;
  router.memory?.record(name, args);
  const result = deliver(emitter, name, args);
  let heard: boolean;
  if (routerAt(pipe) === undefined && identityAt(pipe) !== router.identity) {
    heard = takes(pipe, name) && emitAt(pipe, name, args) === true;
  } else {
    const walk = new Walk(new Emission(name, router.identity));
    walk.branch(pipes, args);
    heard = follow(walk);
  }
  return result === false ? (heard as Result) : result;
}

function emitFrom<Result>(
  emission: Emission,
  router: Router,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const walk = new Walk(emission);
  const result = visit(walk, router, emitter, args, deliver);
  const heard = follow(walk);
  return result === false ? (heard as Result) : result;
}

/** Goes to the end of a walk, and tells whether any emitter on the way had a listener. */
function follow(walk: Walk): boolean {
  let heard = false;
  for (let pipe = walk.next(); pipe !== undefined; pipe = walk.next()) {
    // Libraries differ on an `error` with no listener, so each target's own emit decides.
    const outcome =
      walk.emission.name !== 'error' && isPlain(pipe)
        ? visit(walk, routerAt(pipe), pipe.target, walk.args, deliverNatively)
        : send(walk, pipe);
    heard ||= outcome === true;
  }
  return heard;
}

/** Calls one emitter's listeners and observers, and leaves its pipes to the walk. */
function visit<Result>(
  walk: Walk,
  router: Router | undefined,
  emitter: object,
  args: unknown[],
  deliver: Deliver<Result>,
): Result {
  const { name } = walk.emission;
  if (router === undefined) return deliver(emitter, name, args);
  const observers = router.observers.items;
  const pipes = router.pipes.items;
  router.memory?.record(name, args);
  const result = walk.emission.deliver(emitter, args, deliver);
  if (observers.length > 0) callListeners(emitter, name, args, observersOf(observers, name));
  walk.branch(pipes, args);
  return result;
}

function send(walk: Walk, pipe: Pipe): unknown {
  const { emission } = walk;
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
