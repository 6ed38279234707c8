// The one way to hear how a promise settles.
import { cached } from '../cached';
import { lendMembers } from './lend';

/** Hears a promise's value, or its error. */
export type Report = (failed: boolean, outcome: unknown) => void;

/** Adds the report of one more call, and gives what that call is to return. */
type Follower = (report: Report) => unknown;

/** One promise in gives one promise out, however many calls return it. */
const followers = new WeakMap<object, Follower>();

/** The prototype just below `Object.prototype`. A promise's is that of its realm or its library. */
function rootOf(object: object): Promise<unknown> {
  const parent = Reflect.getPrototypeOf(object);
  return parent && Reflect.getPrototypeOf(parent) ? rootOf(parent) : (object as Promise<unknown>);
}

/** Whether a promise is of a subclass with a `then` of its own, which may start work. */
function isLazy(promise: Promise<unknown>, root: Promise<unknown>): boolean {
  return promise.then !== root.then && promise.constructor.prototype instanceof root.constructor;
}

/** Whether a value is a promise, and no other thenable. It is small enough to inline ("observed Map.set"). */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (
      !!(value as Partial<Promise<unknown>> | undefined)?.then &&
      isGenuine(value as Promise<unknown>)
    );
  } catch {
    return false;
  }
}

/** Under zone.js the global `Promise` is not the one that async functions use, so neither stands for all. */
function isGenuine(thenable: Promise<unknown>): boolean {
  if (thenable.then === Promise.prototype.then) return true;
  const root = rootOf(thenable);
  if (root[Symbol.toStringTag] !== 'Promise' || !('resolve' in root.constructor)) return false;
  // The root's `then` throws for what only inherits from it.
  if (!isLazy(thenable, root)) void root.then.call(thenable, undefined, () => undefined);
  return true;
}

/** Has a promise reported when it settles, and gives what to return in its place. */
export function followPromise(promise: Promise<unknown>, report: Report): unknown {
  return cached(followers, promise, () => startFollowing(promise))(report);
}

function startFollowing(promise: Promise<unknown>): Follower {
  const { then } = promise;
  const root = rootOf(promise);
  const reports: Report[] = [];
  let isSettled = false;
  const settle =
    (failed: boolean) =>
    (outcome: unknown): unknown => {
      const failures = failed ? [outcome] : [];
      isSettled = true;
      for (const report of reports.splice(0)) {
        try {
          report(failed, outcome);
        } catch (error) {
          // A listener's failure is not for the callers that are yet to come.
          followers.delete(promise);
          failures.push(error);
        }
      }
      if (failures.length) throw failures.pop();
      return outcome;
    };
  const hear = (): Promise<unknown> => then.call(promise, settle(false), settle(true));
  /** Lets a derived promise go unhandled, but for a listener's failure, which nobody else gets. */
  const release = (derived: Promise<unknown>): unknown =>
    derived.catch((error) => {
      if (!followers.has(promise)) throw error;
    });

  let result = promise;
  if (isLazy(promise, root)) {
    for (const key of ['then', 'catch', 'finally']) {
      const value = (...handlers: []): unknown => hear()[key as 'then'](...handlers);
      Reflect.defineProperty(promise, key, { value, writable: true, configurable: true });
    }
  } else {
    // It must be derived: on the original, a rejection that the caller ignores would count as handled.
    result = hear();
    // Whoever consumes the promise through a member gets its failure there.
    lendMembers(promise, result, root, () => release(result));
  }
  return (report) => {
    reports.push(report);
    if (isSettled) release(hear());
    return result;
  };
}
