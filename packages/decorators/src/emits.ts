import type { EventName, Listener } from '@eventable-kit/core';
import { assertFunction, assertOptions, assertType, emitOwn } from '@eventable-kit/core/internal';
import { isComplaint } from '@eventable-kit/utils/internal';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { assertMethod, defineDecorator, type Site } from './site';
import type { EmitsDecorator, PayloadMaker } from './types';
import { passFor } from './wrap-member';

/** The options of `@Emits`. */
export interface EmitsOptions<Before = EventName, Failed = EventName, Payload = PayloadMaker> {
  /** An event to emit first, with the method's arguments. */
  before?: Before;
  /** An event to emit with the error when the method throws or rejects. */
  error?: Failed;
  /** Gives the arguments to emit, from `(result, ...args)`. */
  payload?: Payload;
}

/**
 * Emits the method's result once it returns or its promise resolves. The caller gets the result, or
 * the error, unchanged.
 *
 * @example
 * ```ts
 * class Store extends EventEmitter<{ saved: [id: number]; failed: [error: unknown] }> {
 *   @Emits('saved', { error: 'failed' })
 *   async save(): Promise<number> {}
 * }
 * ```
 */
export function Emits<
  const Name extends EventName,
  const Before extends EventName = never,
  const Failed extends EventName = never,
  Payload extends PayloadMaker = PayloadMaker,
>(
  name: Name,
  options: EmitsOptions<Before, Failed, Payload> & { payload: unknown },
): EmitsDecorator<Name, NoInfer<Before>, NoInfer<Failed>, Payload>;
export function Emits<
  const Name extends EventName,
  const Before extends EventName = never,
  const Failed extends EventName = never,
>(
  name: Name,
  options?: EmitsOptions<Before, Failed, undefined>,
): EmitsDecorator<Name, NoInfer<Before>, NoInfer<Failed>, undefined>;
export function Emits(
  name: EventName,
  options: EmitsOptions<EventName, EventName, PayloadMaker | undefined> = {},
): unknown {
  assertName(name, 'name for @Emits(…)');
  assertOptions(options, { before: assertName, error: assertName, payload: assertFunction });
  return defineDecorator('Emits', (site) => {
    assertMethod(site);
    declare(site, 'emits', [name]);
    const method = site.parts.value!;
    return site.replace({ value: passFor(method, emitting(site, method, name, { ...options })) });
  });
}

function emitting(
  site: Site,
  method: Listener,
  name: EventName,
  options: EmitsOptions<EventName, EventName, PayloadMaker | undefined>,
): Listener {
  const { before, error: errorName, payload } = options;
  return function (this: unknown, ...args: unknown[]): unknown {
    assertCanEmit(site, this);
    const succeed = (result: unknown): unknown => {
      const emitted = payload ? payload.call(this, result, ...args) : [result];
      assertType(
        Array.isArray(emitted),
        emitted,
        `payload of ${String(site.member)}`,
        'an array of arguments',
      );
      emitOwn(this, name, ...(emitted as unknown[]));
      return result;
    };
    const fail = (error: unknown): never => {
      if (errorName !== undefined) report(this, errorName, error);
      throw error;
    };

    if (before !== undefined) emitOwn(this, before, ...args);
    let result: unknown;
    try {
      result = method.apply(this, args);
    } catch (error) {
      fail(error);
    }
    // The caller gets the derived promise. Were it the original, a rejection would count as handled.
    const then = (result as Partial<PromiseLike<unknown>> | undefined)?.then;
    return typeof then === 'function' ? then.call(result, succeed, fail) : succeed(result);
  };
}

/** The caller is about to get the error, so an `error` event with no listener need not throw it. */
function report(emitter: object, name: EventName, error: unknown): void {
  try {
    emitOwn(emitter, name, error);
  } catch (thrown) {
    if (!isComplaint(thrown, error)) throw thrown;
  }
}
