import type { EmitArguments, OverriddenName } from './emit-arguments';
import type {
  DefaultEvents,
  HasEvents,
  ListenableName,
  ListenerArguments,
  ListenerOf,
  MatchableName,
  NameOf,
  PatternArguments,
} from './events';
import type { ListenerOptions, PatternOptions } from './options';

// The methods are spelt out, not mapped, so that subclasses can override them and keep `this`. Every
// use of the map goes through a method's own type parameter. The compiler erases those when it compares
// two emitters, which leaves the comparison to their maps: a richer one passes for a narrower one.
// It erases them for any overloaded method too, which is how an emitter passes for Node's. `Pattern` and
// `Erased` are there only to be erased, so that an override can have Node's signature. If `Pattern` were
// inferred, a name of type `any` would be taken for a RegExp.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- removing a listener does not call it, so any `this` will do
type AnyContext = any;

/**
 * The subscribing half of an emitter, for code that should listen but not emit.
 *
 * @example
 * function watch(player: Listenable<{ play: [track: string] }>) {
 *   player.on('play', (track) => console.log(track));
 * }
 */
export interface Listenable<Events = DefaultEvents> extends HasEvents<Events> {
  /** Adds a listener last. An emit under way does not call it. A RegExp listener hears `(name, ...args)` after the exact ones. */
  on<
    Name extends MatchableName<Events>,
    Context = this,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): this;
  /** Adds a listener last. An emit under way does not call it. */
  on<Name extends ListenableName<Events>, Context = this>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): this;

  /** The same as `on`. A RegExp listener hears `(name, ...args)` after the exact ones. */
  addListener<
    Name extends MatchableName<Events>,
    Context = this,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): this;
  /** The same as `on`. */
  addListener<Name extends ListenableName<Events>, Context = this>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): this;

  /** Adds a listener that is removed just before its first call. A RegExp listener hears `(name, ...args)` after the exact ones. */
  once<
    Name extends MatchableName<Events>,
    Context = this,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): this;
  /** Adds a listener that is removed just before its first call. */
  once<Name extends ListenableName<Events>, Context = this>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): this;

  /** Adds a listener first. A RegExp listener hears `(name, ...args)` after the exact ones. */
  prependListener<
    Name extends MatchableName<Events>,
    Context = this,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): this;
  /** Adds a listener first. */
  prependListener<Name extends ListenableName<Events>, Context = this>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): this;

  /** Adds a once-listener first. A RegExp listener hears `(name, ...args)` after the exact ones. */
  prependOnceListener<
    Name extends MatchableName<Events>,
    Context = this,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (this: Context, ...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text, Context>
  ): this;
  /** Adds a once-listener first. */
  prependOnceListener<Name extends ListenableName<Events>, Context = this>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, Context>,
    options?: ListenerOptions<Context>,
  ): this;

  /** Removes a listener that was added under an equal RegExp. */
  off<
    Name extends MatchableName<Events>,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text>
  ): this;
  /** Removes the last registration of a listener. An emit under way still calls it. */
  off<Name extends ListenableName<Events>>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, AnyContext>,
    options?: ListenerOptions,
  ): this;

  /** Removes a listener that was added under an equal RegExp. */
  removeListener<
    Name extends MatchableName<Events>,
    Text extends string = never,
    Pattern extends RegExp = RegExp,
  >(
    pattern: NoInfer<Pattern> | `${Text}`,
    listener: (...args: PatternArguments<Events, Name>) => unknown,
    ...options: PatternOptions<Text>
  ): this;
  /** The same as `off`. */
  removeListener<Name extends ListenableName<Events>>(
    name: Name | readonly Name[],
    listener: ListenerOf<Events, Name, AnyContext>,
    options?: ListenerOptions,
  ): this;
}

/** All the emitter methods, under one map. */
export interface EmitterMethods<Events> extends Listenable<Events> {
  /**
   * Calls the listeners that the event has now, in order, and tells whether there were any. An
   * `error` event with no listener throws.
   */
  emit<Name extends NameOf<Events>, Given = Name>(
    name: Name | OverriddenName<Events, Given>,
    ...args: EmitArguments<Events, Name, Given>
  ): boolean;

