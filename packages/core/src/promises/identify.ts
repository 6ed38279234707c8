// Telling a promise from any other thenable, whose `then` may run a query and so must not be called.

/** The prototype just below `Object.prototype`. A promise's is that of its realm or its library. */
export function rootOf(promise: object): Promise<unknown> {
  const parent = Reflect.getPrototypeOf(promise);
  const isRoot = parent === null || Reflect.getPrototypeOf(parent) === null;
  return isRoot ? (promise as Promise<unknown>) : rootOf(parent);
}

/** Whether a promise is of a subclass with its own `then`, which may start work, as OpenAI's does. */
export function isLazy(promise: Promise<unknown>): boolean {
  const root = rootOf(promise);
  return promise.then !== root.then && promise.constructor.prototype instanceof root.constructor;
}

/** The first test is small enough for the JIT to inline (the "observed Map.set" benchmark). */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    const then = (value as Partial<Promise<unknown>> | undefined)?.then;
    return then !== undefined && isGenuine(value as Promise<unknown>);
  } catch {
    // A Proxy may throw at any question, and so does `then` on what only inherits from a promise.
    return false;
  }
}

/** `instanceof` would miss another realm's promise, and under zone.js that of an async function. */
function isGenuine(thenable: Promise<unknown>): boolean {
  if (thenable.then === Promise.prototype.then) return true;
  const root = rootOf(thenable);
  if (root[Symbol.toStringTag] !== 'Promise' || !('resolve' in root.constructor)) return false;
  // This call throws unless the object really is a promise of that library.
  if (!isLazy(thenable)) void root.then.call(thenable, undefined, () => undefined);
  return true;
}
