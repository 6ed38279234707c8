import type { Listener } from '../types/events';
import { PRIORITY, RELEASE, type RawListener } from './listener';
import { findState, findStore } from './state';

/** Takes a once-listener off its emitter, just before it runs. */
export type Remover = (emitter: object, name: unknown, raw: RawListener) => unknown;

/** Takes the place of a listener that has a context or a priority or, given `remove`, runs once. */
export function envelopeFor(
  emitter: object,
  name: unknown,
  listener: Listener,
  context?: unknown,
  remove?: Remover,
  priority?: number,
): RawListener {
  let fired = false;
  const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
    if (remove) {
      // An emit that began earlier still has this envelope in its list.
      if (fired) return undefined;
      fired = true;
      remove(emitter, name, raw);
    }
    if (context !== undefined) return listener.apply(context, args);
    // As in Node, a once-listener is bound to its emitter. One joined with that may emit it too.
    const keepsThis =
      !remove ||
      this === emitter ||
      (this && findState(emitter)?.group && findStore(this) === findStore(emitter));
    return listener.apply(keepsThis ? this : emitter, args);
  };
  raw.listener = listener;
  raw[RELEASE] = undefined;
  if (context !== undefined) raw.context = context;
  if (remove) raw.once = true;
  if (priority) raw[PRIORITY] = priority;
  return raw;
}
