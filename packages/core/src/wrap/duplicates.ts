// This file serves programs like these, in which one hook or observer is applied twice:
//
//   eventable(Job, { observe: 'run' });  // the inner duplicate
//   jest.spyOn(job, 'run');              // a function that the kit did not make
//   eventable(job, { observe: 'run' });  // the outer duplicate
//   job.run();                           // must emit `after:run` once, and call the spy once
//
//   class Urgent extends Job { run() { super.run(); } }  // an override is such a function too
//   eventable(Urgent, { observe: 'run' });
//   new Urgent().run();                  // must emit `after:run` once, when the override returns
//
// Each call enters both wrappers, since the kit cannot take the inner one out from behind a function that it
// did not make. So the inner one asks `isTakenFurtherOut` as the call starts, and if so only passes it on.
// It is taken further out if it came by `super` from an observed override, or if the outer wrapper is at
// this moment passing a call on, or passed one on that has yet to arrive, as through a debounced function.
//
// Where only the kit's wrappers lie between two duplicates, `layers.ts` leaves the inner one out.
import type { Method } from '../basics/functions';
import { inheritsFrom, peek, peekOwn } from '../basics/members';
import { shared } from '../basics/shared';
import { isObject } from '../basics/values';
import { findMember, leadsTo, runsLayer, stepBeneath } from './layers';
import { layersLike, type PermanentLayer } from './permanent';
import { isClassPrototype } from './site';

/** Whether a layer must only pass a call on, because a duplicate further out has acted on it. */
export function isTakenFurtherOut(inner: PermanentLayer, receiver: unknown): boolean {
  const object = objectOfCall(inner, receiver);
  for (const outer of layersLike(inner, object)) {
    if (outer === inner) return false;
    if (takesCall(outer, inner, object)) return true;
  }
  return false;
}

/** The object that a call is for. If its `this` does not inherit the layer, that is the holder. */
function objectOfCall({ holder }: PermanentLayer, receiver: unknown): object {
  return isObject(receiver) && inheritsFrom(receiver, holder) ? receiver : holder;
}

function takesCall(outer: PermanentLayer, inner: PermanentLayer, object: object): boolean {
  if (wasThrownAway(outer, inner) || outer.isStandingBy?.()) return false;
  if (outer.holder !== inner.holder) {
    // A hook runs for an override, and again for its `super.run()`. An observer reports only the first.
    if (outer.kind === 'hook' && outer.isOnOverride) return false;
    if (outer.kind === 'observer' && isSuperCall(outer, inner, object)) return true;
  }
  if (leavesOutDuplicate(outer)) return false;
  // If the parent was observed after the spy on the instance was, the outer layer had no reason to record
  // its calls. Any call is then taken to have come through it, as `job.run()` does.
  if (outer.passesOn === 'unrecorded') return true;
  return isPassingOn(outer, object) || mayArriveLate(outer, object);
}

/** Whether the kit's wrappers alone lead from a layer to a duplicate, which its calls then never enter. */
function leavesOutDuplicate({ wrapper, role }: PermanentLayer): boolean {
  return runsLayer(stepBeneath(wrapper)?.method, (layer) => layer.role === role);
}

/** Whether `outer` was on top of a spy that has been restored, which leaves only `inner` on the method. */
function wasThrownAway(outer: PermanentLayer, inner: PermanentLayer): boolean {
  const current = currentMethod(outer);
  if (current === undefined) return true;
  return !leadsTo(current, outer) && leadsTo(current, inner);
}

function currentMethod({ holder, key }: PermanentLayer): unknown {
  return peekOwn(holder, key);
}

// Overrides. A function on a class's prototype that the kit did not make is an override.

/** The prototype whose override a call of `object[key]` comes to first, past the kit's wrappers. */
export function overrideHolder(object: object, key: PropertyKey): object | undefined {
  let found = findMember(object, key);
  for (let next = found; next; next = stepBeneath(next.method)) found = next;
  const isOverride = typeof found?.method === 'function' && isClassPrototype(found.holder);
  return isOverride ? found!.holder : undefined;
}

/**
 * Whether a call can have reached a parent's method only by `super`. That takes an instance of a
 * subclass, with no spy of its own that might have kept the parent's method.
 */
function isSuperCall(outer: PermanentLayer, inner: PermanentLayer, object: object): boolean {
  if (Reflect.getPrototypeOf(object) === inner.holder) return false;
  return leadsTo(peek(object, outer.key), outer) || overrideHolder(object, outer.key) !== undefined;
}

// Recording the calls that a layer passes on to a function that the kit did not make.

interface PassedCall {
  readonly layer: PermanentLayer;
  readonly object: object;
  hasReachedDuplicate: boolean;
}

/** The calls that are being passed on at this moment, outermost first. */
const passedCalls: PassedCall[] = /* @__PURE__ */ shared('passedCalls', () => []);

/** Gives what a layer is to call in place of a function that the kit did not make. */
export function prepareToPassOn(layer: PermanentLayer, unknown: Method): Method {
  const duplicates = layersLike(layer, layer.holder);
  // While a layer is being planned it is not in the list, and every duplicate lies beneath it.
  const hasDuplicateBeneath = duplicates.indexOf(layer) < duplicates.length - 1;
  if (!hasDuplicateBeneath) {
    layer.passesOn ??= 'unrecorded';
    return unknown;
  }
  layer.passesOn = 'recorded';
  return recordingCalls(layer, unknown);
}

/**
 * A call may come back without having reached the duplicate, as from a debounced or an async function,
 * and reach it later. `lateCalls` then has the call's object, with what the member held at the time.
 */
function recordingCalls(layer: PermanentLayer, unknown: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    const call = { layer, object: objectOfCall(layer, this), hasReachedDuplicate: false };
    passedCalls.push(call);
    try {
      return unknown.apply(this, args);
    } finally {
      passedCalls.pop();
      if (!call.hasReachedDuplicate) {
        layer.lateCalls ??= new WeakMap();
        layer.lateCalls.set(call.object, currentMethod(layer));
      }
    }
  };
}

function isPassingOn(outer: PermanentLayer, object: object): boolean {
  // A bound function changes `this` on the way, perhaps to another object that has the same layer.
  const call = passedCalls.findLast(
    (each) =>
      each.layer === outer && (each.object === object || leadsTo(peek(object, outer.key), outer)),
  );
  if (call) call.hasReachedDuplicate = true;
  return call !== undefined;
}

/** If the member has since become another function that the kit did not make, the layer may be gone. */
function mayArriveLate(outer: PermanentLayer, object: object): boolean {
  if (!outer.lateCalls?.has(object)) return false;
  const current = currentMethod(outer);
  return current === outer.lateCalls.get(object) || leadsTo(current, outer);
}
