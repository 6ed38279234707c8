// Whether an event is worth emitting. What wraps a member asks this before it does any work for one.
import type { Method } from '../basics/functions';
import type { Members } from '../basics/members';
import type { Observation, Phase } from '../engine/accelerators';
import type { Channel } from '../engine/channel';
import { HANDLE, openHandle, type HandleHolder } from '../engine/handle';
import { findStore } from '../engine/state';
import { hasUnseenListeners } from '../engine/unseen';
import { listenersFor } from './listeners-for';
import { isPlainEmit, emitterMethod } from './overrides';

/** Whether an emit might reach anyone. */
export function mayBeHeard(emitter: object, name: unknown): boolean {
  // An overridden or foreign `emit` may do anything with the event.
  const emit = emitterMethod(emitter, 'emit', undefined);
  if (emit && !isPlainEmit(emit)) return true;
  if (listenersFor(emitter, name).length > 0) return true;
  return findStore(emitter)?.router?.takes(name) ?? false;
}

/** Gives the function to call, with the emitter as `this`, to emit a phase. It gives none if nobody would hear. */
export type EmitIfHeard = (emitter: unknown, phase: Phase) => Method | undefined;

/**
 * An observed method asks twice in each call how to emit an event. If nobody listens, the answer is
 * nothing. If the channel has one function that calls all its listeners, it is that. In every other
 * case it is the phase's `emit`. `compile/observer.ts` has a generated twin of this function.
 */
export function emitIfHeardFor({ emitKey, plainEmit }: Observation): EmitIfHeard {
  return (value, { name, emit }) => {
    const emitter = value as (HandleHolder & Members) | null;
    if (emitter === null || emitter[emitKey] !== plainEmit) return emit;
    const handle = emitter[HANDLE];
    if (typeof handle !== 'object') return hasUnseenListeners(emitter) ? emit : undefined;
    const state = openHandle(handle);
    if (state === undefined || state.direct !== emitter) return emit;
    // This is a twin of `lookUp`. Calling that makes the "observed call" benchmark over a quarter
    // slower on Bun.
    let channel: Channel | undefined = state;
    while (channel !== undefined && channel.name !== name) channel = channel.next;
    channel ??= state.overflow?.channels[name];
    return channel === undefined ? undefined : (channel.run ?? emit);
  };
}
