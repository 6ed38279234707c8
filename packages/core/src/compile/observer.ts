import type { Observation } from '../engine/accelerators';
import { openHandle, STATE } from '../engine/handle';
import { hasListenersElsewhere } from '../engine/elsewhere';
import { lookUp } from '../engine/table';
import { follow } from '../observers/method';
import type { Listener } from '../types/events';
import { isPromise } from '../wrap/promise';
import { evaluate } from './evaluate';

/**
 * The wrapper of one observed method, step for step the general one. The JIT learns for each place in
 * the source, so a shared one that meets many classes learns nothing ("observed, 12 classes"). It
 * spreads its arguments, which on V8 beats choosing a call by their count. Names stay values.
 */
export function compileObserver(observation: Observation, beneath: Listener): Listener | undefined {
  const { key, emitKey: keyOfEmit, plainEmit: usualEmit } = observation;
  const wrapperOf = (): unknown => observation.wrapper;
  const parts = {
    observation,
    beneath,
    key,
    keyOfEmit,
    usualEmit,
    wrapperOf,
    STATE,
    open: openHandle,
    lookUp,
    hasListenersElsewhere,
    isPromise,
    follow,
  };
  const factory = evaluate<(...parts: unknown[]) => Listener>(
    Object.keys(parts),
    `const tellerOf = ({ name, emit }) => (self) => {
      if (self === undefined || self === null || self[keyOfEmit] !== usualEmit) return emit;
      const handle = self[STATE];
      if (typeof handle !== 'object') return hasListenersElsewhere(self, handle) ? emit : undefined;
      const state = open(handle);
      if (state === undefined || state.direct !== self) return emit;
      const channel = lookUp(state, name);
      if (channel === undefined) return undefined;
      return channel.run !== undefined && self[key] === wrapperOf() ? channel.run : emit;
    };
    const before = tellerOf(observation.before);
    const after = tellerOf(observation.after);
    return {
      observed(...args) {
        before(this)?.apply(this, args);
        let result;
        try {
          result = beneath.apply(this, args);
        } catch (error) {
          observation.error.emit.call(this, error, ...args);
          throw error;
        }
        if (typeof result === 'object' && isPromise(result)) return follow(observation, this, result, ...args);
        after(this)?.call(this, result, ...args);
        return result;
      },
    }.observed;`,
  );
  return factory?.(...Object.values(parts));
}
