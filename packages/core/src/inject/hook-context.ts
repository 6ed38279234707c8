import type { Listener } from '../types/events';

type Members = Record<PropertyKey, unknown>;

/**
 * What each stand-in stands for. Asking the value itself would trip the traps of a user's
 * Proxy. It is absent until the first is made, which spares the look-up ("hooked call").
 */
let reals: WeakMap<object, object> | undefined;

/** One stand-in for each method, so that `this.method === this.method` holds in a hook. */
const standIns = new WeakMap<Listener, Listener>();

/** The source of a class or an arrow function. Neither takes the caller's `this`. */
const IGNORES_RECEIVER = /^(class\b|(async\s*)?(\(|[\w$]+\s*=>))/;

/** Turns a hook's `this`, or a method read from it, back into the real thing. */
export function real<Value>(value: Value): Value {
  return (reals?.get(value as object) as Value | undefined) ?? value;
}

/** Records what a stand-in stands for. */
export function standFor<StandIn extends object>(subject: object, standIn: StandIn): StandIn {
  (reals ??= new WeakMap()).set(standIn, subject);
  return standIn;
}

/** A call on a hook's `this` must get the real instance: `#private` fields and `Map` need it. */
function standInFor(method: Listener): Listener {
  if (!standIns.has(method)) {
    const source = Function.prototype.toString.call(method);
    const apply = (_: unknown, receiver: unknown, args: unknown[]): unknown =>
      Reflect.apply(method, real(receiver), args.map(real));
    const unaffected = IGNORES_RECEIVER.test(source) || method.name?.startsWith?.('bound ');
    standIns.set(
      method,
      unaffected ? method : standFor(method, new Proxy<Listener>(method, { apply })),
    );
  }
  return standIns.get(method)!;
}

/** What `this[key]` gives in a hook. */
export function readMember(
  self: object,
  original: Listener | undefined,
  key: PropertyKey,
): unknown {
  if (key === 'super') return (...args: unknown[]) => original?.apply(self, args.map(real));
  if (key === 'self') return self;
  const value = (self as Members)[key];
  return typeof value === 'function' && key !== 'constructor'
    ? standInFor(value as Listener)
    : value;
}

export function writeMember(self: object, key: PropertyKey, value: unknown): true {
  (self as Members)[key] = real(value);
  return true;
}

/** The `this` of one call of a hook. It holds `super`, which so stays right however long the call lasts. */
export function createContext(self: object, original: Listener | undefined): object {
  // A Proxy must report a frozen target's own methods as they are, so a copy takes its place.
  const target = Object.isFrozen(self)
    ? { __proto__: Reflect.getPrototypeOf(self), ...self }
    : self;
  return standFor(
    self,
    new Proxy(target, {
      get: (_, key) => readMember(self, original, key),
      set: (_, key, value) => writeMember(self, key, value),
    }),
  );
}
