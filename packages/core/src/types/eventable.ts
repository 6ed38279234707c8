import type { MethodName } from './emitter';
import type { EventName, Listener } from './events';
import type { Box, KnownPart } from './generic';
import type { AddedMethods, Hook, Hooks, SuggestedHooks } from './hooks';
import type { ObservableName, WithObserved } from './observed';
import type { EmitterOptions } from './options';
import type { GainedMethods, RenamedKey, SelectedMethods } from './subset';

/** Any class, abstract or not. */
export type AnyClass = abstract new (...args: never) => unknown;

/** What `include`, `exclude` and `rename` can name. */
export type SelectableName = MethodName | '@listenerCount';

/** The `rename` option. */
export type Renames = { readonly [Name in SelectableName]?: string | symbol };

/**
 * The instances of a class whose constructor is private or protected, and which so passes for no
 * constructor. Anything else has none: the `prototype` of a mere `Function` is `any`.
 * @internal
 */
export type GuardedInstance<Target> = Target extends { prototype: infer Instance; bind: unknown }
  ? unknown extends Instance
    ? never
    : Instance
  : never;

/** The statics that give out instances of a guarded class, with the members that those gain. @internal */
export type Factories<Target, Instance, Members> = {
  [Key in keyof Target as Key extends 'prototype' ? never : Key]: Target[Key] extends (
    ...args: infer Args
  ) => infer Result
    ? [Result] extends [Instance]
      ? (...args: Args) => Result & Members
      : [Result] extends [Promise<Instance>]
        ? (...args: Args) => Promise<Awaited<Result> & Members>
        : unknown
    : Target[Key] extends Instance
      ? Members
      : unknown;
};

/**
 * The instances of a class, or an object itself. In a mixin function, it is what is known of them. For `this` the
 * tests stay open, and the compiler goes by all branches together. So each must then give `InstanceOfEach`.
 * @internal
 */
export type InstanceOf<Target> = string extends keyof KnownPart<Target>
  ? InstanceOfEach<Target>
  : Box<Target> extends Box<abstract new (...args: never) => infer Instance>
    ? unknown extends Instance
      ? InstanceOfEach<Target>
      : Instance
    : InstanceOfEach<Target>;

/** The same, for each member of a union. @internal */
export type InstanceOfEach<Target> = Target extends abstract new (...args: never) => infer Instance
  ? Instance
  : Target extends (this: infer Self, ...args: never) => unknown
    ? unknown extends Self
      ? Target
      : Self
    : [GuardedInstance<Target>] extends [never]
      ? Target
      : GuardedInstance<Target>;

/** What gets the emitter methods: the target's instances, or with `static: true` the target itself. @internal */
export type Subject<Target, Static> = [Static] extends [true] ? Target : InstanceOf<Target>;

/** The static `listenerCount`, if it was selected. @internal */
export type SelectedStatics<Names, Renamed> = '@listenerCount' extends Names
  ? Record<
      RenamedKey<'@listenerCount', Renamed, 'listenerCount'>,
      (emitter: object, name?: EventName | RegExp) => number
    >
  : unknown;

/**
 * A class whose instances have more members. Intersecting with a constructor of exactly this form keeps
 * the class's own parameters, generics and abstractness.
 * @internal
 */
export type ExtendedClass<Target, Members> = Target &
  (new (...args: Parameters<Listener>) => Members) & { prototype: Members };

/** Adds members to a class's instances, or to an object. The class may be a mixin function's. @internal */
export type Extended<Target, Members> =
  Box<Target> extends Box<abstract new (...args: never) => infer Instance>
    ? unknown extends Instance
      ? ExtendedEach<Target, Members>
      : ExtendedClass<Target, Members>
    : ExtendedEach<Target, Members>;

/** The same, for each member of a union. @internal */
export type ExtendedEach<Target, Members> = Target extends AnyClass
  ? ExtendedClass<Target, Members>
  : Target extends (this: infer Self, ...args: infer Args) => unknown
    ? Target & (new (...args: Args) => Self & Members) & (unknown extends Self ? Members : unknown)
    : [GuardedInstance<Target>] extends [never]
      ? Target & Members
      : Factories<Target, GuardedInstance<Target>, Members> & ExtendedClass<Target, Members>;

/** Adds members to a class's instances, or with `static: true` to the target itself. @internal */
export type Equipped<Target, Members, Static> = [Static] extends [true]
  ? Target & Members
  : Extended<Target, Members>;

