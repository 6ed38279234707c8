import { accelerators, type Observation, type Phase } from '../engine/accelerators';
import { isObject } from '../errors';
import { peek } from '../members';
import { emit as engineEmit } from '../methods/emit';
import { tellerOf, type Members } from '../methods/hearing';
import { isPlainEmit } from '../methods/own';
import type { Listener } from '../types/events';
import { isOwnCall, type Layer, type Plan } from '../wrap/layers';
import { planWrapper, type Site } from '../wrap/member';
import { plannedValue } from '../wrap/plan';
import { followPromise, isPromise } from '../wrap/promise';

/** Plans the wrapper that emits `before:`, `after:` and `error:` for one method. */
export function planObservedMethod(
  { changes, layers }: Plan,
  site: Site,
  key: string,
  method: Listener,
  emitKey: PropertyKey,
): void {
  const { holder, isPrototype } = site;
  const layer: Layer = { key, tag: 'observe', inherits: true };
  const planned = (plannedValue(changes, holder, emitKey) ?? peek(holder, emitKey)) as
    Listener | undefined;

  const phase = (prefix: string): Phase => {
    // As a key, it becomes the runtime's one copy of its text, and is compared by address.
    const name = Object.keys({ [`${prefix}:${key}`]: key })[0]!;
    function emit(this: unknown, ...args: unknown[]): void {
      // A detached call has no instance. A plain object still hears of it.
      const emitter = (this ?? (isPrototype || holder)) as Members;
      if (!isObject(emitter) || !isOwnCall(emitter, layer, observation.wrapper)) return;
      const own = emitter[emitKey];
      (typeof own === 'function' ? own : engineEmit).call(emitter, name, ...args);
    }
    return { name, emit };
  };
  const observation: Observation = {
    key,
    emitKey,
    plainEmit: planned && (isPlainEmit(planned) ? planned : null),
    before: phase('before'),
    after: phase('after'),
    error: phase('error'),
  };
  observation.wrapper = planWrapper(
    changes,
    site,
    [key],
    method,
    (beneath) => accelerators.observer?.(observation, beneath) ?? observing(observation, beneath),
  );
  layers.push([holder, layer]);
}

/** Reports a call that gave a promise. In the wrapper, a closure would have every call allocate. */
export function follow(
  { after, error }: Observation,
  self: unknown,
  promise: Promise<unknown>,
  ...args: unknown[]
): unknown {
  return followPromise(promise, (failed, outcome) =>
    (failed ? error : after).emit.call(self, outcome, ...args),
  );
}

function observing(observation: Observation, beneath: Listener): Listener {
  const { before, after } = observation;
  const teller = tellerOf(observation);
  return {
    // Its calls are chosen by the count of arguments, for the reason that `runList` gives.
    observed(this: Members | undefined, ...args: unknown[]): unknown {
      teller(this, before)?.apply(this, args);
      let result: unknown;
      try {
        if (args.length === 1) result = beneath.call(this, args[0]);
        else if (args.length === 2) result = beneath.call(this, args[0], args[1]);
        else result = beneath.apply(this, args);
      } catch (error) {
        observation.error.emit.call(this, error, ...args);
        throw error;
      }
      if (typeof result === 'object' && isPromise(result))
        return follow(observation, this, result, ...args);
      const tell = teller(this, after);
      if (tell === undefined) return result;
      if (args.length === 1) tell.call(this, result, args[0]);
      else if (args.length === 2) tell.call(this, result, args[0], args[1]);
      else if (args.length === 0) tell.call(this, result);
      else tell.call(this, result, ...args);
      return result;
    },
  }.observed;
}
