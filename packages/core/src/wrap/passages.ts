// The calls that a wrapper is passing on at this moment, through code that the kit cannot see into.
import { shared } from '../basics/shared';

/** The part of a wrapper that tells whether another does the same work. */
export interface Duty {
  readonly key: PropertyKey;
  readonly role: unknown;
}

export interface Passage {
  /** The wrapper that is passing the call on. */
  readonly from: Duty;
  /** The object that the call is for. */
  readonly subject: object;
  /** Whether a wrapper further in, with the same duty, has had the call. */
  hasArrived: boolean;
}

/** The outermost is first. */
export const passages: Passage[] = /* @__PURE__ */ shared('passages', () => []);

export function haveSameDuty(a: Duty, b: Duty): boolean {
  return a.key === b.key && a.role === b.role;
}

/** Runs `call`, and lists the passage for as long as that takes. */
export function during<Result>(passage: Passage, call: () => Result): Result {
  passages.push(passage);
  try {
    return call();
  } finally {
    passages.pop();
  }
}
