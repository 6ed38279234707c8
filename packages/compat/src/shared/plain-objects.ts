// The utilities of event-emitter and events-ex. They take any object, emitter methods or not.
import type { EventName, Listener } from '@eventable-kit/core';
import { channelsOf, findStore } from '@eventable-kit/core/internal';
import { pipe, unify, type Subscription } from '@eventable-kit/utils';
import { methodOf } from '@eventable-kit/utils/internal';
import { adoptIfPlain, hide } from './dialect';
import { assertIsObject, assertIsValue } from './guards';
import { countOf } from './registrations';

function prepare(...emitters: object[]): void {
  for (const emitter of emitters) assertIsObject(emitter);
  // Someone else's emitter stays foreign, so that its own listeners are the ones reached.
  for (const emitter of emitters) if (!methodOf(emitter, 'emit')) adoptIfPlain(emitter);
}

/** `method` names the source's emitting method. If it has none, it gets `emit` under that name. */
export function pipeObjects(
  emit: Listener,
  source: object,
  target: object,
  method?: string | symbol,
): Subscription {
  prepare(source, target);
  if (!methodOf(source, method ?? 'emit')) hide(source, method ?? 'emit', emit);
  return pipe(
    source,
    target,
    method === undefined || methodOf(target, method) ? {} : { emitMethod: method },
  );
}

export function unifyObjects(first: object, second: object): void {
  prepare(first, second);
  unify(first, second);
}

export function objectHasListeners(emitter: object, ...name: [EventName?]): boolean {
  assertIsValue(emitter);
  const target = Object(emitter) as object;
  return name.length > 0 ? countOf(target, name[0]) > 0 : channelsOf(findStore(target)).length > 0;
}
