let forbidden = false;
let serial = 0;

/** `length` pieces of source, one for each index. */
export function series(length: number, piece: (index: number) => string): string[] {
  return Array.from({ length }, (_, index) => piece(index));
}

/** The parameters or arguments that follow a first one: `, a0, a1`. */
export function argumentsOf(arity: number): string {
  return series(arity, (index) => `, a${index}`).join('');
}

/**
 * Compiles a function from source that holds only fixed text and indexes. It gives `undefined` where
 * the runtime forbids that, and does not ask twice.
 */
export function evaluate<Compiled>(parameters: string[], body: string): Compiled | undefined {
  if (forbidden) return undefined;
  try {
    // The serial number defeats the runtime's source cache, which would merge separate call sites.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    return new Function(...parameters, `'use strict'; /* ${serial++} */ ${body}`) as Compiled;
  } catch (error) {
    // A stack overflow passes. Anything else is the runtime's refusal, whose type varies.
    forbidden = !(error instanceof RangeError);
    return undefined;
  }
}