/** What `eventable()` returns. */
export type Eventified<
  Target,
  Events,
  Names,
  Renamed,
  Added,
  ClassAdded,
  Static = false,
> = Equipped<
  Target,
  GainedMethods<Subject<Target, Static>, Events, Names, Renamed> &
    AddedMethods<Subject<Target, Static> & SelectedMethods<Events, Names, Renamed>, Added>,
  Static
> &
  SelectedStatics<Names, Renamed> &
  AddedMethods<Target & SelectedStatics<Names, Renamed>, ClassAdded>;

/**
 * No value has this type. It is there for the message about `eventable<MyEvents>(Class)`, whose type
 * argument the compiler takes for the class. `ThisType` keeps `this` typed in an object literal that is passed.
 * @internal
 */
export type PassTheMapAsTheEventsOption<Target> = ThisType<Target> & {
  readonly 'write eventable(Class, { events: {} as MyEvents })': never;
};

/** The options that choose which emitter methods are added, and under which names. */
export interface SelectionOptions<
  Included = SelectableName,
  Excluded = SelectableName,
  Renamed = Renames,
> {
  /** The methods to add. By default, all instance methods. `'@listenerCount'` is the static one. */
  include?: Included | readonly Included[] | undefined;
  /** Methods to leave out. */
  exclude?: Excluded | readonly Excluded[] | undefined;
  /** Other names for methods, such as `{ on: 'subscribe' }`. */
  rename?: (Renamed & Record<Exclude<keyof Renamed, SelectableName>, never>) | undefined;
}

/** The options of `eventable()`. Its type parameters are inferred, not written. */
export interface EventableOptions<
  Target,
  Events,
  Included,
  Excluded,
  Renamed,
  Hooked extends PropertyKey,
  ClassHooked extends PropertyKey,
  Added,
  ClassAdded,
  Observed = never,
  Static = false,
>
  extends SelectionOptions<Included, Excluded, Renamed>, EmitterOptions {
  /** The event map, written `{} as Events`. It is ignored at run time. */
  events?: Events;
  /**
   * Members whose use is to be emitted: `before:m`, `after:m` and `error:m` for a method, and
   * `change:p` for an accessor or an object's field.
   */
  observe?: Observed | readonly Observed[] | undefined;
  /** Makes the function or the class itself the emitter. `observe` and `methods` then mean its own members. */
  static?: Static | undefined;
  /** Hooks on instance methods. In a hook, `this.super()` calls the method as it was. */
  methods?: Added &
    SuggestedHooks<Subject<NoInfer<Target>, NoInfer<Static>>, Hooked> &
    Hooks<
      Subject<NoInfer<Target>, NoInfer<Static>> &
        GainedMethods<
          Subject<NoInfer<Target>, NoInfer<Static>>,
          WithObserved<Events, Subject<NoInfer<Target>, NoInfer<Static>>, NoInfer<Observed>>,
          Exclude<Included, Excluded>,
          Renamed
        >,
      Hooked
    >;
  /** Hooks on static methods. */
  classMethods?: ClassAdded &
    SuggestedHooks<NoInfer<Target>, ClassHooked> &
    Hooks<Target & SelectedStatics<Exclude<Included, Excluded>, Renamed>, ClassHooked>;
}

/** The options of `eventable()`, before any inference. @internal */
export interface AnyEventableOptions extends SelectionOptions, EmitterOptions {
  events?: unknown;
  static?: boolean | undefined;
  methods?: object | undefined;
  classMethods?: object | undefined;
}

/** Hooks on a class that the compiler does not know. @internal */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's options cannot see its class
export type UncheckedHooks = Record<PropertyKey, (this: any, ...args: any[]) => unknown>;

/** A name or a list of names in a class that the compiler does not know. @internal */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- such options also pass for eventable()'s, whose names are checked
export type UncheckedNames = any;

/** The options of `@Eventable()`. Write `@Eventable<Deck>({ methods })` to have the hooks checked. */
export interface DecoratorOptions<Instance = never> extends AnyEventableOptions {
  observe?: [Instance] extends [never]
    ? UncheckedNames
    : ObservableName<Instance> | readonly ObservableName<Instance>[] | undefined;
  methods?: [Instance] extends [never]
    ? UncheckedHooks
    : { [Key in keyof Instance]?: Hook<Instance, Instance[Key]> };
  classMethods?: UncheckedHooks;
}
