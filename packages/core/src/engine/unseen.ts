// Listeners that no handle shows.
//
// An object with no handle usually has no listeners, and an emit on it returns at once. There are
// two exceptions. A locked object (frozen, sealed or not extensible) cannot take a handle, so its
// state is kept in a WeakMap. And a class with `@On` declares listeners that each of its objects
// has from birth, though they are added only when the object is first used as an emitter.
//
// Looking those up would slow every unheard emit of every class. So a class that has such objects
// is marked, and only the objects of a marked class are looked up (the benchmark "ten objects,
// after each feature").
import { defineHidden } from '../basics/members';
import { shared, sharedKey } from '../basics/shared';
import { PROFILE, type Profile, type Profiled } from './profile';
import type { State } from './state';

/** A prototype that has this key marks its class and all subclasses. */
export const MARK: unique symbol = /* @__PURE__ */ sharedKey('mark') as never;

/** How to find the listeners that an object's class declares. */
export interface Declarations {
  has(emitter: object): boolean;
  addTo(emitter: object): void;
}

interface Unseen {
  /** Whether either exception has come up at all. In most programs, neither does. */
  isUsed: boolean;
  readonly lockedStates: WeakMap<object, State>;
  /** Whether a locked object has had no class to mark, as a plain object with the mixin has not. */
  hasUnmarkedObjects: boolean;
  declarations: Declarations | undefined;
  /** How many classes declare listeners and are not marked yet. See `noteDeclaringClass`. */
  unmarkedClasses: number;
}

export const unseen: Unseen = /* @__PURE__ */ shared('unseen', () => ({
  isUsed: false,
  lockedStates: new WeakMap(),
  hasUnmarkedObjects: false,
  declarations: undefined,
  unmarkedClasses: 0,
}));

type Marked = Profiled & { [MARK]?: unknown };

/** Whether an object with no handle has listeners all the same. */
export function hasUnseenListeners(emitter: object): boolean {
  return (
    unseen.isUsed && isMarked(emitter) && (hasLockedState(emitter) || declaresListeners(emitter))
  );
}

/** Whether an object is worth looking up. `compile/emit.ts` has a generated twin of this function. */
function isMarked(emitter: Marked): boolean {
  if (emitter[MARK] !== undefined) return true;
  const profile = emitter[PROFILE]?.();
  if (profile ? profile.mayBeLocked : unseen.hasUnmarkedObjects) return true;
  return unseen.unmarkedClasses > 0 && hasDecoratorMetadata(emitter);
}

function hasDecoratorMetadata(emitter: object): boolean {
  const Class = emitter.constructor as { [Symbol.metadata]?: unknown } | undefined;
  return Boolean(Class?.[Symbol.metadata]);
}

/** The mark is a function, since MobX would copy any other value to each instance. */
function mark(prototype: object): boolean {
  return defineHidden(prototype, MARK, () => true);
}

// Locked objects

function hasLockedState(emitter: object): boolean {
  return unseen.lockedStates.has(emitter);
}

export function findLockedState(emitter: object): State | undefined {
  return unseen.lockedStates.get(emitter);
}

export function keepLockedState(emitter: Marked, state: State): void {
  unseen.isUsed = true;
  unseen.lockedStates.set(emitter, state);

  // A profile belongs to the kit, so a note in it is the mark that disturbs least.
  const profile = emitter[PROFILE]?.();
  if (profile) {
    profile.mayBeLocked = true;
    return;
  }
  if (emitter[MARK] !== undefined) return;
  const prototype = Reflect.getPrototypeOf(emitter);
  const isEmitterClass = prototype !== null && 'emit' in prototype;
  if (!isEmitterClass || !mark(prototype)) unseen.hasUnmarkedObjects = true;
}

/** A new profile hides the one that its holder had, so it must carry on that one's mark. */
export function carryOverMark(holder: Profiled, profile: Profile): void {
  const earlier = holder[PROFILE]?.();
  profile.mayBeLocked = earlier ? earlier.mayBeLocked === true : unseen.hasUnmarkedObjects;
}

// Declared listeners

export function declaresListeners(emitter: object): boolean {
  return unseen.declarations?.has(emitter) ?? false;
}

/** Gives an object whose state is new the listeners that its class declares. */
export function addDeclaredListeners(emitter: object): void {
  unseen.declarations?.addTo(emitter);
}

export function setDeclarations(declarations: Declarations): void {
  unseen.isUsed = true;
  unseen.declarations = declarations;
}

/**
 * Notes that one more class declares listeners, and returns the function that marks it. A standard
 * member decorator never sees its class, so the mark may come only with the first instance. Until
 * then, every class that has decorator metadata counts as marked.
 */
export function noteDeclaringClass(): (prototype: object) => void {
  unseen.unmarkedClasses++;
  return (prototype) => {
    if (mark(prototype)) unseen.unmarkedClasses--;
  };
}
