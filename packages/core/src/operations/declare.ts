import { STATE } from '../engine/handle';
import { realm } from '../engine/realm';
import { envelopeFor } from '../engine/envelope';
import { findState } from '../engine/state';
import { addListener } from '../methods/add';
import { removeOwn } from '../methods/remove';
import type { Listener } from '../types/events';

/** A method that listens to its own object. */
export interface DeclaredListener {
  readonly name: unknown;
  readonly member: PropertyKey;
  readonly once: boolean;
  readonly priority: number | undefined;
}

/**
 * Has each object get the listeners that `declaredFor` gives when it is first used as an emitter. An
 * initialiser would run too late for an emit in a base constructor. `unmarked` counts the classes
 * that have begun to declare some, and that are yet to be given to `markAsDeclaring`.
 */
export function declareListeners(
  declaredFor: (emitter: object) => readonly DeclaredListener[],
  unmarked: number,
): void {
  realm.declared = {
    unmarked: unmarked + (realm.declared ? realm.declared.unmarked : 0),
    has: (emitter): boolean => declaredFor(emitter).length > 0,
    add(emitter): void {
      for (const declared of declaredFor(emitter)) add(emitter, declared);
    },
  };
}

/** Has the emits of one class look for declared listeners, so that those of other classes need not. */
export function markAsDeclaring(prototype: object): void {
  const mark = { value: (): object => ({ hides: true }), writable: true, configurable: true };
  if (Reflect.defineProperty(prototype, STATE, mark)) realm.declared!.unmarked--;
}

function add(emitter: object, { name, member, once, priority }: DeclaredListener): void {
  const methodOf = (self: object): Listener => Reflect.get(self, member) as Listener;
  const call = function (this: object | undefined, ...args: unknown[]): unknown {
    // A Proxy of the instance is the better `this`. An emitter joined with it is not.
    const self = this && findState(this) === findState(emitter) ? this : emitter;
    return methodOf(self).apply(self, args);
  };
  const raw = envelopeFor(emitter, name, call, undefined, once ? removeOwn : undefined, priority);
  // So that `off(name, instance.method)` removes it, even if the constructor has yet to bind that.
  Object.defineProperty(raw, 'listener', { get: () => methodOf(emitter) });
  addListener.call(emitter, name, raw);
}
