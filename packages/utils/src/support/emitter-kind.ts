// Telling what kind of emitter an object is, and refusing one that cannot do what is asked.
import { describe, isObject, profileOf, refuse, refuseType } from '@eventable-kit/core/internal';
import { hasMethod, isEventTarget } from './foreign';

/** One of the kit's, another library's with `on` and `off`, or a DOM `EventTarget`. */
export type EmitterKind = 'native' | 'foreign' | 'dom';

/** Tells what kind of emitter a value is, and refuses anything else. */
export function emitterKindOf(emitter: unknown, label = 'emitter'): EmitterKind {
  if (isObject(emitter)) {
    if (profileOf(emitter)) return 'native';
    if (hasMethod(emitter, 'on', 'addListener')) return 'foreign';
    if (isEventTarget(emitter)) return 'dom';
  }
  refuseType(emitter, label, 'an emitter, or call eventable() on it first');
}

export function assertEmitter(emitter: unknown): asserts emitter is object {
  emitterKindOf(emitter);
}

/** `problem` continues a sentence whose subject is the emitter. */
export function refuseEmitter(emitter: object, problem: string, fix: string): never {
  refuse('ERR_UNSUPPORTED_EMITTER', `${describe(emitter)} ${problem}. ${fix}.`);
}

/** Refuses a foreign emitter, for a function that has to call the listeners itself. */
export function assertNative(emitter: object, caller: string): void {
  if (emitterKindOf(emitter) === 'native') return;
  refuseEmitter(
    emitter,
    `is a foreign emitter, so ${caller}() cannot call its listeners`,
    "Add the listeners to an emitter of the kit's, made by eventable() or EventEmitter, and pass that",
  );
}
