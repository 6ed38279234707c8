import type { DefaultEvents, EventsOf, ListenableName } from '@eventable-kit/core';
import { profileOf } from '@eventable-kit/core/internal';
import {
  assertObject,
  assertOptions,
  assertSignal,
  describe,
  isObject,
  isPropertyName,
  refuseType,
} from '@eventable-kit/core/support';
import type { ClashingNames, NoClashIn, PipedNames } from './fitting';
import { attach } from './routing/attach';
import { createPipe } from './routing/create-pipe';
import { emitterKindOf, refuseEmitter, type EmitterKind } from './support/emitter-kind';
import { hasMethod, isEventTarget } from './support/foreign';
import { assertEventNames } from './support/names';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `pipe()`. */
export interface PipeOptions<
  Events = DefaultEvents,
  Taken = ListenableName<Events>,
  Method = string | symbol,
> extends SignalOptions {
  /** The method to use in place of `emit`, on whichever of the two emitters has it. */
  emitMethod?: Method | undefined;
  /** The only events to pass on. An `EventTarget` source needs them. */
  events?: OneOrMore<Taken> | undefined;
}

function assertMethodKey(key: unknown, label: string): void {
  if (!isPropertyName(key)) refuseType(key, label, "a method's name");
}

/**
 * Emits each of the source's events on the target too, after the source's own listeners. Pipes are
 * transitive, and one emission reaches each emitter once, so cycles and diamonds are safe. The
 * compiler refuses two maps that give one name arguments which fit in neither direction.
 *
 * @example
 * const connection = pipe(player, log, { events: ['play'] });
 * connection.close();
 */
export function pipe<
  Events = DefaultEvents,
  Target extends object = object,
  Taken extends ListenableName<Events> = ListenableName<Events>,
  Method extends string | symbol = string | symbol,
>(
  source: AnyEmitter<Events>,
  target: Target &
    NoInfer<NoClashIn<ClashingNames<Events, EventsOf<Target>, PipedNames<Taken, Method>>>>,
  options?: Method | PipeOptions<NoInfer<Events>, Taken, Method>,
): Subscription;
export function pipe(
  source: object,
  target: object,
  given: string | symbol | PipeOptions = {},
): Subscription {
  const options = isObject(given) ? given : { emitMethod: given };
  assertOptions(options, {
    emitMethod: assertMethodKey,
    events: assertEventNames,
    signal: assertSignal,
  });
  const { emitMethod, events, signal } = options;
  const kind = sourceKind(source, target, options);
  const link = createPipe(target, emitMethod, events);

  const isOnSource = emitMethod !== undefined && hasMethod(source, emitMethod);
  if (emitMethod !== undefined && !isOnSource && link.method !== emitMethod) {
    refuseEmitter(
      source,
      `and its target have no ${describe(emitMethod)} method`,
      'Check the spelling of emitMethod, or leave it out if both have emit',
    );
  }
  const scope = new Scope();
  scope.onAbort(signal);
  return scope.open(() => attach(scope, source, kind, link, isOnSource ? emitMethod : undefined));
}

/** A source needs no `on`. Any object with an emitting method can be tapped as a foreign emitter. */
function sourceKind(
  source: object,
  target: object,
  { emitMethod = 'emit', events }: PipeOptions,
): EmitterKind {
  assertObject(source, 'source');
  // Piping an eventable element to itself can only mean its DOM events.
  if (isEventTarget(source) && source === target && events !== undefined) return 'dom';
  if (profileOf(source)) return 'native';
  return hasMethod(source, emitMethod, 'emit') ? 'foreign' : emitterKindOf(source, 'source');
}
