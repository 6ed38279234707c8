// The route of an event, for `emitAsync`, `emitParallel`, `dispatch`, `transform` and `trace`. Each of
// those calls listeners in its own way, and may wait or leave between emitters. So the route only hands
// the listeners out, one emitter at a time. Its twin, `emit.ts`, serves a plain emit.
import type { Listener } from '@eventable-kit/core';
import {
  beginEmit,
  ensureStore,
  isSpent,
  warnIfNotOneName,
  type Deliver,
} from '@eventable-kit/core/internal';
import { isNeverPassedOn } from '../support/names';
import { beginEmission } from './emission';
import { claim } from './expected';
import { asListenersOf, type Pipe } from './links';
import { NativeRouter } from './native-router';
import type { StillDue } from './reached';
import { nativeRouter, type Router } from './router';
import { hasPlainEmit, routerAt } from './targets';
import { Walk, type Waiting } from './walk';

/** Listeners to call with an event. An emitter's `onAny` listeners are a delivery of their own. */
export interface Delivery {
  readonly emitter: object;
  /** The name that the event has at this emitter. */
  readonly name: unknown;
  readonly args: unknown[];
  readonly listeners: readonly Listener[];
  /** What `onAny` listeners and foreign emitters return is not a result. */
  readonly givesResults: boolean;
  /** Whether the next delivery is to the `onAny` listeners of this same emitter. */
  readonly hasMoreHere: boolean;
}

type Deliveries = Generator<Delivery, void, undefined>;

/** Where an event is, and with which name and arguments. */
type Whereabouts = Pick<Delivery, 'emitter' | 'name' | 'args'>;

/** The deliveries of an event that starts at a native emitter. Each is worked out when it is asked for. */
export function* route(emitter: object, name: unknown, args: unknown[]): Deliveries {
  warnIfNotOneName(emitter, name);
  const router = isNeverPassedOn(name) ? undefined : nativeRouter(emitter);
  if (!router) {
    yield withResults({ emitter, name, args }, beginEmit(emitter, name, args), false);
    return;
  }
  // This emit may be part of another emission, if a pipe has `emitAsync` for its `emitMethod`.
  const outer = (claim(router, name) as Waiting | undefined)?.walk;
  const emission = outer?.emission ?? beginEmission(router, emitter, name);
  const walk = new Walk(emission, outer?.event);
  yield* deliveriesHere(walk, router, emitter, args);
  for (let pipe = walk.next(); pipe !== undefined; pipe = walk.next()) {
    yield* deliveriesThrough(walk, pipe);
  }
  if (!outer) emission.finish();
}

function* deliveriesThrough(walk: Walk, pipe: Pipe): Deliveries {
  const { stillDue } = walk.event.reached;
  if (stillDue) return yield* deliveriesToStillDue(walk, pipe, stillDue);
  if (pipe.callsListenersItself) return yield* deliveriesByEmit(walk, pipe);
  const args = hasPlainEmit(pipe) ? walk.args : passThroughOverride(walk, pipe);
  if (args) yield* deliveriesHere(walk, routerAt(pipe), pipe.target, args);
}

function* deliveriesHere(
  walk: Walk,
  router: Router | undefined,
  emitter: object,
  args: unknown[],
): Deliveries {
  const { name } = walk.event;
  const leave = router && prepareToLeave(walk, router, emitter);
  walk.keepIn(router?.replays, args);
  // An `error` with no listener gives `false`.
  const listeners = walk.deliver(emitter, true, args, beginEmit) || [];
  yield withResults({ emitter, name, args }, listeners, leave !== undefined);
  if (leave) yield leave(args);
}

/** As `deliveriesHere`, for an emitter that was unified with one that the event had been to. */
function* deliveriesToStillDue(walk: Walk, pipe: Pipe, stillDue: StillDue): Deliveries {
  const here = { emitter: pipe.target, name: walk.event.name, args: walk.args };
  const router = routerAt(pipe);
  const pipes = router?.pipes.items ?? [];
  walk.keepIn(router?.replays, here.args);
  yield withResults(here, stillDue.listeners, true);
  walk.branch(pipes, here.args);
  yield withoutResults(here, stillDue.anyListeners);
}

/** The target's `emit` takes the place of its listeners. The route goes on if that lets it. */
function* deliveriesByEmit(walk: Walk, pipe: Pipe): Deliveries {
  const router = routerAt(pipe);
  const leave = router && prepareToLeave(walk, router, pipe.target);
  let argsLetThrough: unknown[] | undefined;
  const receive = <Result>(emitter: object, args: unknown[], deliver: Deliver<Result>): Result => {
    argsLetThrough = args;
    return walk.deliver(emitter, pipe.store !== undefined, args, deliver);
  };
  const emit: Listener = (...args: unknown[]) => walk.send(pipe, args, receive);
  yield withoutResults({ emitter: pipe.target, name: walk.event.name, args: walk.args }, [emit]);
  if (leave && argsLetThrough) yield leave(argsLetThrough);
}

/**
 * Notes an emitter's links before its listeners can change them. The result hands the pipes to the
 * walk, and gives the delivery to the `onAny` listeners.
 */
function prepareToLeave(
  walk: Walk,
  router: Router,
  emitter: object,
): (args: unknown[]) => Delivery {
  const { name } = walk.event;
  const pipes = router.pipes.items;
  const anyListeners = router.anyListeners.items;
  return (args) => {
    walk.branch(pipes, args);
    return withoutResults({ emitter, name, args }, asListenersOf(name, anyListeners));
  };
}

/**
 * Lets an override or a hook of the target's `emit` see the event, and stops that call just short of
 * the listeners. It returns the arguments that got through, or nothing if the override kept the event.
 */
function passThroughOverride(walk: Walk, pipe: Pipe): unknown[] | undefined {
  const router = openRouter(pipe.target);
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

function withResults(
  { emitter, name, args }: Whereabouts,
  listeners: readonly Listener[],
  hasMoreHere: boolean,
): Delivery {
  return { emitter, name, args, listeners, givesResults: true, hasMoreHere };
}

function withoutResults({ emitter, name, args }: Whereabouts, listeners: Listener[]): Delivery {
  return { emitter, name, args, listeners, givesResults: false, hasMoreHere: false };
}

/** The router of a native emitter, made on first use. Its `emitAsync` takes the route. */
export function openRouter(emitter: object): NativeRouter {
  return (
    (nativeRouter(emitter) as NativeRouter | undefined) ??
    new NativeRouter(ensureStore(emitter), callInTurn)
  );
}

async function callInTurn(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const delivery of route(emitter, name, args)) {
    for (const listener of delivery.listeners) {
      if (isSpent(listener)) continue;
      const result = await listener.apply(delivery.emitter, delivery.args);
      if (delivery.givesResults) results.push(result);
    }
  }
  return results;
}
