// A map can gain an event such as `player:error` without its author writing it, as from a pipe with a prefix.
// The author may also declare that event, in any spelling, and that declaration has to win.

/**
 * An event that has the arguments of `error`, unless it is declared elsewhere too. Being optional and `unknown`, it
 * gives way to any such declaration. Being read-only as well, it can be told from one.
 * @internal
 */
export type ImpliedError<Name extends PropertyKey> = { readonly [Key in Name]?: unknown };

/** The names of a map's implied errors. */
export type ImpliedErrorName<Events> = IfImplied<Events, Extract<keyof Events, `${string}error`>>;

type IfImplied<Events, Name extends keyof Events> = Name extends unknown
  ? IfIdentical<Pick<Events, Name>, ImpliedError<Name>, Name>
  : never;

/** The compiler relates two open conditional types only if they test for identical types, `readonly` included. */
type IfIdentical<One, Other, Then> =
  (<Any>() => Any extends One ? 'yes' : 'no') extends <Any>() => Any extends Other ? 'yes' : 'no'
    ? Then
    : never;
