// What can be known of a type that is still generic, such as `{ a: [] } & More` in a generic class.

/**
 * The compiler leaves a conditional type open while either side is generic. With both sides in a box, it
 * takes the first branch at once if that is right whatever the type parameters may be.
 */
export interface Box<Content> {
  readonly content: Content;
}

/** Inferring the parameter of this type gives the properties that the compiler can list. */
export type CopyOf<Source> = { [Key in keyof Source]: Source[Key] };

/**
 * The properties that a type is sure to have. For `{ a: [] } & More`, that is `{ a: [] }`. A type with no
 * property to list, or one that takes any key, stays as it is.
 */
export type KnownPart<Whole> =
  Box<Whole> extends Box<CopyOf<infer Known> & object>
    ? unknown extends Known
      ? Whole
      : string extends keyof Known
        ? Whole
        : Known
    : Whole;
