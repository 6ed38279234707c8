import type { Listener } from '@eventable-kit/core';
import { audienceOf, findStore, isPristine } from '@eventable-kit/core/internal';
import { Emission } from './emission';
import { observersOf, staysAtHome, stopOf, takes, type Pipe } from './links';
import { emitMethodOf, openRouter, routerAt, send, type Router } from './router';

/** Listeners that an emission comes to, for the caller to call in its own manner. */
export interface Stop {
  readonly emitter: object;
  readonly args: unknown[];
  readonly listeners: readonly Listener[];
  /** Observers and foreign emitters hear an event, but what they return is not a result. */
  readonly silent: boolean;
  /** The next stop is this same emitter's observers. */
  readonly observersNext: boolean;
}

interface Journey {
  readonly name: unknown;
  readonly emission: Emission;
}

type Links = Pick<Router, 'pipes' | 'observers'>;
type Stops = Generator<Stop, void, undefined>;

function linksOf(router: Router | undefined): Links {
  return { pipes: router?.pipes ?? [], observers: router?.observers ?? [] };
}

/**
 * The stops of an event on a native emitter, in the order of `emit`. Each is worked out when it is
 * asked for, so a caller can wait between stops, or leave early.
 */
export function* route(emitter: object, name: unknown, args: unknown[]): Stops {
  const store = findStore(emitter);
  const router = staysAtHome(name) ? undefined : (store?.relay as Router | undefined);
  const arrival = router?.takeArrival(name);
  const emission = arrival?.emission ?? new Emission(store ?? emitter);
  yield* visit(emitter, router, args, { name, emission });
  if (!arrival) emission.finish();
}

function* visit(
  emitter: object,
  router: Router | undefined,
  args: unknown[],
  journey: Journey,
): Stops {
  const { name, emission } = journey;
  const links = linksOf(router);
  const audience = (): Listener[] => audienceOf(emitter, name, args);
  const listeners = name === 'error' ? emission.offerError(emitter, args[0], audience) : audience();
  yield { emitter, args, listeners: listeners || [], silent: false, observersNext: !!router };
  if (router) yield* follow(emitter, links, args, journey);
}

function* follow(emitter: object, links: Links, args: unknown[], journey: Journey): Stops {
  const { name, emission } = journey;
  yield {
    emitter,
    args,
    listeners: observersOf(links.observers, name),
    silent: true,
    observersNext: false,
  };
  for (const pipe of links.pipes) {
    if (!takes(pipe, name) || !emission.reach(stopOf(pipe))) continue;
    if (pipe.opaque) {
      yield* visitOpaque(pipe, args, journey);
      continue;
    }
    const admitted = admit(pipe, args, journey);
    if (admitted) yield* visit(pipe.target, routerAt(pipe), admitted, journey);
  }
}

/** The target's own emit stands in for its listeners. The route then goes on from the target. */
function* visitOpaque(pipe: Pipe, args: unknown[], journey: Journey): Stops {
  const links = linksOf(routerAt(pipe));
  let admitted: unknown[] | undefined;
  const hold = (arrived: unknown[]): boolean => !!(admitted = arrived);
  const emit: Listener = (...sent: unknown[]) =>
    send(pipe, journey.name, sent, journey.emission, hold);
  yield { emitter: pipe.target, args, listeners: [emit], silent: true, observersNext: false };
  if (admitted) yield* follow(pipe.target, links, admitted, journey);
}

/**
 * Lets an override or a hook of the target's `emit` see the event, and stops the call just short of
 * the listeners. Returns the arguments that got through, if any did.
 */
function admit(pipe: Pipe, args: unknown[], { name, emission }: Journey): unknown[] | undefined {
  if (isPristine(emitMethodOf(pipe))) return args;
  const router = openRouter(pipe.state!);
  let admitted: unknown[] | undefined;
  try {
    send(pipe, name, args, emission, (arrived) => {
      admitted = arrived;
      return false;
    });
  } finally {
    router.sync();
  }
  return admitted;
}

/** `emitAsync` for an emitter that has pipes or observers. */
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
