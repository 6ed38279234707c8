import type { EventName } from '@eventable-kit/core';
import {
  assertBoolean,
  assertFunction,
  assertOptions,
  callMethod,
  describe,
  failCall,
  followPromise,
  isAsyncFunction,
  isPromise,
  refuse,
  wrapFunction,
  type Method,
  type Report,
} from '@eventable-kit/core/internal';
import { isUnhandledError, isThenable } from '@eventable-kit/utils/internal';
import { declare } from './declarations';
import { assertCanEmit } from './emitter-check';
import { assertName } from './names';
import { assertMethod, defineDecorator, type Placement } from './placement';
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
  return defineDecorator('Emits', (placement) => {
    assertMethod(placement);
    declare(placement, 'emits', [name]);
    const wrap = (method: Method): Method => wrapInEmits(placement, method, name, options);
    return placement.replace({ value: wrapFunction(placement.functions.value!, wrap) });
  });
}

function wrapInEmits(
  placement: Placement,
  method: Method,
  name: EventName,
  options: EmitsOptions<EventName, EventName, PayloadMaker | undefined>,
): Method {
  const { before, error: errorName, payload, await: awaits = true } = options;
  const isAsync = isAsyncFunction(method);

  function emitResult(emitter: object, result: unknown, args: unknown[]): void {
    const emitted: unknown = payload ? payload.call(emitter, result, ...args) : [result];
    if (!Array.isArray(emitted)) refusePayload(placement, emitted);
    callMethod(emitter, 'emit', name, ...(emitted as unknown[]));
  }

  function callAndEmit(emitter: object, args: unknown[]): unknown {
    const report: Report = (failed, outcome) => {
      if (!failed) emitResult(emitter, outcome, args);
      else if (errorName !== undefined) emitFailure(emitter, errorName, outcome);
    };

    if (before !== undefined) callMethod(emitter, 'emit', before, ...args);
    let result: unknown;
    try {
      result = method.apply(emitter, args);
    } catch (error) {
      report(true, error);
      throw error;
    }
    if (awaits && isThenable(result)) return followThenable(emitter, result, report);
    report(false, result);
    return result;
  }

  return {
    emitting(this: unknown, ...args: unknown[]): unknown {
      assertCanEmit(placement, this);
      try {
        return callAndEmit(this, args);
      } catch (error) {
        return failCall(isAsync, error);
      }
    },
  }.emitting;
}

/** Unlike `observe`, `@Emits` awaits any thenable, which runs a lazy one such as a query builder. */
function followThenable(emitter: object, thenable: PromiseLike<unknown>, report: Report): unknown {
  if (isPromise(thenable)) return followPromise(thenable, report, emitter);
  return thenable.then(
    (value) => {
      report(false, value);
      return value;
    },
    (error) => {
      report(true, error);
      throw error;
    },
  );
}

/** The caller is about to get the error, so an `error` event with no listener need not throw it. */
function emitFailure(emitter: object, name: EventName, error: unknown): void {
  try {
    callMethod(emitter, 'emit', name, error);
  } catch (thrown) {
    if (!isUnhandledError(thrown, error)) throw thrown;
  }
}

function refusePayload({ member }: Placement, payload: unknown): never {
  refuse(
    'ERR_INVALID_ARG_TYPE',
    `The payload of ${String(member)} is ${describe(payload)}. Have the payload option return ` +
      'an array of arguments, such as [result].',
  );
}
