import { storeFor, profileOf } from '@eventable-kit/core/internal';
import { assertObject } from '@eventable-kit/core/support';
import { refuseEmitter } from '../support/emitter-kind';
import { hasMethod } from '../support/foreign';
import { toEventSet, type Pipe } from './links';
import { openRouter } from './router';

/** Describes a pipe into `target`, and refuses a target that cannot emit. */
export function createPipe(target: object, emitMethod?: PropertyKey, events?: unknown): Pipe {
  assertObject(target, 'target');
  const profile = profileOf(target);
  const usualMethod = profile?.names ? profile.names.emit : 'emit';
  const method = [emitMethod, usualMethod].find(
    (key) => key !== undefined && hasMethod(target, key),
  );
  if (!profile && method === undefined) {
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
    store: profile && storeFor(target),
    method,
    isOpaque: !profile || profile.callsListenersItself === true || hasOtherMethod,
    isPermanent: false,
    events: toEventSet(events),
    place: undefined,
    openRouter,
  };
}
