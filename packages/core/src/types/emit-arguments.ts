// What `emit` takes.
//
// A call may pass more than the map declares. But the method is also read as a type: by `bind`, by `Parameters`, by an
// override. There a union of spellings would refuse code that one tuple accepts. So the method has a type parameter,
// `Given`, for the arguments of the call, and takes another spelling only if that is what was given. Where there is no
// call, `Given` is `unknown` or still generic.
import type { EventArguments, EventName, Listener, NameOf } from './events';
import type { Box, IfGeneric, IfKnown, KnownPart } from './generic';
import type { PassedOnArguments } from './passed-on';

/**
 * What `emit` takes after a name. The compiler infers `Given` from the second branch, which is never taken. `Given`
 * should default to `Name`, so that `emit<Name>(…)` counts as a call.
 * @internal
 */
export type EmitArguments<Events, Name extends keyof Events, Given> = [Given] extends [unknown]
  ? NotInferred<Spellings<Events, Name, Given>, Name, Given>
  : IfGeneric<Given, Given>;

/** The declared arguments, the other way to write no payload, and what a function whose name is generic passes on. */
type Spellings<Events, Name extends keyof Events, Given> =
  | EventArguments<Events, Name>
  | IfKnown<Name, IfGiven<Given, OtherSpellingOf<Events, Name>>>
  | IfGeneric<IfCalled<Name, Given>, PassedOnArguments<Events, Name>>;

/**
 * With no map, an override is compared with any name and not only with a generic one. So it may take `string | symbol`,
 * as in Node. In a call this is `never`.
 * @internal
 */
export type OverriddenName<Events, Given> = IfGeneric<
  Given,
  EventName extends keyof Events ? EventName : never
>;

type OtherSpellingOf<Events, Name extends keyof Events> =
  Name extends NameOf<KnownPart<Events>>
    ? OtherSpelling<KnownPart<Events>[Name]>
    : OtherSpelling<Events[Name]>;

/** It is `undefined` where there is no payload, and nothing where the payload is optional. */
type OtherSpelling<Value> = unknown extends Value
  ? never
  : undefined extends Value
    ? [Value] extends [void]
      ? [payload: undefined]
      : [Value] extends [readonly unknown[] | Listener | undefined]
        ? never
        : []
    : never;

/** Only these two can be another spelling. Testing for them first leaves nothing open under a generic map. */
type IfGiven<Given, Spelling> = Given extends [] | [undefined] ? IfAmong<Given, Spelling> : never;

/** As `Extract`, with which a large map takes a quarter longer to check. */
type IfAmong<Given, Spelling> = Box<Given> extends Box<Spelling> ? Given : never;

/** The name in a call. Elsewhere it is `unknown`, even if the map is generic. */
type IfCalled<Name, Given> = unknown extends Given ? unknown : Name;

/**
 * As `NoInfer`, which would stay around a tuple and show in messages. If the compiler matched a call's arguments with
 * those of every event, a large map would take three times as long to check. So until `Given` is known, it takes the
 * members of any list from `Members`. `Args` can still be passed for the first half.
 */
type NotInferred<Args, Name, Given> = OnceKnown<
  Given,
  Args,
  (Args & AnyIfKnown<Given, never>) | Members<Args, Name, Given>
>;

/** The compiler finds this type's members by the constraint of `Name`. An override still has to take `Args`. */
type Members<Args, Name, Given> = Name extends unknown
  ? OnceKnown<Name, [Given] extends [unknown] ? never : Parameters<Listener>, Args>
  : never;

/** It is `Known` once `Type` is known, since a key of `any` picks the index signature. Until then it is `Open`. */
type OnceKnown<Type, Known, Open> = { [index: number]: Known; open: Open }[AnyIfKnown<
  Type,
  'open'
>];

/** It is `any` once `Type` is known. Until then anything passes for it, and its constraint is `Constraint`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler leaves a branch of `any` out of a constraint
type AnyIfKnown<Type, Constraint> = [Type] extends [unknown] ? any : Constraint;
