// How an object holds its state without showing it.
import { sharedKey } from '../basics/shared';
import type { State } from './state';

/** Keys an object's handle. */
export const HANDLE: unique symbol = /* @__PURE__ */ sharedKey('handle') as never;

/** An object that may have a handle. One that has none may inherit `reserved` in its place. */
export type HandleHolder = object & { [HANDLE]?: Handle | typeof reserved };

/**
 * What `eventable` puts under the key on a prototype. It means nothing, and is only there for MobX.
 * `makeAutoObservable` expects every instance to have the keys that the first one had, and the first
 * may have had a listener. It is a function, since MobX copies any other value to each instance.
 */
export function reserved(): void {}

/**
 * All that an object shows of its state. It has no property, so whatever walks, clones or freezes
 * the object finds nothing to enter.
 */
export class Handle {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  /** Gives nothing for a clone of a handle, a Proxy of one, or one from another installed copy. */
  static open(this: void, handle: object): State | undefined {
    return #state in handle ? handle.#state : undefined;
  }

  /** The way in for another installed copy, which cannot name the private field. */
  [HANDLE](): State | undefined {
    return Handle.open(this);
  }

  /** Valtio replaces each object that it finds with a Proxy, unless the object is a collection. */
  *[Symbol.iterator](): Generator<never> {}
}

export const openHandle: typeof Handle.open = Handle.open;

/** The state that an object seems to have. It may be the state of its prototype. */
export function visibleState(holder: HandleHolder): State | undefined {
  const handle = holder[HANDLE];
  return typeof handle === 'object' ? openHandle(handle) : undefined;
}

/**
 * The state behind an object's own handle, whichever copy of the kit made it. A Proxy of an emitter
 * may wrap what is read from it, but reports the real handle in the property's descriptor.
 */
export function ownState(holder: HandleHolder): State | undefined {
  const visible = holder[HANDLE];
  if (typeof visible !== 'object') return undefined;
  const property = Object.getOwnPropertyDescriptor(holder, HANDLE);
  if (!property) return undefined;
  // MobX turns the property into an accessor, which has no `value`.
  const handle = (property.value ?? visible) as Partial<Handle>;
  return handle[HANDLE]?.();
}
