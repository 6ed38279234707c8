// A function whose name is generic declares an event's arguments as `Events[Name]`, and passes them on. The compiler
// relates that to another index into the map, but never to a conditional type such as `EventArguments`.
import type { AnyIfGeneric, CopyOf, IfGeneric, KnownPart } from './generic';

/** The arguments, also in a generic class. The copies keep a map of `any` from absorbing the types beside this one. */
export type PassedOnArguments<Events, Name extends keyof Events> = (
  CopyOf<Events>[Name] | ValueAt<CopyOf<KnownPart<Events>>, Name>
) &
  unknown[];

/** A listener of those arguments. It is `never` once the name is known. @internal */
export type PassedOnListener<Events, Name extends PropertyKey, Context> = NoInfer<
  IfGeneric<Name, (this: Context, ...args: ValueAt<Events, Name> & unknown[]) => unknown>
>;

/**
 * `Events[Name]`, where the compiler cannot see that the name is a key. With `Name & keyof Events`, a large map takes
 * seven times as long to check. The record is empty once the name is known, so all calls share it.
 */
type ValueAt<Events, Name extends PropertyKey> = (Events &
  Record<Name & AnyIfGeneric<Name, null>, unknown>)[Name];
