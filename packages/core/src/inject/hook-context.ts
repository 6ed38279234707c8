import type { Listener } from '../types/events';

/** Reads the real value out of a stand-in. */
const REAL = Symbol();

/** One stand-in for each method, so that `this.method === this.method` holds in a hook. */
const standIns = new WeakMap<object, Listener>();

/** The source of an arrow function, a class or a bound function: none takes the caller's `this`. */
const IGNORES_RECEIVER = /^(class\b|(async\s*)?(\(|[\w$]+\s*=>))/;

/** Turns a hook's `this`, or a method read from it, back into the real thing. */
export function real<Value>(value: Value): Value {
  return (value as { [REAL]?: Value } | undefined)?.[REAL] ?? value;
}

/** A call on a hook's `this` must get the real instance: `#private` fields and `Map` need it. */
const methodTraps: ProxyHandler<Listener> = {
  get: (method, key): unknown => (key === REAL ? method : Reflect.get(method, key)),
  apply: (method, receiver: unknown, args: unknown[]) =>
    method.apply(real(receiver), args.map(real)),
};

function standInFor(method: Listener): Listener {
  let standIn = standIns.get(method);
  if (!standIn) {
    const plain = IGNORES_RECEIVER.test(String(method)) || /^bound /.test(method.name);
    standIns.set(method, (standIn = plain ? method : new Proxy(method, methodTraps)));
  }
  return standIn;
}

/** The traps of one call's `this`. They hold `super`, so it stays right however long the call lasts. */
class CallTraps implements ProxyHandler<object> {
  declare private readonly self: Record<PropertyKey, unknown>;
  declare private readonly original: Listener | undefined;

  constructor(self: object, original: Listener | undefined) {
    this.self = self as Record<PropertyKey, unknown>;
    this.original = original;
  }

  get(_target: object, key: PropertyKey): unknown {
    const { self, original } = this;
    if (key === 'super') return (...args: unknown[]) => original?.apply(self, args.map(real));
    if (key === 'self' || key === REAL) return self;
    const value = self[key];
    return typeof value === 'function' && key !== 'constructor'
      ? standInFor(value as Listener)
      : value;
  }

  set(_target: object, key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.self, key, real(value));
  }
}

/** The `this` of one call of a hook. */
export function createContext(self: object, original: Listener | undefined): object {
  // A Proxy must report a frozen target's own methods as they are, so a copy takes its place.
  const target = Object.isFrozen(self)
    ? (Object.setPrototypeOf({ ...self }, Reflect.getPrototypeOf(self)) as object)
    : self;
  return new Proxy(target, new CallTraps(self, original));
}
