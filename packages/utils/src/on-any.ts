import type { DefaultEvents, ListenableName, Listener, Payloads } from '@eventable-kit/core';
import { assertFunction, assertOptions, assertSignal } from '@eventable-kit/core/internal';
import type { HeardEvents, HeardName, IfListed } from './named-events';
import { attach } from './routing/attach';
import { toEventFilter, type AnyListener } from './routing/links';
import { emitterKindOf } from './support/emitter-kind';
import { assertNamesOrPatterns } from './support/names';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { AnyEmitter, OneOrMore } from './types';

/** The options of `onAny()`. */
export interface OnAnyOptions<Events = DefaultEvents> extends SignalOptions {
  /** The only events to hear, by name or by RegExp. An `EventTarget` needs the names. */
  events?: OneOrMore<ListenableName<Events> | RegExp> | undefined;
}

/**
 * Hears every event, after its own listeners. With the parameters `(...[name, value])`, testing the name narrows
 * the value.
 *
 * @example
 * onAny(player, (...[name, value]) => name === 'play' && console.log(value.toUpperCase()));
 */
export function onAny<Events = DefaultEvents>(
  emitter: AnyEmitter<Events> & NoInfer<IfListed<Events>>,
  listener: NoInfer<(...event: HeardEvents<Events>) => unknown>,
  options?: NoInfer<OnAnyOptions<Events>>,
): Subscription;
/**
 * Hears `(name, ...args)` of every event, after the event's own listeners. It only watches: `emit`
 * returns what it would without it, an `error` that nothing else listens to still throws, and what
 * it returns is nobody's result.
 *
 * @example
 * const tracing = onAny(player, (name, ...args) => console.log(name, args));
 */
export function onAny<Events = DefaultEvents, Erased extends never = never>(
  emitter: AnyEmitter<Events>,
  // The compiler takes `Erased` for `any` when it compares overloads. Without it, `Parameters<typeof onAny>` is `never`.
  listener: NoInfer<((name: HeardName<Events>, ...args: Payloads<Events>) => unknown) | Erased>,
  options?: NoInfer<OnAnyOptions<Events>>,
): Subscription;
export function onAny(
  emitter: object,
  listener: Listener,
  options: OnAnyOptions = {},
): Subscription {
  const kind = emitterKindOf(emitter);
  assertFunction(listener);
  assertOptions(options, { events: assertNamesOrPatterns, signal: assertSignal }, 'events');

  const scope = new Scope(emitter);
  scope.onAbort(options.signal);
  const link: AnyListener = {
    listener,
    events: toEventFilter(options.events),
    close: scope.close,
    place: undefined,
  };
  return scope.open(() => attach(scope, emitter, kind, link));
}
