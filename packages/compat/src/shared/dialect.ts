import type { Listener } from '@eventable-kit/core';
import {
  blankState,
  findStore,
  PROFILE,
  profileOf,
  realm,
  STATE,
  type Deliver,
  type Host,
  type Profile,
} from '@eventable-kit/core/internal';

/** Marks a library's methods, so that the kit knows any object that has them for one of its own. */
export function brand<Methods extends Record<string, Listener>>(
  methods: Methods,
  profile: Profile,
): Methods {
  for (const method of Object.values(methods))
    Object.defineProperty(method, PROFILE, { value: profile, configurable: true });
  return methods;
}

/** Defines a property that can be replaced and, if it is new, is not enumerable. */
export function hide<Target extends object>(
  target: Target,
  key: PropertyKey,
  value: unknown,
): Target {
  return Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** Gives an object or a prototype its profile. */
export function adopt(target: object, profile: Profile): void {
  Reflect.defineProperty(target, PROFILE, { value: profile, writable: true, configurable: true });
}

/** Some libraries' utilities take any object, with or without emitter methods. */
export function adoptIfPlain(target: object): void {
  if (!profileOf(target)) adopt(target, { names: {}, maxListeners: 0 });
}

/** Puts a library's methods on a constructor's prototype, enumerable as in an ES5 library. */
export function equip(
  constructor: { prototype: unknown },
  methods: Record<string, Listener>,
  profile: Profile,
): void {
  Object.assign(constructor.prototype as object, brand(methods, profile));
  adopt(constructor.prototype as object, profile);
}

/**
 * Gives a new object its state by assignment, several times quicker than hiding it ("new object").
 * It is for libraries whose own state is an enumerable field too.
 */
export function initialise(emitter: Host): void {
  if (emitter[STATE]?.owner === emitter) return;
  emitter[STATE] = blankState(emitter);
  realm.addDeclared?.(emitter);
}

/** Emits by a library's own rules, then along the emitter's pipes. */
export function emitBy<Result>(
  deliver: Deliver<Result>,
  emitter: object,
  name: unknown,
  args: unknown[],
): Result {
  const relay = findStore(emitter)?.relay;
  return relay ? relay.emit(emitter, name, args, deliver) : deliver(emitter, name, args);
}
