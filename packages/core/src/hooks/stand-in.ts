// The stand-in: the `this` of one call of a hook. It has `super` and `self`, and passes all else on to
// the instance. Each call has its own, so `this.super` stays right however long the call lasts.
import { cached } from '../basics/cached';
import type { Method } from '../basics/functions';
import type { Members } from '../basics/members';
import type { Reading, Use } from './reading';
import { receiverNeedOf } from './receivers';

/** What each stand-in stands for. Asking the value itself would trip the traps of a user's Proxy. */
const reals = new WeakMap<object, object>();

/** A Proxy that stands in claims to have this key. Asking for it is quicker than a look in `reals`. */
export const STANDS_IN: unique symbol = /* @__PURE__ */ Symbol();

/** Each method has one stand-in, so that `this.draw === this.draw` holds in a hook. */
const methodStandIns = new WeakMap<Method, Method>();

/** Turns a hook's `this`, or a method read from it, back into the real thing. */
export function toReal<Value>(value: Value): Value {
  return (reals.get(value as object) as Value | undefined) ?? value;
}

/** What `this[key]` gives in a hook. */
export function readMember(
  reading: Reading,
  self: object,
  beneath: Method,
  key: PropertyKey,
): unknown {
  if (key === 'super') return (...args: unknown[]) => beneath.apply(self, args.map(toReal));
  if (key === 'self') return self;
  const value = (self as Members)[key];
  const use = reading.uses.get(key);
  // A promise that is resolved with the stand-in calls its `then`, and so gets the instance instead.
  if (key === 'then' && value === undefined && !use) {
    return (...handlers: Method[]) => Promise.resolve(self).then(...handlers);
  }
  if (typeof value !== 'function' || key === 'constructor') return value;
  const method = value as Method;
  return canStayReal(method, use, reading) ? method : standInForMethod(method);
}

/** Whether a hook can be given a method itself, with no risk that it runs on the stand-in and fails. */
function canStayReal(method: Method, use: Use | undefined, { givesThisAway }: Reading): boolean {
  if (use && !use.isCalled) return !givesThisAway || receiverNeedOf(method) !== 'instance';
  // Nobody sees a function that is only called. One that is given `this` must get the instance.
  if (use && (!use.isRead || use.isGivenThis)) return false;
  return receiverNeedOf(method) === 'none';
}

/** It calls the method on the real instance, and is otherwise the same: it can be constructed, too. */
function standInForMethod(method: Method): Method {
  return cached(methodStandIns, method, () => {
    const standIn = new Proxy<Method>(method, {
      apply: (_, receiver: unknown, args: unknown[]): unknown =>
        Reflect.apply(method, toReal(receiver), args.map(toReal)),
    });
    reals.set(standIn, method);
    return standIn;
  });
}

/** A stand-in that serves any hook. `accessors.ts` has a faster one, which serves most. */
export function createProxyStandIn(reading: Reading, self: object, beneath: Method): object {
  // A Proxy must report a locked member of its target as it is. All of a frozen object's are locked,
  // so the target is then a copy.
  const target = Object.isFrozen(self)
    ? { __proto__: Reflect.getPrototypeOf(self), ...self }
    : self;
  const standIn = new Proxy(target, {
    get(_, key): unknown {
      const own = Object.getOwnPropertyDescriptor(target, key);
      const isLocked = own?.writable === false && !own.configurable;
      return isLocked ? own.value : readMember(reading, self, beneath, key);
    },
    set(_, key, value: unknown): true {
      (self as Members)[key] = toReal(value);
      return true;
    },
    has: (_, key): boolean => key === STANDS_IN || key in self,
  });
  reals.set(standIn, self);
  return standIn;
}
