import {
  blankState,
  channelsOf,
  close,
  insert,
  listOf,
  refresh,
  stateOf,
  storeOf,
  type State,
} from '@eventable-kit/core/internal';
import { pipeTo } from './pipe';
import { attach } from './routing/attach';
import { stopOf, type Pipe } from './routing/links';
import { openRouter, routerAt, type Router } from './routing/router';
import { kindOf } from './support/foreign';
import { Scope } from './support/subscription';

/**
 * From now on both emitters share their listeners, old (`a`'s first) and new, and their pipes. It is
 * transitive, idempotent and not reversible. A foreign emitter is joined by pipes in both directions.
 *
 * @example
 * unify(cache, metrics);
 * cache.on('hit', count);
 * metrics.emit('hit'); // calls count
 */
export function unify(a: object, b: object): void {
  const kinds = [kindOf(a, 'first emitter'), kindOf(b, 'second emitter')] as const;
  if (kinds[0] === 'native' && kinds[1] === 'native') return share(stateOf(a), stateOf(b));

  const toA = pipeTo(a, undefined, undefined, true);
  const toB = pipeTo(b, undefined, undefined, true);
  if (a === b || joined(toA, toB)) return;
  const scope = new Scope();
  scope.open(() => {
    attach(scope, a, kinds[0], toB);
    attach(scope, b, kinds[1], toA);
  });
}

function joined(toA: Pipe, toB: Pipe): boolean {
  return !!routerAt(toA)?.pipes.some((pipe) => pipe.permanent && stopOf(pipe) === stopOf(toB));
}

function share(a: State, b: State): void {
  if (storeOf(a) === storeOf(b)) return;
  // A group is a state with no real owner, so that it keeps none of its members alive.
  if (!a.group) moveInto(blankState({}), a);
  moveInto(storeOf(a), storeOf(b));
}

function moveInto(group: State, store: State): void {
  for (const channel of channelsOf(store)) {
    for (const raw of listOf(channel)) insert(group, channel.name, raw).warned ||= channel.warned;
    close(store, channel);
  }
  const router = store.relay as Router | undefined;
  if (router) {
    const shared = openRouter(group);
    shared.pipes = [...shared.pipes, ...router.pipes];
    shared.observers = [...shared.observers, ...router.observers];
  }
  store.relay = undefined;
  store.group = group;
  refresh(store);
}
