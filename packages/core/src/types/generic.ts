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
 * It is `Shape` while `Type` is generic, and `never` once that is known. The test is never true, but the compiler
 * puts it off in generic code, and then takes the look-up for `any`. Otherwise it is `null`, which no `Shape` is.
 * @internal
 */
export type IfGeneric<Type, Shape extends object> = Shape &
  {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must absorb the other member
    generic: any;
    known: null;
  }[[Type, 'generic'] extends [never, 'known'] ? 'generic' : 'known'];
