import type { DefaultEvents, EventsOf, ListenableName } from '@eventable-kit/core';
import {
  assertBoolean,
  assertObject,
  assertOptions,
  assertSignal,
  describe,
  isObject,
  isPropertyName,
  profileOf,
  refuseType,
} from '@eventable-kit/core/internal';
import type {
  AnyText,
  ClashingNewNames,
  KeysCheck,
  NewNames,
  NoClashIn,
  PipedNames,
} from './fitting';
import { attach } from './routing/attach';
import { createPipe } from './routing/create-pipe';
import { assertPrefix, assertRename, createRenaming } from './routing/renaming';
import { emitterKindOf, refuseEmitter, type EmitterKind } from './support/emitter-kind';
import { dispatchesDomEvents, hasMethod, isEventTarget } from './support/foreign';
import { assertNamesOrPatterns } from './support/names';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `pipe()`. */
export interface PipeOptions<
  Events = DefaultEvents,
  Taken = ListenableName<Events>,
  Method = string | symbol,
  Rename = NewNames<ListenableName<Events>>,
  Prefix = string,
> extends SignalOptions {
  /** The only events to pass on, by the source's names or by RegExp. An `EventTarget` source needs the names. */
  events?: OneOrMore<Taken | RegExp> | undefined;
  /** New names for some events, such as `{ end: 'disconnected' }`. */
  rename?: Rename | undefined;
  /** Goes before each name that `rename` leaves, unless that is a symbol. */
  prefix?: Prefix | undefined;
  /** Adds a listener to a foreign source for each of `events`, as a stream needs in order to flow. */
  listen?: boolean | undefined;
  /** The method to use in place of `emit`, on whichever of the two emitters has it. */
  emitMethod?: Method | undefined;
}

function assertMethodKey(key: unknown, label: string): void {
  if (!isPropertyName(key)) refuseType(key, label, "a method's name");
}

const optionGuards = {
  events: assertNamesOrPatterns,
  rename: assertRename,
  prefix: assertPrefix,
  listen: assertBoolean,
  emitMethod: assertMethodKey,
  signal: assertSignal,
};

/**
 * Emits each of the source's events on the target too, after the source's own listeners. An event travels
 * on through further pipes, and reaches each emitter once under each name, so cycles and diamonds are
 * safe. The compiler refuses two maps that give one name arguments which fit in neither direction.
 *
 * @example
 * const connection = pipe(player, app, { prefix: 'player:' });
 * connection.close();
 *
 * @example
 * pipe(stream, owner, { events: ['data', 'end'], rename: { end: 'done' }, listen: true });
 */
export function pipe<
  Events = DefaultEvents,
  Target extends object = object,
  Taken extends ListenableName<Events> | RegExp = ListenableName<Events>,
  Method extends string | symbol = string | symbol,
  const Rename extends NewNames = Record<never, never>,
  Prefix extends string = '',
>(
  source: AnyEmitter<Events>,
  target: Target &
    NoInfer<
      NoClashIn<
        ClashingNewNames<Events, EventsOf<Target>, PipedNames<Taken, Method>, Rename, Prefix>
      >
    >,
  options?:
    | Method
    | PipeOptions<
        NoInfer<Events>,
        Taken,
        Method,
        Rename & KeysCheck<Rename, NoInfer<Events>>,
        Prefix | AnyText
      >,
): Subscription;
export function pipe(
  source: object,
  target: object,
  given: string | symbol | PipeOptions = {},
): Subscription {
  const options = isObject(given) ? given : { emitMethod: given };
  assertOptions(options, optionGuards, 'events');
  const { emitMethod, events, rename, prefix, listen, signal } = options;
  if (listen && events === undefined) {
    refuseType(
      events,
      'events',
      "the names to listen for, as in { events: ['data'], listen: true }",
    );
  }
  const kind = sourceKind(source, target, options);
  const link = createPipe(target, emitMethod, events, createRenaming(rename, prefix));

  const isOnSource = emitMethod !== undefined && hasMethod(source, emitMethod);
  if (emitMethod !== undefined && !isOnSource && link.method !== emitMethod) {
    refuseEmitter(
      source,
      `and its target have no ${describe(emitMethod)} method`,
      'Check the spelling of emitMethod, or leave it out if both have emit',
    );
  }
  const attachOptions = { listen, emitMethod: isOnSource ? emitMethod : undefined };
  const scope = new Scope(source);
  scope.onAbort(signal);
  return scope.open(() => {
    attach(scope, source, kind, link, attachOptions);
    // An eventable `EventTarget` has DOM events besides its emits, and only a listener hears those.
    if (listen && kind === 'native' && dispatchesDomEvents(source)) {
      attach(scope, source, 'dom', { ...link, place: undefined }, attachOptions);
    }
  });
}

/** Unless the pipe is to listen, a source needs no `on`. Any object with an emitting method will do. */
function sourceKind(
  source: object,
  target: object,
  { emitMethod = 'emit', events, listen }: PipeOptions,
): EmitterKind {
  assertObject(source, 'source');
  // Piping an eventable element to itself can only mean its DOM events.
  if (isEventTarget(source) && source === target && events !== undefined) return 'dom';
  if (profileOf(source)) return 'native';
  const canBeWrapped = !listen && hasMethod(source, emitMethod, 'emit');
  return canBeWrapped ? 'foreign' : emitterKindOf(source, 'source');
}
