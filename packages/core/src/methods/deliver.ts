// The general way to emit, for all that the fast path in `emit.ts` does not take. These functions
// call each other in a circle, since a listener's failure may be emitted in its turn.
import { describeContents } from '../basics/describe';
import { withCode } from '../basics/errors';
import type { Method } from '../basics/functions';
import { shared } from '../basics/shared';
import { isError } from '../basics/values';
import { runAll } from '../engine/failures';
import { unwrap, type RawListener } from '../engine/listener';
import { errorMonitor, toKey } from '../engine/names';
import { runList } from '../engine/run';
import { findState, findStore, storeOfState, watchesFailures } from '../engine/state';
import { lookUp } from '../engine/table';
import type { Listener } from '../types/events';
import { listenersFor } from './listeners-for';
import { warnIfNotOneName } from './one-name';
import { emitterMethod } from './overrides';

/**
 * Keys a method that receives an emitter's captured rejections in place of its `error` event.
 *
 * @example
 * class Bus extends EventEmitter {
 *   [captureRejectionSymbol](error: Error, name: string) {}
 * }
 */
export const captureRejectionSymbol: unique symbol = Symbol.for('nodejs.rejection');

/** A listener's failure, which an emitter is emitting as `error`. */
interface Report {
  readonly emitter: object;
  readonly failure: unknown;
  /** Whether it is a captured rejection, or came of reporting one. */
  readonly isOfRejection: boolean;
}

/** The report that is under way at this moment. */
const reporting = /* @__PURE__ */ shared('reporting', (): { report?: Report | undefined } => ({}));

/** An `emit` for any case: errors, options, RegExps, pipes, and frozen or proxied objects. */
export function emitIndirectly(this: object, name: unknown, ...args: unknown[]): boolean {
  const state = findState(this);
  if (typeof name === 'object') warnIfNotOneName(this, name);
  const router = state === undefined ? undefined : storeOfState(state).router;
  return router !== undefined ? router.emit(this, name, args, deliver) : deliver(this, name, args);
}

/** Emits through the emitter's own `emit`, whatever that is called. */
export function callEmit(emitter: object, name: unknown, ...args: unknown[]): unknown {
  return emitterMethod(emitter, 'emit', emitIndirectly).call(emitter, name, ...args);
}

/** Emits `newListener` or `removeListener`, if it has a listener. */
export function announce(emitter: object, event: string, name: unknown, raw: RawListener): void {
  const store = findStore(emitter);
  if (store && lookUp(store, event)) callEmit(emitter, event, name, unwrap(raw));
}

/**
 * Begins an emit, and gives the listeners to call. For an `error` it first tells the error monitor,
 * and throws if there are no listeners.
 */
export function beginEmit(emitter: object, name: unknown, args: unknown[]): Listener[] {
  if (name !== 'error') return listenersFor(emitter, name);
  if (listenersFor(emitter, errorMonitor).length > 0) callEmit(emitter, errorMonitor, ...args);
  const listeners = listenersFor(emitter, name);
  if (listeners.length === 0) throw unhandledError(args[0]);
  return listeners;
}

/** What an `error` event throws if nothing listens for it. */
export function unhandledError(context: unknown): Error {
  if (isError(context)) return context;
  const message = `Unhandled error. (${describeContents(context)})`;
  return withCode(new Error(message), 'ERR_UNHANDLED_ERROR', { context });
}

/** Calls one emitter's own listeners, and tells whether it had any. */
export function deliver(emitter: object, name: unknown, args: unknown[]): boolean {
  const state = findState(emitter);
  const store = state && storeOfState(state);
  if (!store || name === 'error' || store.patterns || watchesFailures(state.profile)) {
    return callListeners(emitter, name, args, beginEmit(emitter, name, args));
  }
  // One channel is all that there is to call, so its list need not be copied (the "pipe" and
  // "unify" benchmarks).
  const channel = lookUp(store, toKey(name));
  if (channel === undefined) return false;
  if (channel.run !== undefined) channel.run.apply(emitter, args);
  else runList(emitter, channel, args);
  return true;
}

/** Calls listeners under the emitter's `captureRejections` and `isolateErrors` options. */
export function callListeners(
  emitter: object,
  name: unknown,
  args: unknown[],
  listeners: readonly Listener[],
): boolean {
  const { captureRejections, isolateErrors } = findState(emitter)?.profile ?? {};
  const captures = captureRejections && !isHearingRejection(emitter, name, args);
  const failures: unknown[] = [];
  for (const listener of listeners) {
    try {
      const result = listener.apply(emitter, args);
      if (captures) captureRejection(emitter, result, name, args);
    } catch (error) {
      if (!isolateErrors) throw error;
      failures.push(error);
    }
  }
  if (failures.length > 0) {
    const reports = failures.map((error) => (): void => reportFailure(emitter, error, name, args));
    runAll(emitter, reports);
  }
  return listeners.length > 0;
}

function isErrorEvent(name: unknown): boolean {
  return name === 'error' || name === errorMonitor;
}

function reportFailure(emitter: object, failure: unknown, name: unknown, args: unknown[]): void {
  // Emitting the failure of an error listener as `error` would call that listener again.
  if (isErrorEvent(name) || isPipedReport(name, args)) throw failure;
  const isOfRejection = reporting.report?.isOfRejection ?? false;
  emitReport({ emitter, failure, isOfRejection }, name);
}

function emitReport(report: Report, ...name: [unknown?]): void {
  const outer = reporting.report;
  reporting.report = report;
  try {
    callEmit(report.emitter, 'error', report.failure, ...name);
  } finally {
    reporting.report = outer;
  }
}

/** Whether an event is the report under way. A pipe may have renamed it, but it still carries the failure. */
function isPipedReport(name: unknown, args: unknown[]): boolean {
  const { report } = reporting;
  if (report === undefined || findStore(report.emitter)?.router === undefined) return false;
  return isErrorEvent(name) || args.includes(report.failure);
}

/**
 * Whether an emitter's listeners are being told of a captured rejection: its own, or one that came
 * by a pipe. If their rejections were captured in turn, the reports would never end.
 */
function isHearingRejection(emitter: object, name: unknown, args: unknown[]): boolean {
  const { report } = reporting;
  if (!report?.isOfRejection) return false;
  return report.emitter === emitter || isPipedReport(name, args);
}

function captureRejection(emitter: object, result: unknown, name: unknown, args: unknown[]): void {
  try {
    const then = (result as Partial<PromiseLike<unknown>> | undefined)?.then;
    if (typeof then !== 'function') return;
    // The report leaves the promise chain, so that an unhandled `error` is an uncaught exception,
    // as it is in Node.
    void then.call(result, undefined, (error) => {
      queueMicrotask(() => reportRejection(emitter, error, name, args));
    });
  } catch (error) {
    emitReport({ emitter, failure: error, isOfRejection: true });
  }
}

function reportRejection(emitter: object, error: unknown, name: unknown, args: unknown[]): void {
  const handler = (emitter as { [captureRejectionSymbol]?: Method })[captureRejectionSymbol];
  if (typeof handler === 'function') handler.call(emitter, error, name, ...args);
  else emitReport({ emitter, failure: error, isOfRejection: true });
}
