import type { Listener } from '@eventable-kit/core';
import {
  addTogether,
  countAt,
  findListener,
  listenersAt,
  methodFor,
  profileOf,
  envelopeFor,
  whenRemoved,
} from '@eventable-kit/core/internal';
import { assertType, isPattern, isPropertyName, toArray, toKey } from '@eventable-kit/core/support';
import { kindOf, methodOf, refuseEmitter } from './foreign';
import type { Scope } from './subscription';

interface Lease {
  readonly name: unknown;
  readonly release: () => void;
}

/** Our listeners on foreign emitters, which do not tell a listener that it was removed. */
const leases = new WeakMap<object, Set<Lease>>();

/** Tells our listeners on a foreign emitter that they were removed: all, or those of one name. */
export function releaseForeign(emitter: object, name: unknown): void {
  for (const lease of [...(leases.get(emitter) ?? [])]) {
    if (name === undefined || toKey(lease.name) === toKey(name)) lease.release();
  }
}

export function isEventName(name: unknown): boolean {
  return isPropertyName(name) || typeof name === 'number';
}

/** The names in a name or a list of them, once it is sure that the emitter can listen to each. */
export function namesFor(emitter: object, names: unknown, label = 'name'): readonly unknown[] {
  const kind = kindOf(emitter);
  const list = toArray(names);
  for (const name of list) {
    assertType(
      isEventName(name) || isPattern(name),
      name,
      label,
      'an event name or a list of them',
    );
    if (kind !== 'native' && isPattern(name)) {
      refuseEmitter(
        emitter,
        'is a foreign emitter and takes no RegExp',
        'List the names, or use onAny()',
      );
    }
  }
  return list;
}

/** As `namesFor`, where no name at all would mean waiting for ever. */
export function awaitedNames(emitter: object, names: unknown): readonly unknown[] {
  const list = namesFor(emitter, names);
  assertType(list.length, names, 'name', 'at least one event name');
  return list;
}

/** Each way of attaching has `release` run when the listener is removed, and returns a way to remove it. */
type Attach = (emitter: object, name: unknown, raw: Listener, release: () => void) => () => void;

const attachNative: Attach = (emitter, name, raw, release) => {
  const add = methodFor(emitter, 'on') ?? methodFor(emitter, 'addListener');
  const removeListener = methodFor(emitter, 'removeListener') ?? methodFor(emitter, 'off');
  if (!add || !removeListener) refuseEmitter(emitter, 'lacks on or off', 'Include them');
  const before = countAt(emitter, name);
  add.call(emitter, name, raw);
  // An override of `on`, such as a tracer's, may have added a wrapper of its own in its place.
  const grew = countAt(emitter, name) > before;
  const added =
    findListener(emitter, name, raw) ?? (grew ? listenersAt(emitter, name).at(-1)! : raw);
  // Not before, or an `on` that takes the listener back and throws would have its error replaced.
  whenRemoved(added, release);
  const remove = (listener: Listener): unknown => removeListener.call(emitter, name, listener);
  return () => {
    remove(raw);
    if (added !== raw && findListener(emitter, name, added)) remove(added);
  };
};

const attachForeign: Attach = (emitter, name, raw, release) => {
  const isDom = kindOf(emitter) === 'dom';
  const add = isDom
    ? methodOf(emitter, 'addEventListener')
    : methodOf(emitter, 'on', 'addListener');
  const remove = isDom
    ? methodOf(emitter, 'removeEventListener')
    : methodOf(emitter, 'removeListener', 'off');
  if (!remove)
    refuseEmitter(emitter, 'cannot remove a listener', 'Give it an off or removeListener method');

  // A copy of the kit with another layout is foreign, but does tell.
  whenRemoved(raw, release);
  add!(name, raw);
  const lease: Lease = { name, release };
  const held = leases.get(emitter) ?? new Set();
  leases.set(emitter, held.add(lease));
  return () => {
    held.delete(lease);
    remove(name, raw);
  };
};

/** As many as lie between a call of any utility and a leak warning. */
const OWN_FRAMES = 20;

export interface Registration {
  readonly name: unknown;
  readonly listener: Listener;
  readonly context?: unknown;
  readonly priority?: number | undefined;
}

/**
 * Adds listeners to any kind of emitter for as long as the scope is open. `onRemoved` runs when
 * something else, such as `allOff`, has removed the last of them.
 */
export function listen(
  scope: Scope,
  emitter: object,
  registrations: readonly Registration[],
  onRemoved?: () => void,
): void {
  const attach = kindOf(emitter) === 'native' ? attachNative : attachForeign;
  let remaining = registrations.length;
  const add = ({ name, listener, context, priority }: Registration): void => {
    if (scope.closed) return;
    // An envelope of its own, so that closing removes this registration and no other of the function.
    const raw = envelopeFor(emitter, name, listener, context, undefined, priority);
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      if (--remaining === 0 && !scope.closed) onRemoved?.();
    };
    scope.defer(attach(emitter, name, raw, release));
  };
  // The frames from here on must not crowd out of a leak warning who added the listener.
  const frames = (Error as { stackTraceLimit?: number }).stackTraceLimit;
  if (frames) Reflect.set(Error, 'stackTraceLimit', frames + OWN_FRAMES);
  try {
    addTogether(emitter, () => registrations.forEach(add));
  } finally {
    if (frames) Reflect.set(Error, 'stackTraceLimit', frames);
  }
}

/** Refuses a priority for a foreign emitter, or an older copy's, whose order is its own. */
export function assertOrderable(emitter: object, priority: number | undefined): void {
  if (priority === undefined || profileOf(emitter)?.methods) return;
  refuseEmitter(
    emitter,
    'is a foreign emitter and takes no priority',
    'Leave it out, or use pipe()',
  );
}

/** One registration of `listener` for each name. */
export function registrationsOf(names: readonly unknown[], listener: Listener): Registration[] {
  return names.map((name) => ({ name, listener }));
}
