// What each listener was added with: listing that, and removing listeners by it.
import { listOf } from '../engine/channel';
import { findOwned } from '../engine/contexts';
import { runAll } from '../engine/failures';
import { ownState } from '../engine/handle';
import { PRIORITY, RELEASE, type RawListener } from '../engine/listener';
import { findStore } from '../engine/state';
import { channelsOf, findChannel } from '../engine/table';
import { declaresListeners, findLockedState } from '../engine/unseen';
import { callRemoveListener, removeListener } from '../methods/remove';
import type { Listener } from '../types/events';
import { findListener } from './queries';

/** What a function in a list of listeners was added as. */
export interface Registration {
  readonly listener: Listener;
  readonly context?: unknown;
  readonly once?: boolean;
  readonly [PRIORITY]?: number;
}

/** What an envelope of the kit's holds. Any other function is just itself, whatever it holds. */
export function registrationOf(raw: RawListener): Registration {
  return RELEASE in raw && raw.listener ? (raw as Registration) : { listener: raw };
}

/** A listener, with its event and the options that it was added with. */
export interface ListedListener {
  readonly event: string | symbol | RegExp;
  readonly listener: Listener;
  readonly once: boolean;
  readonly priority: number;
  readonly context: unknown;
}

export function listListener(event: ListedListener['event'], raw: RawListener): ListedListener {
  const { listener, once = false, [PRIORITY]: priority = 0, context } = registrationOf(raw);
  return { event, listener, once, priority, context };
}

/** All of a native emitter's listeners, by event and in calling order. Those of RegExps come last. */
export function listListeners(emitter: object): ListedListener[] {
  return channelsOf(findStore(emitter)).flatMap((channel) =>
    listOf(channel).map((raw) => listListener(channel.name, raw)),
  );
}

/**
 * An object to ask about an emitter without changing it. Asking one whose `@On` methods have not been
 * added yet would add them, so a new heir of it, which has the same ones, is asked in its place.
 */
export function unchangedByAsking(emitter: object): object {
  const hasState = ownState(emitter) !== undefined || findLockedState(emitter) !== undefined;
  return !hasState && declaresListeners(emitter) ? (Object.create(emitter) as object) : emitter;
}

/** Removes the listeners that have a context, from some events or else from all. */
export function removeByContext(
  emitter: object,
  context: unknown,
  names?: readonly unknown[],
): void {
  const store = findStore(emitter);
  const owned = store && findOwned(store, context, () => channelsOf(store));
  if (!owned) return;
  const channels = names?.flatMap((name) => findChannel(store, name) ?? []) ?? owned.keys();
  const removals: (() => void)[] = [];
  for (const channel of channels) {
    const { name } = channel;
    for (const [raw, count] of owned.get(channel) ?? []) {
      if (registrationOf(raw).context !== context) continue;
      for (let turn = 0; turn < count; turn++) removals.push(() => remove(emitter, name, raw));
    }
  }
  runAll(emitter, removals);
}

/** An override is to see the removal. But a drop-in's method may not know an envelope, and leave it. */
function remove(emitter: object, name: unknown, raw: RawListener): void {
  if (findListener(emitter, name, raw)) callRemoveListener(emitter, name, raw);
  if (findListener(emitter, name, raw)) removeListener.call(emitter, name, raw);
}
