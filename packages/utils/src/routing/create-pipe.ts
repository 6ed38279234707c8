import {
  assertObject,
  builtInKindOf,
  ensureStore,
  keyOfMethod,
  profileOf,
} from '@eventable-kit/core/internal';
import { refuseEmitter } from '../support/emitter-kind';
import { hasMethod, isEventTarget } from '../support/foreign';
import { toEventFilter, type Pipe } from './links';
import type { Renaming } from './renaming';

/** Describes a pipe into `target`, and refuses a target that cannot emit. */
export function createPipe(
  target: object,
  emitMethod?: PropertyKey,
  events?: unknown,
  renaming?: Renaming,
): Pipe {
  assertObject(target, 'target');
  const profile = profileOf(target);
  const usualMethod = keyOfMethod(profile, 'emit');
  const method = [emitMethod, usualMethod].find(
    (key) => key !== undefined && hasMethod(target, key),
  );
  const cannotEmit = !profile && method === undefined;
  if (isEventTarget(target) && (cannotEmit || method === 'dispatchEvent')) {
    // What only looks like an `EventTarget`, as an object of three.js does, writes to the event that it gets.
    const isBuiltIn = builtInKindOf(target) !== 'Object';
    const event = isBuiltIn ? 'new CustomEvent(name, { detail })' : '{ type: name, detail }';
    refuseEmitter(
      target,
      'has no emit method, and its dispatchEvent takes an Event in place of a name',
      `Use onAny(source, (name, detail) => target.dispatchEvent(${event}))`,
    );
  }
  if (cannotEmit) {
    refuseEmitter(
      target,
      'has no emit method',
      "If it emits by another, name that, as in pipe(source, target, { emitMethod: 'trigger' }). " +
        'If it is no emitter yet, call eventable() on it',
    );
  }
  const hasOtherMethod = method !== undefined && method !== usualMethod;
  return {
    target,
    store: profile && ensureStore(target),
    method,
    callsListenersItself: !profile || profile.callsListenersItself === true || hasOtherMethod,
    isPermanent: false,
    renaming,
    events: toEventFilter(events),
    place: undefined,
  };
}
