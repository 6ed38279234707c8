// Whether an event is worth raising. What wraps a member asks before it does any work for one.
import type { Observation, Phase } from '../engine/accelerators';
import type { Channel } from '../engine/channel';
import { openHandle, STATE, type Holder } from '../engine/handle';
import { hasListenersElsewhere } from '../engine/elsewhere';
import { findStore } from '../engine/state';
import type { Listener } from '../types/events';
import { listenersFor } from './deliver';
import { isPlainEmit, ownMethod } from './own';

export type Members = Holder & Partial<Record<PropertyKey, unknown>>;

type Teller = (self: Members | undefined, phase: Phase) => Listener | undefined;

/** Whether an emit might reach anyone. Another `emit` than the engine's may do anything with it. */
export function mayBeHeard(emitter: object, name: unknown): unknown {
  const emit = ownMethod(emitter, 'emit', undefined);
  const relay = findStore(emitter)?.relay;
  return (
    (emit && !isPlainEmit(emit)) ||
    listenersFor(emitter, name)[0] ||
    (relay && relay.takes?.(name) !== false)
  );
}

/**
 * Gives the question that an observed method asks at each call: what tells an object's listeners of
 * a phase? That is nothing if there are none, the one function that calls them all if there is one,
 * and else the general `emit`. It calls no helper, since Firefox would inline none ("observed call").
 */
export function tellerOf(observation: Observation): Teller {
  const { key, emitKey, plainEmit } = observation;
  return (self, { name, emit }) => {
    if (self === undefined || self === null || self[emitKey] !== plainEmit) return emit;
    const handle = self[STATE];
    if (typeof handle !== 'object') return hasListenersElsewhere(self, handle) ? emit : undefined;
    const state = openHandle(handle);
    if (state === undefined || state.direct !== self) return emit;
    let channel: Channel | undefined = state;
    while (channel !== undefined && channel.name !== name) channel = channel.next;
    channel ??= state.overflow?.channels[name];
    if (channel === undefined) return undefined;
    return self[key] === observation.wrapper ? (channel.run ?? emit) : emit;
  };
}
