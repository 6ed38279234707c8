import type { EventsOf } from '@eventable-kit/core';
import { ensureStore, join, routerOf, swapRouter } from '@eventable-kit/core/internal';
import type { ClashingNames, NoClashIn } from './fitting';
import { attach } from './routing/attach';
import { createPipe } from './routing/create-pipe';
import type { Pipe } from './routing/links';
import type { NativeRouter } from './routing/native-router';
import { storeOfTarget, routerAt } from './routing/targets';
import { emitterKindOf } from './support/emitter-kind';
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
export function unify<First extends object, Second extends object>(
  a: First,
  b: Second & NoInfer<NoClashIn<ClashingNames<EventsOf<First>, EventsOf<Second>>>>,
): void;
export function unify(a: object, b: object): void {
  const kindOfA = emitterKindOf(a, 'first emitter');
  const kindOfB = emitterKindOf(b, 'second emitter');
  if (kindOfA === 'native' && kindOfB === 'native') return shareListeners(a, b);

  const toA: Pipe = { ...createPipe(a), isPermanent: true };
  const toB: Pipe = { ...createPipe(b), isPermanent: true };
  if (a === b || arePipedBothWays(toA, toB)) return;
  // The scope is never closed. It is there to take the first pipe back if the second is refused.
  const scope = new Scope(a);
  scope.open(() => {
    attach(scope, a, kindOfA, toB);
    attach(scope, b, kindOfB, toA);
  });
}

/** After an earlier `unify` each has a pipe to the other, so it is enough to search the shorter list. */
function arePipedBothWays(toA: Pipe, toB: Pipe): boolean {
  const fromA = routerAt(toA)?.pipes;
  const fromB = routerAt(toB)?.pipes;
  if (!fromA || !fromB) return false;
  const [pipes, sought] = fromA.size < fromB.size ? [fromA, toB] : [fromB, toA];
  return pipes.some((pipe) => pipe.isPermanent && storeOfTarget(pipe) === storeOfTarget(sought));
}

function shareListeners(a: object, b: object): void {
  if (ensureStore(a) === ensureStore(b)) return;
  const router = mergeRouters(routerOf(a) as NativeRouter, routerOf(b) as NativeRouter);
  join(a, b);
  if (!router) return;
  const store = ensureStore(a);
  router.store = store;
  swapRouter(store, routerOf(a), router);
  router.watches.tell(a, 'gain');
}

/** The smaller moves into the larger. Either way, the links of the first come first. */
function mergeRouters(
  first: NativeRouter | undefined,
  second: NativeRouter | undefined,
): NativeRouter | undefined {
  if (!first || !second) return first ?? second;
  const [kept, gone] = first.size < second.size ? [second, first] : [first, second];
  kept.absorb(gone, gone === first);
  return kept;
}
