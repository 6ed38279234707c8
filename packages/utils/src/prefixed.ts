// The event map that a pipe with a prefix gives.
import type { ImpliedError } from '@eventable-kit/core';

/** A name with a prefix before it. A symbol takes none. @internal */
export type PrefixedName<Name, Prefix extends string> = Name extends string | number
  ? `${Prefix}${Name}`
  : Name;

/**
 * The events of a map as they come out of a pipe with a prefix. `error` is among them.
 *
 * @example
 * type AppEvents = Prefixed<PlayerEvents, 'player:'> & Prefixed<LibraryEvents, 'library:'>;
 */
export type Prefixed<Events, Prefix extends string> = {
  [Name in keyof Events as PrefixedName<Name, Prefix>]: Events[Name];
} & ('error' extends keyof Events ? unknown : PrefixedError<Prefix>);

/** With no prefix, `error` keeps its name, and every emitter takes that. */
type PrefixedError<Prefix extends string> = [Prefix] extends ['']
  ? unknown
  : ImpliedError<`${Prefix}error`>;
