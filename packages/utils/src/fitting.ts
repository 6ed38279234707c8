// The compiler's check that two emitters agree on the arguments of the events that they share.
import type { ArgumentsOf } from '@eventable-kit/core';

/** Whether a listener that expects `Heard` can be called with `Emitted`. It may ignore the last ones. */
export type CanHear<Emitted extends unknown[], Heard extends unknown[]> = [
  (...args: Heard) => void,
] extends [(...args: Emitted) => void]
  ? true
  : false;

/** Those of the `Names` that both maps have, with arguments that fit in neither direction. */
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
 */
export type Verdict<Clashes> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must absorb the other member
  fits: any;
  clash: { eventWithOtherArguments: Clashes };
}[[Clashes] extends [never] ? 'fits' : 'clash'];

/** An emitter passes for this only if there are no clashes. One that has no map always does. */
export type NoClashIn<Clashes> = {
  readonly '~events'?: { readonly check?: (verdict: Verdict<Clashes>) => void };
};

/** The names that `pipe` compares. A method of the user's own may change the arguments, so then none. */
export type PipedNames<Taken, Method> =
  Extract<'emit' | 'emitAsync', Method> extends never ? never : Taken;
