// Listeners that a class declares with `@On` and `@Once`.
import type { Method } from '../basics/functions';
import { envelopeFor } from '../engine/envelope';
import { findState } from '../engine/state';
import { setDeclarations } from '../engine/unseen';
import { addAndAnnounce } from '../methods/add';
import { callRemoveListener } from '../methods/remove';

/** A method that listens to its own object. */
export interface DeclaredListener {
  readonly name: unknown;
  readonly member: PropertyKey;
  readonly once: boolean;
  readonly priority: number | undefined;
}

/**
 * Has each object get the listeners that `declaredFor` gives, when it is first used as an emitter. A
 * decorator's initialiser would run too late for an emit in the constructor of a base class.
 */
export function declareListeners(
  declaredFor: (emitter: object) => readonly DeclaredListener[],
): void {
  setDeclarations({
    has: (emitter): boolean => declaredFor(emitter).length > 0,
    addTo(emitter): void {
      for (const declared of declaredFor(emitter)) add(emitter, declared);
    },
  });
}

function add(emitter: object, { name, member, once, priority }: DeclaredListener): void {
  const memberOf = (self: object): Method => Reflect.get(self, member) as Method;
  function callMethod(this: object | undefined, ...args: unknown[]): unknown {
    // If a Proxy of the instance emitted, the method runs on that, so that Vue sees what it changes.
    // If a unified emitter did, the method must still run on its own instance.
    const self = this && findState(this) === findState(emitter) ? this : emitter;
    return memberOf(self).apply(self, args);
  }
  const removeOnce = once ? callRemoveListener : undefined;
  const raw = envelopeFor(emitter, name, callMethod, { priority, removeOnce });
  // `off(name, instance.method)` must find it, even if the constructor binds the method afterwards.
  Object.defineProperty(raw, 'listener', { get: () => memberOf(emitter) });
  raw.isDeclared = true;
  addAndAnnounce(emitter, name, raw, false);
}
