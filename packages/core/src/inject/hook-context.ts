// The `this` of one call of a hook. It holds `super`, which so stays right however long the call lasts.
import type { Listener } from '../types/events';
import { ignoresReceiver, needsInstance, type Reading } from './hook-source';

export type Members = Record<PropertyKey, unknown>;

/**
 * What each stand-in stands for. Asking the value itself would trip the traps of a user's
 * Proxy. It is absent until the first is made, which spares the look-up ("hooked call").
 */
let reals: WeakMap<object, object> | undefined;

/** One stand-in for each method, so that `this.method === this.method` holds in a hook. */
const standIns = new WeakMap<Listener, Listener>();

/** Turns a hook's `this`, or a method read from it, back into the real thing. */
export function real<Value>(value: Value): Value {
  return (reals?.get(value as object) as Value | undefined) ?? value;
}

/** Records what a stand-in stands for. */
export function standFor<StandIn extends object>(subject: object, standIn: StandIn): StandIn {
  reals ??= new WeakMap();
  reals.set(standIn, subject);
  return standIn;
}

/** A call on a hook's `this` must get the real instance: `#private` fields and `Map` need it. */
function standInForMethod(method: Listener): Listener {
  if (!standIns.has(method)) {
    const apply = (_: unknown, receiver: unknown, args: unknown[]): unknown =>
      Reflect.apply(method, real(receiver), args.map(real));
    standIns.set(method, standFor(method, new Proxy<Listener>(method, { apply })));
  }
  return standIns.get(method)!;
}

function staysReal({ uses, handed, leaks }: Reading, key: PropertyKey, method: Listener): boolean {
  const use = uses.get(key);
  if (key === 'constructor') return true;
  if (use === 'read') return !leaks || !needsInstance(method);
  return use !== 'called' && !handed.has(key) && ignoresReceiver(method);
}

/** What `this[key]` gives in a hook. */
export function readMember(
  reading: Reading,
  self: object,
  beneath: Listener,
  key: PropertyKey,
): unknown {
  if (key === 'super') return (...args: unknown[]) => beneath.apply(self, args.map(real));
  if (key === 'self') return self;
  const value = (self as Members)[key];
  // A promise that is resolved with the stand-in asks it for `then`, and so gets the instance.
  if (key === 'then' && value === undefined && !reading.asksForThen)
    return (resolve: Listener) => resolve(self);
  if (typeof value !== 'function' || staysReal(reading, key, value as Listener)) return value;
  return standInForMethod(value as Listener);
}

export function writeMember(self: object, key: PropertyKey, value: unknown): true {
  (self as Members)[key] = real(value);
  return true;
}

/** A context for any hook. */
export function createProxyContext(reading: Reading, self: object, beneath: Listener): object {
  // A Proxy must report a frozen target's own members as they are, so a copy takes its place.
  const target = Object.isFrozen(self)
    ? { __proto__: Reflect.getPrototypeOf(self), ...self }
    : self;
  const get = (_: object, key: PropertyKey): unknown => {
    const own = Object.getOwnPropertyDescriptor(target, key);
    const isFixed = own?.writable === false && !own.configurable;
    return isFixed ? own.value : readMember(reading, self, beneath, key);
  };
  return standFor(
    self,
    new Proxy(target, { get, set: (_, key, value) => writeMember(self, key, value) }),
  );
}
