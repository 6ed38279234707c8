// The limit on the names under which one event reaches one emitter. Each way round a cycle of renaming
// pipes gives a new name, and five emitters that are all piped to each other have billions of ways.
import { describe, describeEach, refuse } from '@eventable-kit/core/internal';
import type { Pipe } from './links';

export const MAX_NAMES = 10_000;

/** `way` has the renaming pipes that the event has passed, the last first. */
export function refuseFurtherNames(name: unknown, target: object, way: readonly Pipe[]): never {
  const cycle = findCycle(way);
  const pipes = describeEach([...(cycle ?? way)].reverse(), ', then ', describePipe);
  refuse(
    'ERR_TOO_MANY_NAMES',
    `The event ${describe(name)} has reached ${describe(target)} under ${MAX_NAMES} names, by ` +
      `${cycle ? 'a cycle of' : 'as many ways through'} renaming pipes, such as: ${pipes}. Give each ` +
      "pipe an events option with only its source's own names, or pipe all sources into one hub.",
    RangeError,
  );
}

/** The last stretch of a way that ends at the emitter where it began. */
function findCycle(way: readonly Pipe[]): Pipe[] | undefined {
  const indexByTarget = new Map<object, number>();
  for (const [index, { target }] of way.entries()) {
    const later = indexByTarget.get(target);
    if (later !== undefined) return way.slice(later, index);
    indexByTarget.set(target, index);
  }
  return undefined;
}

function describePipe({ target, renaming }: Pipe): string {
  const option = renaming?.prefix ? `the prefix ${describe(renaming.prefix)}` : 'rename';
  return `to ${describe(target)} with ${option}`;
}
