// Turning source into functions. The source holds only fixed text and indexes, never a user's text.

let isForbidden = false;
let serial = 0;

/** Joins `length` pieces of source, one for each index. */
export function repeat(length: number, piece: (index: number) => string, separator = '\n'): string {
  return Array.from({ length }, (_, index) => piece(index)).join(separator);
}

/** A list of parameters or arguments: some fixed ones, and then `a0, a1` and so on. */
export function listWith(fixed: readonly string[], arity: number): string {
  return [...fixed, ...Array.from({ length: arity }, (_, index) => `a${index}`)].join(', ');
}

/**
 * Runs source as the body of a function, in which each of `parts` is a variable, and gives what it
 * returns. It gives `undefined` where the platform forbids that, and then never asks again.
 */
export function evaluate<Result>(parts: Record<string, unknown>, body: string): Result | undefined {
  if (isForbidden) return undefined;
  let run: (...values: unknown[]) => Result;
  try {
    // V8 gives equal sources the same compiled code, and the same knowledge of what it has met. The
    // serial number keeps them apart, which is the whole point of generating them.
    const source = `'use strict'; /* ${serial++} */ ${body}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    run = new Function(...Object.keys(parts), source) as typeof run;
  } catch (error) {
    // A stack overflow may not happen next time. Any other error is a refusal, whose type varies.
    isForbidden = !(error instanceof RangeError);
    return undefined;
  }
  return run(...Object.values(parts));
}
