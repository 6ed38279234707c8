// Listening to any kind of emitter for as long as a scope is open.
import type { Listener } from '@eventable-kit/core';
import {
  addTogether,
  cached,
  catchAddition,
  envelopeFor,
  findListener,
  isSpent,
  markSpent,
  nativeMethod,
  runAll,
  shared,
  toKey,
  whenRemoved,
} from '@eventable-kit/core/internal';
import { emitterKindOf } from './emitter-kind';
import { addForeignListener } from './foreign-listener';
import type { Scope } from './subscription';

/** One listener to add. */
export interface ListenerRequest {
  readonly name: unknown;
  readonly listener: Listener;
  readonly context?: unknown;
  readonly priority?: number | undefined;
  readonly once?: boolean | undefined;
  /** Like a once-listener that has fired, it has nothing to do or to return once the scope has closed. */
  readonly isSpentOnClose?: boolean;
}

/** A request to add a listener of the kit's, such as that of `waitFor`, under each name. */
export function requestsFor(names: readonly unknown[], listener: Listener): ListenerRequest[] {
  return names.map((name) => ({ name, listener, isSpentOnClose: true }));
}

/**
 * Adds listeners, and removes them when the scope closes. `onAllRemoved` runs if something else, such
 * as `allOff` or the firing of a once-listener, has removed the last of them before that.
 */
export function listen(
  scope: Scope,
  emitter: object,
  requests: readonly ListenerRequest[],
  onAllRemoved?: () => void,
): void {
  const isNative = emitterKindOf(emitter) === 'native';
  const remaining = new Set(requests);

  const addAll = (): void => {
    for (const request of requests) {
      if (scope.closed) return;
      const onRemoved = (): void => {
        if (remaining.delete(request) && remaining.size === 0 && !scope.closed) onAllRemoved?.();
      };
      addOne(scope, emitter, request, isNative ? addToNative : addToForeign, onRemoved);
    }
  };
  if (isNative) addTogether(emitter, addAll);
  else addAll();
}

function addOne(
  scope: Scope,
  emitter: object,
  { name, listener, context, priority, once, isSpentOnClose }: ListenerRequest,
  add: Add,
  onRemoved: () => void,
): void {
  let removeAdded: (() => void) | undefined;
  const remove = (): void => {
    const removal = removeAdded;
    removeAdded = undefined;
    removal?.();
  };
  const removeFired = (): void => runAll(emitter, [remove, onRemoved]);
  // Each has an envelope, so that closing removes this one and no other use of the same function.
  const removeOnce = once ? removeFired : undefined;
  const raw = envelopeFor(emitter, name, listener, { context, priority, removeOnce });
  if (isSpentOnClose) scope.defer(() => markSpent(raw));
  removeAdded = add(emitter, name, raw, onRemoved);
  scope.defer(remove);
  // An emitter may call a listener while it is being added.
  if (once && isSpent(raw)) remove();
}

/** Adds one listener, has `onRemoved` called when it goes, and returns a way to remove it. */
type Add = (emitter: object, name: unknown, raw: Listener, onRemoved: () => void) => () => void;

const addToNative: Add = (emitter, name, raw, onRemoved) => {
  const on = nativeMethod(emitter, 'on');
  const removeListener = nativeMethod(emitter, 'removeListener');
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
const foreignListeners = /* @__PURE__ */ shared(
  'foreignListeners',
  () => new WeakMap<object, Set<ForeignListener>>(),
);

const addToForeign: Add = (emitter, name, raw, onRemoved) => {
  const remove = silencingOnFailure(raw, () =>
    addForeignListener(emitter, emitterKindOf(emitter), name, raw),
  );
  const entry: ForeignListener = { name, onRemoved };
  const entries = cached(foreignListeners, emitter, () => new Set<ForeignListener>()).add(entry);
  return () => {
    entries.delete(entry);
    silencingOnFailure(raw, remove);
  };
};

/** If adding or removing a listener fails, the emitter may be left with it, and must call it in vain. */
function silencingOnFailure<Result>(raw: Listener, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    markSpent(raw);
    throw error;
  }
}

/** Tells our listeners on a foreign emitter that they were removed: all, or those of one name. */
export function noteForeignRemoval(emitter: object, name: unknown): void {
  const entries = [...(foreignListeners.get(emitter) ?? [])];
  const removed = entries.filter(
    (entry) => name === undefined || toKey(entry.name) === toKey(name),
  );
  runAll(
    emitter,
    removed.map(({ onRemoved }) => onRemoved),
  );
}
