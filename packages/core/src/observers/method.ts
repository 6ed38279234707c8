// The wrapper that emits `before:`, `after:` and `error:` around a method.
import { isAsyncFunction, type Method } from '../basics/functions';
import { peek, peekOwn, type Members } from '../basics/members';
import { intern, isObject } from '../basics/values';
import { accelerators, type Observation, type Phase } from '../engine/accelerators';
import { emit as engineEmit } from '../methods/emit';
import { emitIfHeardFor } from '../methods/hearing';
import { isPlainEmit } from '../methods/overrides';
import { failCall } from '../promises/fail';
import { followPromise, type Report } from '../promises/follow';
import { isPromise } from '../promises/identify';
import { plannedValue } from '../wrap/changes';
import type { PermanentLayer } from '../wrap/permanent';
import { planPermanentLayer, type Plan } from '../wrap/plan';
import { outermostLayer } from '../wrap/layers';
import type { Site } from '../wrap/site';
import { emitterFinder } from './owner';

export function planObservedMethod(
  plan: Plan,
  site: Site,
  key: string,
  method: Method,
  emitKey: PropertyKey,
): void {
  const { holder } = site;
  const role = `observe ${key}`;
  const newEmit = plannedValue(plan.changes, holder, emitKey);
  const isObserved = method === peekOwn(holder, key) && hasObserverOutermost(method, holder, role);
  if (isObserved && !newEmit) return;

  const emit = (newEmit ?? peek(holder, emitKey)) as Method | undefined;
  const isAsync = isAsyncFunction(method);
  // A class has many objects to repay generated code of its own. A single object has not. It is made
  // here, since `wrap` runs again for each instance that is hooked.
  const generated = site.isPrototype && accelerators.observer?.();
  const wrap = (beneath: Method, layer: PermanentLayer): Method => {
    const observation: Observation = {
      emitKey,
      // No object's `emit` is `null`, so an overridden or foreign one is always called.
      plainEmit: emit === undefined || isPlainEmit(emit) ? emit : null,
      emitterFor: emitterFinder(site, layer),
      isAsync,
      before: createPhase(`before:${key}`, emitKey),
      after: createPhase(`after:${key}`, emitKey),
      error: createPhase(`error:${key}`, emitKey),
    };
    return (generated || wrapInObserver)(observation, beneath);
  };
  planPermanentLayer(plan, site, key, method, { role, kind: 'observer', wrap });
}

function hasObserverOutermost(method: Method, holder: object, role: string): boolean {
  const layer = outermostLayer(method);
  return layer?.role === role && (layer as PermanentLayer).holder === holder;
}

function createPhase(text: string, emitKey: PropertyKey): Phase {
  const name = intern(text);
  function emitPhase(this: unknown, ...args: unknown[]): void {
    if (!isObject(this)) return;
    const emit = (this as Members)[emitKey];
    (typeof emit === 'function' ? emit : engineEmit).call(this, name, ...args);
  }
  return { name, emit: emitPhase };
}

/** `compile/observer.ts` has a generated twin of this wrapper. */
function wrapInObserver(observation: Observation, beneath: Method): Method {
  const { emitterFor, before, after, error: failure } = observation;
  const emitIfHeard = emitIfHeardFor(observation);
  return {
    observed(this: unknown, ...args: unknown[]): unknown {
      const emitter = emitterFor(this);
      if (emitter === undefined) return beneath.apply(this, args);

      try {
        emitIfHeard(emitter, before)?.apply(emitter, args);
      } catch (error) {
        return failCall(observation.isAsync, error);
      }
      let result: unknown;
      try {
        result = beneath.apply(this, args);
      } catch (error) {
        failure.emit.call(emitter, error, ...args);
        throw error;
      }
      if (typeof result === 'object' && isPromise(result)) {
        return reportWhenSettled(observation, emitter, result, ...args);
      }
      const emitAfter = emitIfHeard(emitter, after);
      if (emitAfter === undefined) return result;
      // In Firefox and Bun, a spread here makes the whole call three times as slow (the "observed call"
      // benchmark). So the usual counts of arguments get plain calls.
      if (args.length === 1) emitAfter.call(emitter, result, args[0]);
      else if (args.length === 2) emitAfter.call(emitter, result, args[0], args[1]);
      else if (args.length === 0) emitAfter.call(emitter, result);
      else emitAfter.call(emitter, result, ...args);
      return result;
    },
  }.observed;
}

/**
 * Ends a call that gave a promise. If this closure were in the wrapper, every call would allocate room
 * for the variables that it uses.
 */
export function reportWhenSettled(
  { after, error }: Observation,
  emitter: unknown,
  promise: Promise<unknown>,
  ...args: unknown[]
): unknown {
  const report: Report = (failed, outcome) => {
    const phase = failed ? error : after;
    phase.emit.call(emitter, outcome, ...args);
  };
  return followPromise(promise, report, Object(emitter) as object);
}
