// Events whose name comes first, as `onAny` and a RegExp give them.
import type {
  AnyIfGeneric,
  ArgumentAt,
  EventArguments,
  EventName,
  KnownPart,
  PatternArguments,
  Payloads,
} from '@eventable-kit/core';
import type { OneOrMore } from './types';

/**
 * A tuple for each event, so that testing the name narrows the arguments. The last member has no name. It keeps
 * them `unknown` until then. It is no plain tuple, or `(name, value)` would be narrowed in some listeners and not
 * in others.
 */
type NamedEvents<Events, Names> = NamedEvent<Events, Names> | ([never, ...unknown[]] & object);

/** The tuples have one length, or the compiler would refuse to take a short one apart. */
type NamedEvent<Events, Name> = Name extends unknown
  ? [
      name: Name,
      first: ArgumentAt<EventArguments<Events, Name>, 0>,
      second: ArgumentAt<EventArguments<Events, Name>, 1>,
      third: ArgumentAt<EventArguments<Events, Name>, 2>,
      ...rest: unknown[],
    ]
  : never;

/** The names that `onAny` hears. */
export type HeardName<Events> = (keyof Events | 'error') & EventName;

/** It is `unknown` for a map whose names the compiler can list. No emitter passes for it under any other. */
export type IfListed<Events> = string extends keyof Events ? never : unknown;

/**
 * What `onAny` hears, in a form that narrows. It must fit a map that is not listed too, because the listener in
 * `onAny(emitter, debounce((name) => …))` keeps the parameters of the first overload that is tried.
 */
export type HeardEvents<Events> = AnyIfGeneric<
  Events,
  string extends keyof Events
    ? [name: HeardName<Events>, ...args: Payloads<Events>]
    : NamedEvents<Events, HeardName<Events>>
>;

/** What a wait for a RegExp gives. A number's name is a string there, and so its arguments are not known. */
type MatchedEvent<Events> = string extends keyof KnownPart<Events>
  ? PatternArguments<Events>
  : | NamedEvents<Events, Extract<keyof Events, string>>
    | [name: `${Extract<keyof Events, number>}`, ...args: unknown[]];

// `waitFor` and `iterate` have no overload for a RegExp, since a function that wraps them would then lose their
// type parameters. They tell a RegExp from a name by `Source`, which only a RegExp's `source` gives a type.

/** `Matched` if the call gave a RegExp, and otherwise `Named`. */
export type IfPattern<Source, Matched, Named> = unknown extends Source ? Named : Matched;

/** Names or RegExps, but not both, since they give different results. */
export type AwaitedName<Name, Source> = IfPattern<
  Source,
  OneOrMore<RegExp & { readonly source: Source }>,
  OneOrMore<Name>
>;

/** What a wait gives. If it were one conditional type, the compiler would infer a wrong map from where the result goes. */
export type AwaitedEvent<Events, Name, Source> =
  | EventArguments<Events, IfPattern<NoInfer<Source>, never, Name>>
  | IfPattern<NoInfer<Source>, MatchedEvent<NoInfer<Events>>, never>;
