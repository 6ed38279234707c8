import type { State } from './state';

/** What installed copies of the kit must agree on and cannot keep on an emitter. */
export interface Realm {
  /** The states of objects that cannot take a property. Absent until there is one. */
  locked?: WeakMap<object, State>;
  /** A profile's `hides`, for all the classes that have no mark. */
  hides?: boolean;
  /** Absent until a decorator declares a listener. */
  declared?: DeclaredListeners;
  /** The emitter that is reporting a captured rejection now. */
  reporting?: object | undefined;
}

/** Listeners that a class declares, and that each of its objects gets with its state. */
export interface DeclaredListeners {
  /** How many of the classes that declare any have no mark yet. An older copy does not count them. */
  unmarked: number;
  has(emitter: object): boolean;
  add(emitter: object): void;
}

function joinRealm(): Realm {
  return ((globalThis as Record<symbol, Realm>)[Symbol.for('eventable-kit.realm.2')] ??= {});
}

export const realm: Realm = /* @__PURE__ */ joinRealm();
