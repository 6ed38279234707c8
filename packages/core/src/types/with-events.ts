// The class that `withEvents()` returns.
import type { AnyClass, InstanceOf, SelectedStatics } from './eventable';
import type { DefaultEvents, EventName, EventsOf, Listener } from './events';
import type { AddedMethods } from './hooks';
import type { SelectedMethods } from './subset';

/** A class, even one whose constructor is protected. @internal */
export type BaseClass = AnyClass | (NewableFunction & { prototype: object });

/**
 * What `withEvents()` returns. A base expression cannot name the type parameters of the class that extends it,
 * but a type argument after it can. So the constructor is generic in the events that the subclass adds.
 */
export type WithEvents<
  Base,
  Events,
  Names,
  Renamed,
  Added = unknown,
  ClassAdded = unknown,
> = ConstructorOf<
  Base,
  InstanceOf<Base> &
    AddedMethods<InstanceOf<Base> & SelectedMethods<Events, Names, Renamed>, Added>,
  MapSoFar<InstanceOf<Base>, Events>,
  Names,
  Renamed
> &
  Omit<Base, 'prototype'> &
  SelectedStatics<Names, Renamed> &
  AddedMethods<Base & SelectedStatics<Names, Renamed>, ClassAdded>;

/** The events of the options and of the base. It is `unknown` if neither has a map. */
type MapSoFar<Instance, Events> = Declared<Events> & Declared<EventsOf<Instance>>;

type Declared<Events> = EventName extends keyof Events ? unknown : Events;

/** With no map so far, the type argument is the whole map, and with none at all any event passes. */
type ConstructorOf<Base, Instance, Events, Names, Renamed> = unknown extends Events
  ? GenericConstructor<Base, Instance, unknown, DefaultEvents, Names, Renamed> &
      PlainConstructor<Base, Instance & SelectedMethods<DefaultEvents, Names, Renamed>>
  : GenericConstructor<Base, Instance, Events, unknown, Names, Renamed>;

type GenericConstructor<Base, Instance, Events, Default, Names, Renamed> = Base extends new (
  ...args: never
) => unknown
  ? new <More = Default>(
      ...args: ParametersOf<Base>
    ) => Instance & SelectedMethods<Events & More, Names, Renamed>
  : abstract new <More = Default>(
      ...args: ParametersOf<Base>
    ) => Instance & SelectedMethods<Events & More, Names, Renamed>;

/** `InstanceType` goes by the last constructor, and would not use the default of a generic one. */
type PlainConstructor<Base, Instance> = Base extends new (...args: never) => unknown
  ? new (...args: ParametersOf<Base>) => Instance
  : abstract new (...args: ParametersOf<Base>) => Instance;

/** The parameters of each of a constructor's last eight overloads. The compiler does not show a protected one's. */
type ParametersOf<Base> = Base extends {
  new (...args: infer Args1): unknown;
  new (...args: infer Args2): unknown;
  new (...args: infer Args3): unknown;
  new (...args: infer Args4): unknown;
  new (...args: infer Args5): unknown;
  new (...args: infer Args6): unknown;
  new (...args: infer Args7): unknown;
  new (...args: infer Args8): unknown;
}
  ? Args1 | Args2 | Args3 | Args4 | Args5 | Args6 | Args7 | Args8
  : Base extends abstract new (...args: infer Args) => unknown
    ? Args
    : Parameters<Listener>;
