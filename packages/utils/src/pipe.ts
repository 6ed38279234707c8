import type { DefaultEvents, ListenableName } from '@eventable-kit/core';
import { identityOf, profileOf } from '@eventable-kit/core/internal';
import {
  assertObject,
  assertOptions,
  assertSignal,
  assertType,
  describe,
  isObject,
  isPropertyName,
  type Guard,
} from '@eventable-kit/core/support';
import { assertEvents, attach, toEventSet } from './routing/attach';
import type { Pipe } from './routing/links';
import { openRouter } from './routing/router';
import {
  isEventTarget,
  kindOf,
  methodOf,
  refuseEmitter,
  type EmitterKind,
} from './support/foreign';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `pipe()`. */
export interface PipeOptions<Events = DefaultEvents> extends SignalOptions {
  /** The method to use in place of `emit`, on whichever of the two emitters has it. */
  emitMethod?: string | symbol | undefined;
  /** The only events to pass on. An `EventTarget` source needs them. */
  events?: OneOrMore<ListenableName<Events>> | undefined;
}

const assertMethodKey: Guard = (key, label) => {
  assertType(isPropertyName(key), key, label, "a method's name");
};

/**
 * Emits each of the source's events on the target too, after the source's own listeners. Pipes are
 * transitive, and one emission reaches each emitter once, so cycles and diamonds are safe.
 *
 * @example
 * const connection = pipe(player, log, { events: ['play'] });
 * connection.close();
 */
export function pipe<Events = DefaultEvents>(
  source: AnyEmitter<Events>,
  target: object,
  options?: string | symbol | NoInfer<PipeOptions<Events>>,
): Subscription;
export function pipe(
  source: object,
  target: object,
  given: string | symbol | PipeOptions = {},
): Subscription {
  const options = isObject(given) ? given : { emitMethod: given };
  assertOptions(options, {
    emitMethod: assertMethodKey,
    events: assertEvents,
    signal: assertSignal,
  });
  const { emitMethod, events, signal } = options;
  const kind = sourceKind(source, target, options);
  const link = pipeTo(target, emitMethod, events);

  const tapped = emitMethod !== undefined && methodOf(source, emitMethod) ? emitMethod : undefined;
  if (emitMethod !== undefined && tapped === undefined && link.method !== emitMethod) {
    refuseEmitter(
      source,
      `and its target have no ${describe(emitMethod)} method`,
      'Check the emitMethod',
    );
  }
  const scope = new Scope();
  scope.watch(signal);
  return scope.open(() => attach(scope, source, kind, link, tapped));
}

function sourceKind(
  source: object,
  target: object,
  { emitMethod, events }: PipeOptions,
): EmitterKind {
  assertObject(source, 'source');
  const emits = methodOf(source, emitMethod ?? 'emit', 'emit');
  // Piping an eventable element to itself can only mean its DOM events.
  if (isEventTarget(source) && source === target && events !== undefined) return 'dom';
  if (profileOf(source)) return 'native';
  return emits ? 'foreign' : kindOf(source, 'source');
}

/** Describes a pipe into `target`, and refuses a target that cannot emit. */
export function pipeTo(target: object, emitMethod?: PropertyKey, events?: unknown): Pipe {
  assertObject(target, 'target');
  const profile = profileOf(target);
  const usual = profile?.names ? profile.names.emit : 'emit';
  const method = [emitMethod, usual].find((key) => key !== undefined && methodOf(target, key));
  if (!profile && method === undefined) {
    refuseEmitter(
      target,
      'has no emit method',
      'Call eventable() on it, or name its method with emitMethod',
    );
  }
  return {
    target,
    method,
    permanent: false,
    place: undefined,
    openRouter,
    events: toEventSet(events),
    identity: profile && identityOf(target),
    opaque: !profile || !!profile.dialect || (method !== undefined && method !== usual),
  };
}
