import type { Profile } from './profile';
import type { State } from './state';

/**
 * Keys an object's handle. Installed copies share it, so a new layout of `State` or `Profile` needs
 * a new number here, in `profile.ts` and in `realm.ts`.
 */
export const STATE: unique symbol = Symbol.for('eventable-kit.state.2');

/** What a class can have under the key. It is a function for the reason that `PROFILE` keys one. */
export type Mark = () => Pick<Profile, 'hides'>;

export type Holder = object & { [STATE]?: Handle | Mark };

/**
 * All that an object shows of its state. It has no property, so whatever walks, clones or freezes
 * the object finds nothing to enter.
 */
export class Handle {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  /** Nothing comes of a clone of a handle, a Proxy of one, or one from another installed copy. */
  static openHandle(this: void, handle: object): State | undefined {
    return #state in handle ? handle.#state : undefined;
  }

  /** The way in for another installed copy, which cannot name the field. */
  [STATE](): State | undefined {
    return openHandle(this);
  }

  /** Valtio replaces each object that it finds with a Proxy, unless the object is a collection. */
  *[Symbol.iterator](): Generator<never> {}
}

export const { openHandle } = Handle;

/** The state that an object seems to have. It may be a prototype's. */
export function visibleState(holder: Holder): State | undefined {
  const handle = holder[STATE];
  return typeof handle === 'object' ? openHandle(handle) : undefined;
}
