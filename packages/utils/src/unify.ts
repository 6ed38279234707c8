import { identityOf, join, swapRelay } from '@eventable-kit/core/internal';
import { pipeTo } from './pipe';
import { attach } from './routing/attach';
import type { Pipe } from './routing/links';
import type { Router } from './routing/router';
import { identityAt, nativeRouter, routerAt } from './routing/targets';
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
  if (kinds[0] === 'native' && kinds[1] === 'native') return share(a, b);

  const toA: Pipe = { ...pipeTo(a), permanent: true };
  const toB: Pipe = { ...pipeTo(b), permanent: true };
  if (a === b || areJoined(toA, toB)) return;
  const scope = new Scope();
  scope.open(() => {
    attach(scope, a, kinds[0], toB);
    attach(scope, b, kinds[1], toA);
  });
}

/** Joined emitters each have a pipe to the other, so the shorter list tells ("scaling"). */
function areJoined(toA: Pipe, toB: Pipe): boolean {
  const [fromA, fromB] = [routerAt(toA)?.pipes, routerAt(toB)?.pipes];
  if (!fromA || !fromB) return false;
  const [pipes, other] =
    fromA.size < fromB.size ? [fromA, identityAt(toB)] : [fromB, identityAt(toA)];
  return pipes.some((pipe) => pipe.permanent && identityAt(pipe) === other);
}

function share(a: object, b: object): void {
  if (identityOf(a) === identityOf(b)) return;
  const router = merge(nativeRouter(a), nativeRouter(b));
  join(a, b);
  if (!router) return;
  const identity = identityOf(a);
  router.identity = identity;
  swapRelay(identity, nativeRouter(a), router);
  router.review();
}

/** The smaller moves into the larger, with the first one's links first either way. */
function merge(first: Router | undefined, second: Router | undefined): Router | undefined {
  if (!first || !second) return first ?? second;
  const [kept, gone] = first.size < second.size ? [second, first] : [first, second];
  kept.absorb(gone, gone === first);
  return kept;
}
