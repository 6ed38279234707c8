import type { EventName } from '@eventable-kit/core';
import { isObject, withoutIndex, type Method } from '@eventable-kit/core/internal';
import type { Subscription } from '@eventable-kit/utils';
import { foreignMethod, Scope } from '@eventable-kit/utils/internal';
import { hide } from '../shared/emitters';
import { assertIsObject } from '../shared/guards';
import { objectHasListeners, pipeObjects } from '../shared/plain-objects';
import { methods } from './eventable';
import { assertSupported, removeAllListeners } from './methods';
import type { AsyncOptions, Selector } from './types';

const borrow = (name: string): Method => Reflect.get(methods, name) as Method;

/** Removes all of an emitter's listeners, or one event's. */
export function allOff<Emitter extends object>(emitter: Emitter, name?: Selector): Emitter {
  assertIsObject(emitter);
  return removeAllListeners.call(emitter, name) as Emitter;
}

/** Whether an emitter has listeners, at all or for one event. */
export function hasListeners(emitter: object, name?: EventName | null): boolean {
  return name === undefined || name === null
    ? objectHasListeners(emitter)
    : objectHasListeners(emitter, name);
}

/** Passes each `emit` of the source on to the target. */
export function pipe(source: object, target: object, emitMethodName?: string): Subscription {
  return pipeObjects(borrow('emit'), source, target, emitMethodName);
}

/** The targets of each source that `pipeAsync` was given. */
const asyncTargets = new WeakMap<object, object[]>();

/** Passes each `emitAsync` of the source on to the target. A source keeps its first pipe's options. */
export function pipeAsync(source: object, target: object, options?: AsyncOptions): Subscription;
export function pipeAsync(
  source: object,
  target: object,
  methodName?: string,
  options?: AsyncOptions,
): Subscription;
export function pipeAsync(
  source: object,
  target: object,
  third?: string | AsyncOptions,
  fourth?: AsyncOptions,
): Subscription {
  assertIsObject(source);
  assertIsObject(target);
  const [name = 'emitAsync', options] = isObject(third) ? [undefined, third] : [third, fourth];
  assertSupported(options);
  if (!asyncTargets.has(source)) hide(source, name, forwarder(source, name, options ?? {}));
  asyncTargets.set(source, [...(asyncTargets.get(source) ?? []), target]);

  const scope = new Scope(source);
  return scope.open(() =>
    scope.defer(() => {
      const targets = asyncTargets.get(source)!;
      asyncTargets.set(source, withoutIndex(targets, targets.indexOf(target)));
    }),
  );
}

function forwarder(source: object, name: string, { asyncMode, resultMode }: AsyncOptions): Method {
  const emitAsync = borrow('emitAsync');
  return async function (this: object, ...args: unknown[]): Promise<unknown> {
    const onward = asyncTargets
      .get(source)!
      .map((target) => foreignMethod(target, name, 'emitAsync') ?? emitAsync.bind(target));
    const results: unknown[] = [];
    for (const send of [emitAsync.bind(this), ...onward])
      results.push(asyncMode === 'parallel' ? send(...args) : await send(...args));
    const settled = await Promise.all(results);
    if (resultMode === 'collect') return settled;
    return resultMode === 'first' ? settled.find((result) => result !== undefined) : settled[0];
  };
}
