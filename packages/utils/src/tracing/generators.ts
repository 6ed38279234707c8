// Hearing when a generator ends.
import {
  asyncIteratorKey,
  defineHidden,
  isPromise,
  restore,
  type Method,
  type Report,
} from '@eventable-kit/core/internal';
import { hasMethod } from '../support/foreign';

/** The methods by which a caller runs a generator. `break` calls `return`. */
const STEPS = ['next', 'throw', 'return'];

/** Has a promise reported, and gives what to return in its place. */
export type FollowPromise = (promise: Promise<unknown>, report: Report) => unknown;

/** It goes by the methods, since a generator that tsc or Babel has compiled is an ordinary object. */
export function isGenerator(value: object): boolean {
  try {
    const isIterable = hasMethod(value, Symbol.iterator, asyncIteratorKey());
    return isIterable && STEPS.every((key) => hasMethod(value, key)) && Object.isExtensible(value);
  } catch {
    // A Proxy may throw at any question.
    return false;
  }
}

/**
 * Reports once how a generator ends: with its return value, or with what it throws. Until then it has
 * hidden methods of its own in front of the usual ones, so the caller gets the generator itself.
 */
export function followGenerator(generator: object, report: Report, follow: FollowPromise): void {
  const replaced = STEPS.map((key) => Object.getOwnPropertyDescriptor(generator, key));
  let hasEnded = false;
  let isRunning = false;

  const hearStep: Report = (failed, outcome) => {
    const step = outcome as IteratorResult<unknown, unknown> | undefined;
    if (hasEnded || !(failed || step?.done)) return;
    hasEnded = true;
    STEPS.forEach((key, index) => restore(generator, key, replaced[index]));
    report(failed, failed ? outcome : step!.value);
  };

  const listenTo = (method: Method): Method =>
    function (this: unknown, ...args: unknown[]): unknown {
      // A generator that steps itself gets a TypeError, which it may catch and go on.
      if (hasEnded || isRunning) return method.apply(this, args);
      let step: unknown;
      isRunning = true;
      try {
        step = method.apply(this, args);
      } catch (error) {
        hearStep(true, error);
        throw error;
      } finally {
        isRunning = false;
      }
      if (isPromise(step)) return follow(step, hearStep);
      hearStep(false, step);
      return step;
    };

  for (const key of STEPS)
    defineHidden(generator, key, listenTo(Reflect.get(generator, key) as Method));
}
