// Listening to any kind of emitter for as long as a scope is open.
import type { Listener } from '@eventable-kit/core';
import {
  addTogether,
  catchAddition,
  envelopeFor,
  findListener,
  markSpent,
  methodFor,
  whenRemoved,
} from '@eventable-kit/core/internal';
import { cached, toKey } from '@eventable-kit/core/support';
import { emitterKindOf, listenerMethodsOf } from './emitter-kind';
import type { Scope } from './subscription';

/** One listener to add. */
export interface ListenerRequest {
  readonly name: unknown;
  readonly listener: Listener;
  readonly context?: unknown;
  readonly priority?: number | undefined;
  /** Like a once-listener that has fired, it has nothing to do or to return once the scope has closed. */
  readonly isSpentOnClose?: boolean;
}

/** A request to add a listener of the kit's, such as that of `waitFor`, under each name. */
export function requestsFor(names: readonly unknown[], listener: Listener): ListenerRequest[] {
  return names.map((name) => ({ name, listener, isSpentOnClose: true }));
}

/**
 * Adds listeners, and removes them when the scope closes. `onAllRemoved` runs if something else, such
 * as `allOff`, has removed the last of them before that.
 */
export function listen(
  scope: Scope,
  emitter: object,
  requests: readonly ListenerRequest[],
  onAllRemoved?: () => void,
): void {
  const isNative = emitterKindOf(emitter) === 'native';
  const add = isNative ? addToNative : addToForeign;
  const remaining = new Set(requests);

  const addAll = (): void => {
    for (const request of requests) {
      if (scope.closed) return;
      // Each has an envelope, so that closing removes this one and no other use of the same function.
      const { name, listener, context, priority } = request;
      const raw = envelopeFor(emitter, name, listener, { context, priority });
      const onRemoved = (): void => {
        if (remaining.delete(request) && remaining.size === 0 && !scope.closed) onAllRemoved?.();
      };
      if (request.isSpentOnClose) scope.defer(() => markSpent(raw));
      scope.defer(add(emitter, name, raw, onRemoved));
    }
  };
  if (isNative) addTogether(emitter, addAll);
  else addAll();
}

/** Adds one listener, has `onRemoved` called when it goes, and returns a way to remove it. */
type Add = (emitter: object, name: unknown, raw: Listener, onRemoved: () => void) => () => void;

const addToNative: Add = (emitter, name, raw, onRemoved) => {
  const on = methodFor(emitter, 'on');
  const removeListener = methodFor(emitter, 'removeListener');
  const newest = catchAddition(emitter, name, () => on.call(emitter, name, raw));
  // An override of `on`, such as a tracer's, may have added a wrapper of its own in place of ours.
  const added = findListener(emitter, name, raw) ?? newest ?? raw;
  // This comes after `on`, which may take the listener back and throw. That error must not be
  // replaced by the news that the listener was removed.
  whenRemoved(added, onRemoved);
  return () => {
    // An override of `removeListener` may know which wrapper is ours, so it is asked first.
    removeListener.call(emitter, name, raw);
    if (added !== raw && findListener(emitter, name, added)) {
      removeListener.call(emitter, name, added);
    }
  };
};

/** One of our listeners on a foreign emitter. */
interface ForeignListener {
  readonly name: unknown;
  readonly onRemoved: () => void;
}

/** A foreign emitter does not tell a listener that it was removed, so `allOff` looks them up here. */
const foreignListeners = new WeakMap<object, Set<ForeignListener>>();

const addToForeign: Add = (emitter, name, raw, onRemoved) => {
  const { add, remove } = listenerMethodsOf(emitter, emitterKindOf(emitter));
  add(name, raw);
  const entry: ForeignListener = { name, onRemoved };
  const entries = cached(foreignListeners, emitter, () => new Set<ForeignListener>()).add(entry);
  return () => {
    entries.delete(entry);
    remove(name, raw);
  };
};

/** Tells our listeners on a foreign emitter that they were removed: all, or those of one name. */
export function noteForeignRemoval(emitter: object, name: unknown): void {
  for (const entry of [...(foreignListeners.get(emitter) ?? [])]) {
    if (name === undefined || toKey(entry.name) === toKey(name)) entry.onRemoved();
  }
}
