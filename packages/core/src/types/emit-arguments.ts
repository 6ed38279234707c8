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
  ? NotInferred<Spellings<Events, Name, Given>, Given>
  : IfGeneric<Given, Given>;

/** The declared arguments, the other way to write no payload, and what a function whose name is generic passes on. */
type Spellings<Events, Name extends keyof Events, Given> =
  | EventArguments<Events, Name>
  | IfKnown<Name, IfGiven<Given, OtherSpellingOf<Events, Name>> | AnyListUntilCalled<Given>>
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

/**
 * In a call it is `never`. Before that, it spares the compiler from matching each argument with those of every
 * event, with which a large map takes three times as long to check.
 */
type AnyListUntilCalled<Given> = [Given] extends [unknown] ? never : Parameters<Listener>;

/** The name in a call. Elsewhere it is `unknown`, even if the map is generic. */
type IfCalled<Name, Given> = unknown extends Given ? unknown : Name;

/**
 * As `NoInfer`, which would stay around a tuple and show in messages. If the compiler looks for the name among
 * the arguments, a large map takes three times as long to check.
 */
type NotInferred<Args, Given> = [Args][[Given] extends [unknown] ? 0 : never];
