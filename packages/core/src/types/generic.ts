// What can be known of a type that is still generic, such as `{ a: [] } & More` in a generic class.

/**
 * The compiler leaves a conditional type open while either side is generic. With both sides in a box, it
 * takes the first branch at once if that is right whatever the type parameters may be.
 * @internal
 */
export interface Box<Content> {
  readonly content: Content;
}

/** Inferring the parameter of this type gives the properties that the compiler can list. @internal */
export type CopyOf<Source> = { [Key in keyof Source]: Source[Key] };

/**
 * The properties that a type is sure to have. For `{ a: [] } & More`, that is `{ a: [] }`. A type with no
 * property to list, or one that takes any key, stays as it is.
 * @internal
 */
export type KnownPart<Whole> =
  Box<Whole> extends Box<CopyOf<infer Known> & object>
    ? unknown extends Known
      ? Whole
      : string extends keyof Known
        ? Whole
        : Known
    : Whole;

/**
 * It is `Known` once `Type` is known. The test is never true, but the compiler puts it off while `Type` is
 * generic, and then takes the look-up for `any`.
 * @internal
 */
export type AnyIfGeneric<Type, Known> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must absorb the other member
  generic: any;
  known: Known;
}[[Type, 'generic'] extends [never, 'known'] ? 'generic' : 'known'];

/* eslint-disable @typescript-eslint/no-explicit-any -- the compiler leaves a branch of `any` out of a constraint */

/** It is `any` once `Type` is known, even as `never`. Until then, its constraint is `never`. */
type NeverIfGeneric<Type> = NonNullable<Type> extends unknown ? any : never;

type AnyIfNever<Type> = [Type] extends [never] ? any : never;

/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * While `Type` is generic, a `Shape` can be passed for this, and code that receives it takes it for `never`. Once
 * `Type` is known, it is `never` for both.
 * @internal
 */
export type IfGeneric<Type, Shape> = Shape & AnyIfNever<NeverIfGeneric<Type>>;

/**
 * It is `Shape` once `Type` is known. Until then it passes for anything, so an override need not take it. It keeps the
 * members of `Shape` if `Type` has a constraint, by which the compiler then works the test out.
 * @internal
 */
export type IfKnown<Type, Shape> = Shape &
  (Type extends unknown ? AnyIfGeneric<Type, unknown> : never);
