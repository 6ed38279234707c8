import type { State } from './state';

/** What installed copies of the kit must agree on and cannot keep on an emitter. */
export interface Realm {
  /** The states of objects that cannot take a property. Absent until there is one. */
  locked?: WeakMap<object, State>;
  /** Whether an object's class declares listeners. Absent until a decorator declares one. */
  declares?: (emitter: object) => boolean;
  /** Adds the listeners that an object's class declares. */
  addDeclared?: (emitter: object) => void;
}

const REALM = Symbol.for('eventable-kit.realm');

export const realm: Realm = ((globalThis as { [REALM]?: Realm })[REALM] ??= {});
