// Checking what a decorator is given.
import {
  assertOptions,
  assertPriority,
  isEventName,
  isPattern,
  refuseType,
  toArray,
} from '@eventable-kit/core/internal';

/** This also catches a decorator written without its parentheses, which gets a member for a name. */
export function assertName(name: unknown, label: string): void {
  if (!isEventName(name)) refuseType(name, label, 'an event name');
}

/** The names and RegExps that a listening decorator was given. */
export function listenedNames(names: unknown, decorator: string): readonly unknown[] {
  const list = toArray(names);
  for (const name of list) {
    if (!isPattern(name)) assertName(name, `name for @${decorator}(…)`);
  }
  return list;
}

/** The options of `@On`, `@Once` and `@Subscribe`. */
export interface ListeningOptions {
  /** Higher runs first, among the listeners of one name or RegExp. The default is 0. */
  priority?: number | undefined;
}

export function priorityIn(options: ListeningOptions = {}): number | undefined {
  assertOptions(options, { priority: assertPriority });
  return options.priority;
}
