// The compiler's check that two emitters agree on the arguments of the events that they share.
import type { ArgumentsOf, Box, EventName, ListenableName } from '@eventable-kit/core';
import type { PrefixedName } from './prefixed';

/** Whether a listener that expects `Heard` can be called with `Emitted`. It may ignore the last ones. @internal */
export type CanHear<Emitted extends unknown[], Heard extends unknown[]> = [
  (...args: Heard) => void,
] extends [(...args: Emitted) => void]
  ? true
  : false;

/** Those of the `Names` that both maps have, with arguments that fit in neither direction. @internal */
export type ClashingNames<One, Other, Names = keyof One | keyof Other> = Names extends keyof One &
  keyof Other
  ? true extends
      | CanHear<ArgumentsOf<One[Names]>, ArgumentsOf<Other[Names]>>
      | CanHear<ArgumentsOf<Other[Names]>, ArgumentsOf<One[Names]>>
    ? never
    : Names
  : never;

/**
 * The verdict is looked up in an object, and not given by a conditional type. In generic code it cannot
 * be worked out. The compiler then takes a look-up for `any`, which passes, where it would refuse an
 * open conditional type.
 * @internal
 */
export type Verdict<Clashes> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must absorb the other member
  fits: any;
  clash: { eventWithOtherArguments: Clashes };
}[[Clashes] extends [never] ? 'fits' : 'clash'];

/** An emitter passes for this only if there are no clashes. One that has no map always does. @internal */
export type NoClashIn<Clashes> = {
  readonly '~events'?: { readonly check?: (verdict: Verdict<Clashes>) => void };
};

/**
 * The names that `pipe` compares. A method of the user's own may change the arguments, so then none. What
 * a RegExp takes is not known to the compiler, and is not compared either.
 * @internal
 */
export type PipedNames<Taken, Method> =
  Extract<'emit' | 'emitAsync', Method> extends never ? never : Taken;

/** The `rename` option of `pipe`: a new name for each of some events. @internal */
export type NewNames<Name = EventName> = {
  readonly [Key in Name & EventName]?: EventName | undefined;
};

/** The name under which an event comes out of a pipe. @internal */
export type NewName<Name, Rename, Prefix extends string> = Name extends keyof Rename
  ? NonNullable<Rename[Name]>
  : [Prefix] extends ['']
    ? Name
    : PrefixedName<Name, Prefix>;

/** The names at a pipe's target whose arguments clash with those of the event that comes under them. @internal */
export type ClashingNewNames<
  Source,
  Target,
  Names,
  Rename,
  Prefix extends string,
> = Names extends keyof Source
  ? ClashingNames<
      Record<NewName<Names, Rename, Prefix> & EventName, Source[Names]>,
      Target,
      NewName<Names, Rename, Prefix>
    >
  : never;

/** Refuses the keys of `rename` that are no events of the source. @internal */
export type KeysCheck<Rename, Events> =
  Box<keyof Rename> extends Box<ListenableName<Events>>
    ? unknown
    : Record<Exclude<keyof Rename, ListenableName<Events>>, never>;

/** Any string, written so that it does not absorb a type parameter beside it. @internal */
export type AnyText = string & Record<never, never>;
