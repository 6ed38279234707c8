// On which object the call of an observed method is reported.
import { inheritsFrom, peek, peekOwn } from '../basics/members';
import { isObject } from '../basics/values';
import { profileOf } from '../methods/identify';
import { isTakenFurtherOut } from '../wrap/duplicates';
import type { PermanentLayer } from '../wrap/permanent';
import { leadsTo } from '../wrap/layers';
import type { Site } from '../wrap/site';

/**
 * Gives the question that an observed method asks as a call starts. For the call's `this`, the answer
 * is the emitter to report it on, or `undefined` if a duplicate further out reports it.
 *
 * A class's method is reported on its `this`. The method of a plain object, or a static one, is often
 * handed to a timer or another emitter, which calls it with a `this` of its own. It is then reported
 * on the object that it belongs to.
 */
export function emitterFinder(site: Site, layer: PermanentLayer): (receiver: unknown) => unknown {
  const { holder, isPrototype } = site;
  const { onKey } = layer;
  const isBorrower = borrowerTest(layer);

  const findInGeneral = (receiver: unknown): unknown => {
    if (onKey.mayHaveOuterDuplicate && isTakenFurtherOut(layer, receiver)) return undefined;
    if (isPrototype || receiver === holder) return receiver;
    const hasMethod =
      isObject(receiver) && (inheritsFrom(receiver, holder) || isBorrower(receiver));
    return hasMethod ? receiver : holder;
  };
  // This part is small enough for the JIT to inline (the "observed call" benchmark).
  return (receiver) =>
    (isPrototype || receiver === holder) && !onKey.mayHaveOuterDuplicate
      ? receiver
      : findInGeneral(receiver);
}

/**
 * Gives the test of whether an object is an emitter that has the method too, under any name. A Proxy
 * of the owner passes. A Node timer, which keeps its callback in a field, is no emitter and does not.
 */
function borrowerTest(layer: PermanentLayer): (receiver: object) => boolean {
  // The search among all of an object's members is slow, so it is made only once for each.
  let strangers: WeakSet<object> | undefined;
  return (receiver) => {
    if (leadsTo(peek(receiver, layer.key), layer)) return isEmitter(receiver);
    if (strangers?.has(receiver)) return false;
    if (isEmitter(receiver) && hasUnderAnyName(receiver, layer)) return true;
    strangers ??= new WeakSet();
    strangers.add(receiver);
    return false;
  };
}

function isEmitter(object: object): boolean {
  return typeof peek(object, 'emit') === 'function' || profileOf(object) !== undefined;
}

function hasUnderAnyName(object: object | null, layer: PermanentLayer): boolean {
  if (object === null) return false;
  const isOwn = Reflect.ownKeys(object).some((key) => leadsTo(peekOwn(object, key), layer));
  return isOwn || hasUnderAnyName(Reflect.getPrototypeOf(object), layer);
}
