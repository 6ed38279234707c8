import { isObject } from '../errors';
import type { Listener } from '../types/events';
import { RELEASE, type RawListener } from './listener';
import { findState, findStore } from './state';

/** Takes a once-listener off its emitter, just before it runs. */
export type Remover = (emitter: object, name: unknown, raw: RawListener) => unknown;

/** Stands in for a listener that has a `context` or, given a way to remove it, runs once. */
export function standInFor(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
  remove?: Remover,
): RawListener {
  let fired = false;
  const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
    if (remove) {
      // An emit that began earlier still has this stand-in in its list.
      if (fired) return undefined;
      fired = true;
      remove(emitter, name, raw);
    }
    if (context !== undefined) return listener.apply(context, args);
    return listener.apply(!remove || isJoined(emitter, this) ? this : emitter, args);
  };
  raw.listener = listener;
  raw[RELEASE] = undefined;
  if (context !== undefined) raw.context = context;
  if (remove) raw.once = true;
  return raw;
}

/** As in Node, a once-listener is bound to its emitter. One joined with that may emit it too. */
function isJoined(emitter: object, caller: unknown): unknown {
  if (caller === emitter) return true;
  return findState(emitter)?.group && isObject(caller) && findStore(caller) === findStore(emitter);
}