  /** Awaits each listener in turn and resolves to their results. Rejects at the first failure. */
  emitAsync<Name extends NameOf<Events>, Given = Name>(
    name: Name,
    ...args: EmitArguments<Events, Name, Given>
  ): Promise<unknown[]>;

  /** Removes the listeners of one event. */
  removeAllListeners<Name extends ListenableName<Events>>(name: Name): this;
  /** Removes the listeners of the given events, or with no argument all listeners. */
  removeAllListeners(
    name?: NoInfer<ListenableName<Events> | readonly ListenableName<Events>[]> | RegExp,
  ): this;

  /** A copy of a RegExp's listeners. */
  listeners<Erased extends never = never>(
    pattern: RegExp | NoInfer<Erased>,
  ): (((name: string, ...args: unknown[]) => unknown) | Erased)[];
  /** A copy of an event's listeners. */
  listeners<Name extends ListenableName<Events>, Erased extends never = never>(
    name: Name,
  ): (((...args: ListenerArguments<Events, Name>) => unknown) | Erased)[];

  /** A copy of a RegExp's listeners, wrappers included. */
  rawListeners<Erased extends never = never>(
    pattern: RegExp | NoInfer<Erased>,
  ): (((name: string, ...args: unknown[]) => unknown) | Erased)[];
  /** A copy of an event's listeners, with the wrappers that `once` and the options add. */
  rawListeners<Name extends ListenableName<Events>, Erased extends never = never>(
    name: Name,
  ): (((...args: ListenerArguments<Events, Name>) => unknown) | Erased)[];

  /** Counts the listeners of one event, or the registrations of one listener. */
  listenerCount<Name extends ListenableName<Events>>(
    name: Name,
    // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- code for Node's types passes a `Function`
    listener?: ((...args: never) => unknown) | Function,
  ): number;
  /** Counts the listeners of a name or a RegExp, or with no argument of all events. */
  listenerCount(
    name?: NoInfer<ListenableName<Events>> | RegExp,
    listener?: (...args: never) => unknown,
  ): number;

  // Where an array of `string | number` is expected, as in code for `@types/events`, this overload passes for one.
  /** The names that have listeners. As in Node, numbers come back as strings. */
  eventNames<Expected = never>(): (number extends Expected ? string | Expected : string | symbol)[];
  /** The names that have listeners. As in Node, numbers come back as strings. */
  eventNames<Erased extends never = never>(): (string | symbol | Erased)[];

  /** Sets the number of listeners for one event above which a leak is suspected. 0 means no limit. */
  setMaxListeners(maxListeners: number): this;

  /** The leak threshold. */
  getMaxListeners(): number;
}

/** The methods under two maps, as overloads. Where the maps are the same, so are the two sets. @internal */
export type OverloadedMethods<Events, Extra> = EmitterMethods<Events> & EmitterMethods<Extra>;

/* eslint-disable @typescript-eslint/no-empty-object-type -- as interfaces, they can be augmented and keep their names */

/**
 * All the emitter methods, typed by an event map. The second parameter lets a generic base class emit
 * its own events while its subclasses add theirs.
 *
 * @example
 * interface Deck extends Emitter<{ play: [track: string]; stop: void }> {}
 */
export interface Emitter<Events = DefaultEvents, Extra = Events> extends OverloadedMethods<
  Events,
  Extra
> {}

/** An `Emitter` with its second parameter left out. @internal */
export type EmitterOf<Events> = Emitter<Events>;

/** The same under a name with one parameter, so that a compiler's message does not spell the map twice. @internal */
export declare namespace OneMap {
  interface Emitter<Events> extends EmitterOf<Events> {}
}

/** The name of an emitter method. */
export type MethodName = Exclude<keyof Emitter, keyof HasEvents<unknown>>;
