// The general way to emit. Its parts call each other, since a failure is emitted in its turn.
import { listOf } from '../engine/channel';
import { unwrap, type RawListener } from '../engine/listener';
import { errorMonitor, patternMatches, toKey } from '../engine/names';
import { realm } from '../engine/realm';
import { runList } from '../engine/run';
import { findState, findStore, isGuarded, storeOf } from '../engine/state';
import { channelsIn, listAt, lookUp } from '../engine/table';
import { describeContents, withCode } from '../errors';
import type { Listener } from '../types/events';
import { ownMethod } from './own';

export const captureRejectionSymbol: unique symbol = Symbol.for('nodejs.rejection');

/** An `emit` for any case: errors, options, patterns, pipes, and frozen or proxied objects. */
export function emitIndirectly(this: object, name: unknown, ...args: unknown[]): boolean {
  const state = findState(this);
  const relay = state === undefined ? undefined : storeOf(state).relay;
  return relay !== undefined ? relay.emit(this, name, args, deliver) : deliver(this, name, args);
}

/** Emits through the emitter's own `emit`, whatever that is called. */
export function emitOwn(emitter: object, name: unknown, ...args: unknown[]): unknown {
  return ownMethod(emitter, 'emit', emitIndirectly).call(emitter, name, ...args);
}

/** Emits `newListener` or `removeListener`, if it has a listener. */
export function announce(emitter: object, event: string, name: unknown, raw: RawListener): void {
  const store = findStore(emitter);
  if (store && lookUp(store, event)) emitOwn(emitter, event, name, unwrap(raw));
}

/** The listeners of a name, then those of each matching RegExp, all taking the plain arguments. */
export function listenersFor(emitter: object, name: unknown): Listener[] {
  const store = findStore(emitter);
  const listeners = listAt(store, toKey(name));
  if (!store?.patterns) return listeners;
  for (const channel of channelsIn(store.patterns)) {
    if (!patternMatches(channel.name as RegExp, name)) continue;
    for (const raw of listOf(channel)) {
      listeners.push(function (this: unknown, ...args: unknown[]): unknown {
        return raw.call(this, name, ...args);
      });
    }
  }
  return listeners;
}

/** Starts an emission: tells the error monitor, throws an unhandled `error`, gives whom to call. */
export function audienceOf(emitter: object, name: unknown, args: unknown[]): Listener[] {
  const isError = name === 'error';
  if (isError && listenersFor(emitter, errorMonitor).length)
    emitOwn(emitter, errorMonitor, ...args);
  const listeners = listenersFor(emitter, name);
  if (!isError || listeners.length > 0) return listeners;
  const [context] = args;
  if (context instanceof Error) throw context;
  const error = new Error(`Unhandled error. (${describeContents(context)})`);
  throw withCode(error, 'ERR_UNHANDLED_ERROR', { context });
}

/** Calls one emitter's own listeners. */
export function deliver(emitter: object, name: unknown, args: unknown[]): boolean {
  const state = findState(emitter);
  const store = state && storeOf(state);
  // Piped, unified, frozen and proxied emitters need no copy either ("pipe", "unify").
  if (!store || name === 'error' || store.patterns || isGuarded(state.settings))
    return callListeners(emitter, name, args, audienceOf(emitter, name, args));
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
  const { captureRejections, isolateErrors } = findState(emitter)?.settings ?? {};
  const isError = name === 'error' || name === errorMonitor;
  // A rejection is reported as `error`, here and along the relay. Capturing that one's would loop.
  const { reporting } = realm;
  const isReport = reporting === emitter || (isError && reporting && findStore(reporting)?.relay);
  const failures: unknown[] = [];
  for (const listener of listeners) {
    try {
      const result = listener.apply(emitter, args);
      if (captureRejections && !isReport) capture(emitter, result, name, args);
    } catch (error) {
      if (!isolateErrors) throw error;
      failures.push(error);
    }
  }
  for (const error of failures) {
    // Emitting the failure of an error listener as `error` would call that listener again.
    if (isError) throw error;
    emitOwn(emitter, 'error', error, name);
  }
  return listeners.length > 0;
}

function capture(emitter: object, result: unknown, name: unknown, args: unknown[]): void {
  const report = (error: unknown): unknown => {
    const handler = (emitter as { [captureRejectionSymbol]?: Listener })[captureRejectionSymbol];
    if (typeof handler === 'function') return handler.call(emitter, error, name, ...args);
    try {
      realm.reporting = emitter;
      return emitOwn(emitter, 'error', error);
    } finally {
      realm.reporting = undefined;
    }
  };
  try {
    const then = (result as Partial<PromiseLike<unknown>> | undefined)?.then;
    if (typeof then !== 'function') return;
    // Outside the promise chain, an unhandled `error` is an uncaught exception, as in Node.
    void then.call(result, undefined, (error) => queueMicrotask(() => report(error)));
  } catch (error) {
    emitOwn(emitter, 'error', error);
  }
}
