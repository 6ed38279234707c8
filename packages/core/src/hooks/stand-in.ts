// The `this` of one call of a hook. It holds `super`, which so stays right however long the call lasts.
import { cached } from '../cached';
import type { Listener } from '../types/events';
import { BOTH, READ, type Reading } from './reading';
import { ignoresReceiver, needsInstance } from './receivers';

export type Members = Record<PropertyKey, unknown>;

/** What each stand-in stands for. Asking the value itself would trip the traps of a user's Proxy. */
const reals = new WeakMap<object, object>();

/** A Proxy that stands in says that it has this key. Asking costs less than a look in `reals`. */
export const STANDS_IN: unique symbol = Symbol();

/** One for each method, so that `this.method === this.method` holds in a hook. */
const standIns = new WeakMap<Listener, Listener>();

/** Turns a hook's `this`, or a method read from it, back into the real thing. */
export function real<Value>(value: Value): Value {
  return (reals.get(value as object) as Value | undefined) ?? value;
}

/** Records what a stand-in stands for. */
export function standFor<StandIn extends object>(subject: object, standIn: StandIn): StandIn {
  reals.set(standIn, subject);
  return standIn;
}

/** What `this[key]` gives in a hook. */
export function readMember(
  { uses, leaks }: Reading,
  self: object,
  beneath: Listener,
  key: PropertyKey,
): unknown {
  if (key === 'super') return (...args: unknown[]) => beneath.apply(self, args.map(real));
  if (key === 'self') return self;
  const value = (self as Members)[key];
  const use = uses.get(key);
  // A promise that is resolved with the stand-in asks it for `then`, and so gets the instance.
  if (key === 'then' && value === undefined && !use)
    return (...handlers: Listener[]) => Promise.resolve(self).then(...handlers);
  if (typeof value !== 'function' || key === 'constructor') return value;
  const method = value as Listener;
  // An arrow function needs no receiver, but a stand-in among its arguments has to be turned back.
  const staysReal =
    use === READ
      ? !leaks || !needsInstance(method)
      : (use ?? BOTH) === BOTH && ignoresReceiver(method);
  if (staysReal) return method;
  // It calls the method on the real instance, and is otherwise the same: it can be constructed, too.
  const apply = (_: unknown, receiver: unknown, args: unknown[]): unknown =>
    Reflect.apply(method, real(receiver), args.map(real));
  return cached(standIns, method, () => standFor(method, new Proxy<Listener>(method, { apply })));
}

/** A stand-in for any hook. */
export function createProxy(reading: Reading, self: object, beneath: Listener): object {
  // A Proxy must report a locked member of its target as it is, so a frozen one gives way to a copy.
  const target = Object.isFrozen(self)
    ? { __proto__: Reflect.getPrototypeOf(self), ...self }
    : self;
  const get = (_: object, key: PropertyKey): unknown => {
    const own = Object.getOwnPropertyDescriptor(target, key);
    return own?.writable === false && !own.configurable
      ? own.value
      : readMember(reading, self, beneath, key);
  };
  const set = (_: object, key: PropertyKey, value: unknown): true => {
    (self as Members)[key] = real(value);
    return true;
  };
  const has = (_: object, key: PropertyKey): boolean => key === STANDS_IN || key in self;
  return standFor(self, new Proxy(target, { get, set, has }));
}
