import type { EventName, Listener } from '@eventable-kit/core';
import { callMethod } from '@eventable-kit/core/internal';
import {
  assertBoolean,
  assertFunction,
  assertOptions,
  assertType,
  followPromise,
  isPromise,
  wrapFunction,
} from '@eventable-kit/core/support';
import { isComplaint, isThenable } from '@eventable-kit/utils/internal';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { assertMethod, defineDecorator, type Site } from './site';
import type { EmitsDecorator, PayloadMaker } from './types';

/** The options of `@Emits`. */
export interface EmitsOptions<
  Before = EventName,
  Failed = EventName,
  Payload = PayloadMaker,
  Awaits = boolean,
> {
  /** An event to emit first, with the method's arguments. */
  before?: Before;
  /** An event to emit with the error when the method throws or rejects. */
  error?: Failed;
  /** Gives the arguments to emit, from `(result, ...args)`. */
  payload?: Payload;
  /** With `false`, a promise or another thenable is emitted at once, and returned untouched. */
  await?: Awaits;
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
  const Awaits extends boolean = true,
>(
  name: Name,
  options: EmitsOptions<Before, Failed, Payload, Awaits> & { payload: unknown },
): EmitsDecorator<Name, NoInfer<Before>, NoInfer<Failed>, Payload, NoInfer<Awaits>>;
export function Emits<
  const Name extends EventName,
  const Before extends EventName = never,
  const Failed extends EventName = never,
  const Awaits extends boolean = true,
>(
  name: Name,
  options?: EmitsOptions<Before, Failed, undefined, Awaits>,
): EmitsDecorator<Name, NoInfer<Before>, NoInfer<Failed>, undefined, NoInfer<Awaits>>;
export function Emits(
  name: EventName,
  options: EmitsOptions<EventName, EventName, PayloadMaker | undefined> = {},
): unknown {
  assertName(name, 'name for @Emits(…)');
  assertOptions(options, {
    before: assertName,
    error: assertName,
    payload: assertFunction,
    await: assertBoolean,
  });
  return defineDecorator('Emits', (site) => {
    assertMethod(site);
    declare(site, 'emits', [name]);
    const value = wrapFunction(site.parts.value!, (method) =>
      emitting(site, method, name, options),
    );
    return site.replace({ value });
  });
}

function emitting(
  site: Site,
  method: Listener,
  name: EventName,
  options: EmitsOptions<EventName, EventName, PayloadMaker | undefined>,
): Listener {
  const { before, error: errorName, payload, await: awaits = true } = options;
  return {
    emitting(this: unknown, ...args: unknown[]): unknown {
      assertCanEmit(site, this);
      const succeed = (result: unknown): void => {
        const emitted = payload ? payload.call(this, result, ...args) : [result];
        assertType(
          Array.isArray(emitted),
          emitted,
          `payload of ${String(site.member)}`,
          'an array of arguments',
        );
        callMethod(this, 'emit', name, ...(emitted as unknown[]));
      };
      const fail = (error: unknown): void => {
        if (errorName !== undefined) report(this, errorName, error);
      };

      if (before !== undefined) callMethod(this, 'emit', before, ...args);
      let result: unknown;
      try {
        result = method.apply(this, args);
      } catch (error) {
        fail(error);
        throw error;
      }
      if (awaits && isThenable(result)) {
        if (isPromise(result))
          return followPromise(result, (failed, outcome) => (failed ? fail : succeed)(outcome));
        return result.then(
          (value) => {
            succeed(value);
            return value;
          },
          (error) => {
            fail(error);
            throw error;
          },
        );
      }
      succeed(result);
      return result;
    },
  }.emitting;
}

/** The caller is about to get the error, so an `error` event with no listener need not throw it. */
function report(emitter: object, name: EventName, error: unknown): void {
  try {
    callMethod(emitter, 'emit', name, error);
  } catch (thrown) {
    if (!isComplaint(thrown, error)) throw thrown;
  }
}
