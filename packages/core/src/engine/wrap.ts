import type { Listener } from '../types/events';
import type { RawListener } from './listener';

/** Takes a once-listener off its emitter, just before it runs. */
export type Remover = (emitter: object, name: unknown, raw: RawListener) => unknown;

/** Stands in for a listener that has a `context` or, given a way to remove it, runs once. */
export function wrap(
  emitter: object,
  name: unknown,
  listener: Listener,
  context: unknown,
  remove?: Remover,
): RawListener {
  let fired = false;
  const raw: RawListener = function (this: unknown, ...args: unknown[]): unknown {
    if (remove) {
      // An emit that began earlier still has this wrapper in its list.
      if (fired) return undefined;
      fired = true;
      remove(emitter, name, raw);
    }
    return listener.apply(context !== undefined ? context : remove ? emitter : this, args);
  };
  raw.listener = listener;
  if (context !== undefined) raw.context = context;
  if (remove) raw.once = true;
  return raw;
}
