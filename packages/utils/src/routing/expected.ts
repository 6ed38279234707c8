// An `emit` that is overridden or foreign hands on nothing but a name and arguments. So before a walk calls
// one, it notes here which event it expects at the emitter's router.
import { runAll, shared, toKey } from '@eventable-kit/core/internal';

interface Expected {
  readonly router: object;
  readonly name: unknown;
  /** What the event is to be handed to. */
  readonly waiting: unknown;
  /** Only `expectEcho` sets these two. */
  readonly args?: unknown[];
  readonly heldBack?: (() => void)[];
  isClaimed: boolean;
}

const expecting = /* @__PURE__ */ shared(
  'expecting',
  (): { current?: Expected | undefined } => ({}),
);

/** Runs `emit`. The first event of the name to come to the router meanwhile is the expected one. */
export function expect<Result>(
  router: object,
  name: unknown,
  waiting: unknown,
  emit: () => Result,
): Result {
  return whileExpecting({ router, name, waiting, isClaimed: false }, emit);
}

/**
 * The same for a router that listens. An earlier listener may emit the name again, and that event then comes
 * first. So the expected one is the first with the same arguments, and any before it are held back. If none has
 * them, the emitter changes its arguments, as jQuery does, and the expected one is taken to be the last.
 */
export function expectEcho<Result>(
  router: { readonly store: object },
  name: unknown,
  args: unknown[],
  waiting: unknown,
  emit: () => Result,
): Result {
  const heldBack: (() => void)[] = [];
  const expected: Expected = { router, name, waiting, args, heldBack, isClaimed: false };
  let result!: Result;
  const call = (): void => {
    result = whileExpecting(expected, emit);
  };
  const release = (): void => {
    const echo = expected.isClaimed ? undefined : heldBack.pop();
    if (echo) expect(router, name, waiting, echo);
    for (const arrive of heldBack) arrive();
  };
  runAll(router.store, [call, release]);
  return result;
}

function whileExpecting<Result>(expected: Expected, emit: () => Result): Result {
  const outer = expecting.current;
  expecting.current = expected;
  try {
    return emit();
  } finally {
    expecting.current = outer;
  }
}

function findExpected(router: object, name: unknown): Expected | undefined {
  const { current } = expecting;
  if (current?.router !== router || current.isClaimed) return undefined;
  return toKey(current.name) === toKey(name) ? current : undefined;
}

/** What is waiting for an event, if it is the expected one. Any later event is a new emission. */
export function claim(router: object, name: unknown): unknown {
  const expected = findExpected(router, name);
  if (expected) expected.isClaimed = true;
  return expected?.waiting;
}

/** Has a forwarder's event `arrive` at its router: now, or once `expectEcho` can tell what it is. */
export function arriveOrHoldBack(
  router: object,
  name: unknown,
  args: unknown[],
  arrive: () => void,
): void {
  const expected = findExpected(router, name);
  if (expected?.args && !areSame(expected.args, args)) expected.heldBack!.push(arrive);
  else arrive();
}

/** Some libraries pad the arguments with `undefined`. */
function areSame(one: unknown[], other: unknown[]): boolean {
  const longer = one.length > other.length ? one : other;
  return longer.every((_, index) => Object.is(one[index], other[index]));
}
