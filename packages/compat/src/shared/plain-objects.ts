// The utilities of event-emitter and events-ex. They take any object, emitter methods or not.
import type { EventName } from '@eventable-kit/core';
import {
  countAt,
  ensureStore,
  isHeard,
  profileOf,
  type Method,
} from '@eventable-kit/core/internal';
import { intercept, pipe, unify, type Subscription } from '@eventable-kit/utils';
import { foreignMethod, Scope } from '@eventable-kit/utils/internal';
import { adoptIfPlain, hide } from './emitters';
import { assertIsObject, assertIsValue } from './guards';

function prepare(...emitters: object[]): void {
  for (const emitter of emitters) assertIsObject(emitter);
  // Someone else's emitter stays foreign, so that its own listeners are the ones reached.
  for (const emitter of emitters) if (!foreignMethod(emitter, 'emit')) adoptIfPlain(emitter);
}

/** `method` names the source's emitting method. If it has none, it gets `emit` under that name. */
export function pipeObjects(
  emit: Method,
  source: object,
  target: object,
  method: string | symbol = 'emit',
): Subscription {
  prepare(source, target);
  if (!foreignMethod(source, method)) hide(source, method, emit);
  const options = method === 'emit' || foreignMethod(target, method) ? {} : { emitMethod: method };
  const forward: Method = (...args: unknown[]) =>
    (foreignMethod(target, 'emit') ?? emit.bind(target))(...args);

  const scope = new Scope(source);
  return scope.open(() => {
    scope.defer(pipe(source, target, options).close);
    if (Object.isExtensible(source) && typeof source !== 'function')
      scope.defer(pipeHeirs(source, method, forward).close);
  });
}

/** The originals pipe by replacing the source's method, so a prototype's pipe serves each instance. */
function pipeHeirs(source: object, method: string | symbol, forward: Method): Subscription {
  // A view that shares the source's listeners shares its pipes too.
  const isHeir = (self: object): boolean =>
    Object.prototype.isPrototypeOf.call(source, self) &&
    (!profileOf(source) || ensureStore(self) !== ensureStore(source));
  return intercept(source as Record<PropertyKey, Method>, {
    [method](this: object, next: Method, ...args: unknown[]): unknown {
      const result = next(...args);
      if (this !== source && isHeir(this)) forward(...args);
      return result;
    },
  });
}

export function unifyObjects(first: object, second: object): void {
  prepare(first, second);
  unify(first, second);
}

export function objectHasListeners(emitter: object, ...name: [EventName?]): boolean {
  assertIsValue(emitter);
  const target = Object(emitter) as object;
  return name.length > 0 ? countAt(target, name[0]) > 0 : isHeard(target);
}
