import { realm } from '../engine/realm';
import { standInFor } from '../engine/stand-in';
import { findState } from '../engine/state';
import { addListener } from '../methods/add';
import { removeOwn } from '../methods/remove';
import type { Listener } from '../types/events';

/** A method that listens to its own object. */
export interface DeclaredListener {
  readonly name: unknown;
  readonly member: PropertyKey;
  readonly once: boolean;
}

/**
 * Has each object get the listeners that `declaredFor` gives when it is first used as an emitter. An
 * initialiser would run too late for an emit in a base constructor.
 */
export function declareListeners(
  declaredFor: (emitter: object) => readonly DeclaredListener[],
): void {
  realm.declared = {
    has: (emitter): boolean => declaredFor(emitter).length > 0,
    add(emitter): void {
      for (const declared of declaredFor(emitter)) add(emitter, declared);
    },
  };
}

function add(emitter: object, { name, member, once }: DeclaredListener): void {
  const methodOf = (self: object): Listener => Reflect.get(self, member) as Listener;
  const call = function (this: object | undefined, ...args: unknown[]): unknown {
    // A Proxy of the instance is the better `this`. An emitter joined with it is not.
    const self = this && findState(this) === findState(emitter) ? this : emitter;
    return methodOf(self).apply(self, args);
  };
  const raw = standInFor(emitter, name, call, undefined, once ? removeOwn : undefined);
  // So that `off(name, instance.method)` removes it, even if the constructor has yet to bind that.
  Object.defineProperty(raw, 'listener', { get: () => methodOf(emitter) });
  addListener.call(emitter, name, raw);
}
