import type { errorMonitor } from '../engine/names';

/* eslint-disable @typescript-eslint/no-explicit-any -- with no event map, every listener passes */

/** Any string, symbol or number names an event. */
export type EventName = string | symbol | number;

/** A listener of an emitter that has no event map. */
export type Listener = (...args: any[]) => unknown;

/** The map of an emitter that has none: any name, any arguments. */
export type DefaultEvents = Record<EventName, any[]>;

/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * The argument tuple for one value of an event map: a tuple, a listener signature, `void`, or a
 * single payload.
 *
 * @example
 * type Volume = ArgumentsOf<number>; // [payload: number]
 */
export type ArgumentsOf<Value> = 0 extends 1 & Value
  ? Parameters<Listener>
  : [Value] extends [void]
    ? []
    : [Value] extends [readonly [...infer Items]]
      ? Items
      : [Value] extends [(...args: infer Parameters) => unknown]
        ? Parameters
        : [payload: Value];

/** The events that an emitter raises by itself. They can be listened to whatever the map. */
export interface BuiltInEvents {
  error: [error: unknown, name?: EventName];
  newListener: [name: EventName | RegExp, listener: (...args: never[]) => unknown];
  removeListener: [name: EventName | RegExp, listener: (...args: never[]) => unknown];
  [errorMonitor]: [error: unknown, name?: EventName];
}

/** The names that can be listened to under a map. */
export type ListenableName<Events> = keyof Events | keyof BuiltInEvents;

/**
 * The arguments that the listeners of one event receive.
 *
 * @example
 * type Play = EventArguments<{ play: [track: string] }, 'play'>; // [track: string]
 */
export type EventArguments<Events, Name> = Name extends keyof Events
  ? ArgumentsOf<Events[Name]>
  : BuiltInEvents[Name & keyof BuiltInEvents];

/** A listener of a RegExp, which hears the name first. */
export type PatternListener<Events> = (
  name: keyof Events & string,
  ...args: Payloads<Events>
) => unknown;

/** The arguments of an event whose name is known only at run time. */
export type Payloads<Events> = string extends keyof Events
  ? ArgumentsOf<Events[keyof Events]>
  : unknown[];

/** Anything that carries an event map in its type. */
export interface HasEvents<Events> {
  /** Carries the event map for the compiler. It does not exist at run time. */
  readonly '~events'?: Events;
}

/**
 * The event map of an emitter, or of an emitter class.
 *
 * @example
 * type Names = keyof EventsOf<Deck>;
 */
export type EventsOf<Source> = Source extends abstract new (...args: never) => infer Instance
  ? EventsOf<Instance>
  : '~events' extends keyof Source
    ? NonNullable<Source['~events']>
    : DefaultEvents;
