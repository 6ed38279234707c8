import type { State } from './state';

/** What installed copies of the kit must agree on and cannot keep on an emitter. */
export interface Realm {
  /** The states of objects that cannot take a property. Absent until there is one. */
  locked?: WeakMap<object, State>;
  /** Absent until a decorator declares a listener. */
  declared?: DeclaredListeners;
  /** The emitter that is reporting a captured rejection now. */
  reporting?: object | undefined;
}

/** Listeners that a class declares, and that each of its objects gets with its state. */
export interface DeclaredListeners {
  has(emitter: object): boolean;
  add(emitter: object): void;
}

const REALM = Symbol.for('eventable-kit.realm.2');

export const realm: Realm = ((globalThis as { [REALM]?: Realm })[REALM] ??= {});

/** Whether an object with no handle is sure to have no listener, in this process so far. */
export function handlesTellAll(): boolean {
  return realm.locked === undefined && realm.declared === undefined;
}

/** Whether an object with no handle may have listeners all the same. */
export function hasListenersElsewhere(emitter: object): boolean {
  return !handlesTellAll() && !!(realm.locked?.has(emitter) || realm.declared?.has(emitter));
}
