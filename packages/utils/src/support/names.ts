// Checking the event names and the priority that a utility is given.
import { errorMonitor } from '@eventable-kit/core';
import { isEventName, isPattern, refuseType, toArray, toKey } from '@eventable-kit/core/internal';
import { emitterKindOf, refuseEmitter } from './emitter-kind';

/** The names in a name or a list of them, once it is sure that the emitter can listen to each. */
export function namesFor(emitter: object, names: unknown, label = 'name'): readonly unknown[] {
  const kind = emitterKindOf(emitter);
  const list = toArray(names);
  for (const name of list) {
    if (isEventName(name)) continue;
    if (!isPattern(name)) refuseType(name, label, 'an event name or a list of them');
    if (kind !== 'native') {
      refuseEmitter(
        emitter,
        'is a foreign emitter and takes no RegExp',
        'List the names, or use onAny() and test each name yourself',
      );
    }
  }
  return list;
}

/** Events about an emitter's own listeners mean nothing elsewhere, and each has its own error monitor. */
export function isNeverPassedOn(name: unknown): boolean {
  if (typeof name === 'symbol') return toKey(name) === errorMonitor;
  return name === 'newListener' || name === 'removeListener';
}

/** Whether an argument that may name events is an object of options or of listeners instead. */
export function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isPattern(value);
}

/** As `namesFor`, for a function that would wait for ever if it had no name at all. */
export function awaitedNames(emitter: object, names: unknown): readonly unknown[] {
  const list = namesFor(emitter, names);
  if (list.length === 0) refuseType(names, 'name', 'at least one event name');
  return list;
}

/** The guard of an option that takes names and no RegExp. */
export function assertEventNames(names: unknown, label: string): void {
  for (const name of toArray(names)) {
    if (!isEventName(name)) refuseType(name, label, 'a list of event names');
  }
}

/** The guard of an option that takes names and RegExps. */
export function assertNamesOrPatterns(selectors: unknown, label: string): void {
  for (const each of toArray(selectors)) {
    if (!isEventName(each) && !isPattern(each))
      refuseType(each, label, 'a name, a list or a RegExp');
  }
}

/** Refuses a priority for a foreign emitter, which decides the order of its listeners itself. */
export function assertOrderable(emitter: object, priority: number | undefined): void {
  if (priority === undefined || emitterKindOf(emitter) === 'native') return;
  refuseEmitter(
    emitter,
    'is a foreign emitter and takes no priority',
    'Leave the priority out, or pipe() the emitter into an EventEmitter and listen to that',
  );
}
