// Events whose name comes first, as `onAny` and a RegExp give them.
import type { ArgumentAt, EventArguments, KnownPart, PatternArguments } from '@eventable-kit/core';

/**
 * A tuple for each event, so that testing the name narrows the arguments. The last member has no name. It keeps
 * them `unknown` until then. It is no tuple, or `(name, value)` would be narrowed in some listeners and not in others.
 */
export type NamedEvents<Events, Names> = NamedEvent<Events, Names> | (unknown[] & { 0: never });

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

/** What a wait for a RegExp gives. A number's name is a string there, and so its arguments are not known. */
export type MatchedEvent<Events> = string extends keyof KnownPart<Events>
  ? PatternArguments<Events>
  : | NamedEvents<Events, Extract<keyof Events, string>>
    | [name: `${Extract<keyof Events, number>}`, ...args: unknown[]];

/** The options after a RegExp. As with `PatternOptions`, no call has enough arguments after a string. */
export type AfterPattern<Text, Options> = [Text] extends [never]
  ? [options?: Options]
  : [refused: never, refused: never];
