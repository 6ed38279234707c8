// The listeners that no handle shows: those of a frozen object, and those that a class declares. Every
// unheard emit asks, so only the classes that have such listeners are looked up ("after each feature").
import type { Mark } from './handle';
import { realm } from './realm';

/**
 * Whether an object with no handle has listeners all the same. `mark` is what its class has in the
 * handle's place. This part is small enough that the JIT always inlines it.
 */
export function hasListenersElsewhere(emitter: object, mark: Mark | undefined): unknown {
  return (realm.locked ?? realm.declared) && lookElsewhere(emitter, mark);
}

function lookElsewhere(emitter: object, mark: Mark | undefined): unknown {
  const { locked, declared } = realm;
  const mayHave =
    (mark ? mark().hides !== false : realm.hides) || (declared && declared.unmarked !== 0);
  return mayHave && (locked?.has(emitter) || declared?.has(emitter));
}
