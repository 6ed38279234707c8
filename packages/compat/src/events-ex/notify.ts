// How events-ex calls listeners: with an event object for `this`, and with failures reported last.
import type { EventName, Listener } from '@eventable-kit/core';
import { callMethod, countAt, listenersAt, selectorsOf, toKey } from '@eventable-kit/core/internal';
import { Event } from './event';
import type { AsyncOptions } from './types';

type Failure = [error: unknown, listener: Listener];

const UNCAUGHT = "Uncaught, unspecified 'error' event.";

/** The exact listeners, then the RegExps', which are not given the name. It fills in a missing error. */
function listenersToCall(emitter: object, name: unknown, args: unknown[]): Listener[] {
  const listeners = listenersAt(emitter, toKey(name));
  if (name === 'error') {
    const context = args[0];
    args[0] ||= new Error(UNCAUGHT);
    if (listeners.length === 0) {
      const error = args[0] instanceof Error ? args[0] : new Error(UNCAUGHT + String(args[0]));
      // `context` is how a pipe tells an unhandled `error` from a listener's failure.
      throw error === context ? error : Object.defineProperty(error, 'context', { value: context });
    }
  }
  for (const pattern of selectorsOf(emitter, toKey(name)))
    listeners.push(...listenersAt(emitter, pattern));
  return listeners;
}

function report(
  emitter: object,
  name: unknown,
  args: unknown[],
  failures: readonly Failure[],
): void {
  for (const [error, listener] of failures) {
    // Reporting the failure of an error listener would call that listener again.
    if (name === 'error') throw error;
    if (countAt(emitter, 'error') > 0)
      callMethod(emitter, 'emit', 'error', error, 'notify', name, listener, args);
  }
}

export function notify(emitter: object, name: unknown, given: unknown[]): unknown {
  const args = [...given];
  const listeners = listenersToCall(emitter, name, args);
  const event = new Event(emitter, name as EventName);
  const failures: Failure[] = [];
  for (const listener of listeners) {
    try {
      listener.apply(event, args);
      if (event.stopped) break;
    } catch (error) {
      failures.push([error, listener]);
    }
  }
  report(emitter, name, args, failures);
  return event.end();
}

export async function notifyAsync(
  emitter: object,
  name: unknown,
  given: unknown[],
  options: AsyncOptions,
): Promise<unknown> {
  const args = [...given];
  const listeners = listenersToCall(emitter, name, args);
  if (listeners.length === 0) return undefined;
  const { asyncMode, resultMode = 'last' } = options;
  const event = new Event(emitter, name as EventName);
  const failures: Failure[] = [];

  const call = async (listener: Listener): Promise<unknown> => {
    try {
      const result: unknown = await listener.apply(event, args);
      if (result === undefined || resultMode === 'collect' || event.resolved) return result;
      event.result = result;
      event.resolved = resultMode === 'first';
    } catch (error) {
      failures.push([error, listener]);
    }
    return undefined;
  };

  const results: unknown[] = [];
  if (resultMode === 'collect') event.result = results;
  if (asyncMode === 'parallel') {
    const calls = listeners.map(call);
    const all = Promise.all(calls);
    if (resultMode === 'first')
      await Promise.race([
        all,
        ...calls.map((each) => each.then((): unknown => event.resolved || all)),
      ]);
    else results.push(...(await all));
  } else {
    for (const listener of listeners) {
      results.push(await call(listener));
      if (event.stopped || event.resolved) break;
    }
  }
  report(emitter, name, args, failures);
  return event.end();
}
