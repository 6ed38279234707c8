// A generated wrapper for one observed method. It is the twin of `wrapInObserver` in
// `observers/method.ts`, with `emitIfHeardFor` from `methods/hearing.ts`. Change them together.
//
// V8 learns which shapes and functions each line of code meets, and learns nothing from a wrapper that
// all classes share (the "observed, 12 classes" benchmark). The method's name stays a value, and is
// never part of the source.
//
// A call that is not reported is passed on with a spread. With `apply` in that rare branch, every call
// is slower on Node 26, by two fifths in the "observed call" benchmark.
import type { WrapInObserver } from '../engine/accelerators';
import { HANDLE, openHandle } from '../engine/handle';
import { lookUp } from '../engine/table';
import { hasUnseenListeners } from '../engine/unseen';
import { reportWhenSettled } from '../observers/method';
import { failCall } from '../promises/fail';
import { isPromise } from '../promises/identify';
import { evaluate } from './evaluate';

const SOURCE = `return (observation, beneath) => {
  const { emitKey, plainEmit, emitterFor } = observation;
  const emitIfHeardFor = ({ name, emit }) => (emitter) => {
    if (emitter === null || emitter[emitKey] !== plainEmit) return emit;
    const handle = emitter[HANDLE];
    if (typeof handle !== 'object') return hasUnseenListeners(emitter) ? emit : undefined;
    const state = openHandle(handle);
    if (state === undefined || state.direct !== emitter) return emit;
    const channel = lookUp(state, name);
    return channel === undefined ? undefined : (channel.run ?? emit);
  };
  const emitBeforeIfHeard = emitIfHeardFor(observation.before);
  const emitAfterIfHeard = emitIfHeardFor(observation.after);

  return {
    observed(...args) {
      const emitter = emitterFor(this);
      if (emitter === undefined) return beneath.call(this, ...args);

      try {
        emitBeforeIfHeard(emitter)?.apply(emitter, args);
      } catch (error) {
        return failCall(observation.isAsync, error);
      }
      let result;
      try {
        result = beneath.apply(this, args);
      } catch (error) {
        observation.error.emit.call(emitter, error, ...args);
        throw error;
      }
      if (typeof result === 'object' && isPromise(result)) {
        return reportWhenSettled(observation, emitter, result, ...args);
      }
      emitAfterIfHeard(emitter)?.call(emitter, result, ...args);
      return result;
    },
  }.observed;
};`;

export function compileObserver(): WrapInObserver | undefined {
  const helpers = {
    HANDLE,
    openHandle,
    lookUp,
    hasUnseenListeners,
    failCall,
    isPromise,
    reportWhenSettled,
  };
  return evaluate<WrapInObserver>(helpers, SOURCE);
}
