/** A drop-in for `eventemitter3` 5. */
import type { DefaultEvents, Listener } from '@eventable-kit/core';
import {
  addOnceQuietly,
  addQuietly,
  clearQuietly,
  countAt,
  envelopeFor,
  initialise,
  keepName,
  registrationOf,
  removeQuietly,
  type Method,
} from '@eventable-kit/core/internal';
import { equip, native } from '../shared/emitters';
import { emit } from '../shared/emit-quietly';
import { assertListener } from '../shared/guards';
import { addedAt, EXACT, removeEvery, where } from '../shared/registrations';
import { defineEvents, defineEventsCount } from '../shared/views';

function on(this: object, name: unknown, listener: unknown, context?: unknown): object {
  assertListener(listener);
  addQuietly(this, name, context ? envelopeFor(this, name, listener, { context }) : listener);
  return this;
}

function removeListener(
  this: object,
  name: unknown,
  listener?: Listener,
  context?: unknown,
  once?: boolean,
): object {
  if (!listener) clearQuietly(this, name);
  else if (context || once) removeSome(this, name, listener, context, once);
  else while (removeQuietly(this, name, listener, EXACT));
  return this;
}

function removeSome(
  emitter: object,
  name: unknown,
  listener: Listener,
  context: unknown,
  once?: boolean,
): void {
  const search = where(
    (added) =>
      (!context || (added.context ?? emitter) === context) && (!once || added.once === true),
    // A listener with no context of its own has the emitter's, and is not filed under that.
    { context: context === emitter ? undefined : context || undefined },
  );
  removeEvery(emitter, name, listener, search);
}

/** A listener as the original keeps it in `_events`. */
function entryOf(raw: Listener, emitter: object): object {
  const { listener, context = emitter, once = false } = registrationOf(raw);
  return Object.freeze({ fn: listener, context, once });
}

function defineClass(): unknown {
  function EventEmitter(this: object): void {
    initialise(this);
  }
  const own: Record<string, Method> = {
    emit,
    on,
    addListener: on,
    off: removeListener,
    removeListener,
    once(this: object, name: unknown, listener: unknown, context?: unknown): object {
      assertListener(listener);
      addOnceQuietly(this, name, listener, context || undefined);
      return this;
    },
    removeAllListeners(this: object, name?: unknown): object {
      if (name) clearQuietly(this, name);
      else clearQuietly(this);
      return this;
    },
    listenerCount(this: object, name: unknown): number {
      return countAt(this, name);
    },
    listeners(this: object, name: unknown): Listener[] {
      return addedAt(this, name);
    },
  };
  equip(EventEmitter, own, { maxListeners: 0 });
  Object.assign(EventEmitter.prototype as object, { eventNames: native.eventNames });
  defineEvents(EventEmitter.prototype, entryOf);
  defineEventsCount(EventEmitter.prototype);
  keepName('EventEmitter', EventEmitter);
  return Object.assign(EventEmitter, { EventEmitter, prefixed: false });
}

type AnyArguments = DefaultEvents[string][];

/** The map in the kit's terms, for the utilities and decorators. */
type KitEvents<Types> = [Types] extends [string | symbol]
  ? Record<Types, AnyArguments>
  : EventEmitter.ArgumentMap<Types & object>;

interface EventEmitter<
  Types extends EventEmitter.ValidEventTypes = string | symbol,
  Context = AnyArguments[0],
> {
  readonly '~events'?: { readonly map: KitEvents<Types> };
  eventNames(): EventEmitter.EventNames<Types>[];
  listeners<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
  ): EventEmitter.EventListener<Types, Name>[];
  listenerCount(name: EventEmitter.EventNames<Types>): number;
  emit<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    ...args: EventEmitter.EventArgs<Types, Name>
  ): boolean;
  on<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    listener: EventEmitter.EventListener<Types, Name>,
    context?: Context,
  ): this;
  addListener<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    listener: EventEmitter.EventListener<Types, Name>,
    context?: Context,
  ): this;
  once<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    listener: EventEmitter.EventListener<Types, Name>,
    context?: Context,
  ): this;
  off<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    listener?: EventEmitter.EventListener<Types, Name>,
    context?: Context,
    once?: boolean,
  ): this;
  removeListener<Name extends EventEmitter.EventNames<Types>>(
    name: Name,
    listener?: EventEmitter.EventListener<Types, Name>,
    context?: Context,
    once?: boolean,
  ): this;
  removeAllListeners(name?: EventEmitter.EventNames<Types>): this;
}

type Instance<Types extends EventEmitter.ValidEventTypes, Context> = EventEmitter<Types, Context>;

declare namespace EventEmitter {
  type EventEmitter<
    Types extends ValidEventTypes = string | symbol,
    Context = AnyArguments[0],
  > = Instance<Types, Context>;
  interface EventEmitterStatic {
    new <Types extends ValidEventTypes = string | symbol, Context = AnyArguments[0]>(): Instance<
      Types,
      Context
    >;

    prefixed: string | boolean;
    EventEmitter: EventEmitterStatic;
  }
  type ListenerFn<Args extends AnyArguments = AnyArguments> = (...args: Args) => void;
  type ValidEventTypes = string | symbol | object;
  type EventNames<Types extends ValidEventTypes> = Types extends string | symbol
    ? Types
    : keyof Types;
  type ArgumentMap<Types extends object> = {
    [Name in keyof Types]: Types[Name] extends (...args: infer Args) => void
      ? Args
      : Types[Name] extends unknown[]
        ? Types[Name]
        : AnyArguments;
  };
  type EventArgs<Types extends ValidEventTypes, Name extends EventNames<Types>> = Parameters<
    EventListener<Types, Name>
  >;
  type EventListener<
    Types extends ValidEventTypes,
    Name extends EventNames<Types>,
  > = Types extends object ? ListenerFn<ArgumentMap<Types>[Name & keyof Types]> : ListenerFn;
}

const EventEmitter = defineClass() as EventEmitter.EventEmitterStatic;

export { EventEmitter };
export default EventEmitter;
