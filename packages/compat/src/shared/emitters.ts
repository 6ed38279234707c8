import { EventEmitterMixin, type MethodName } from '@eventable-kit/core';
import {
  adopt,
  brand,
  profileOf,
  routerOf,
  type Deliver,
  type Method,
  type Profile,
} from '@eventable-kit/core/internal';

/** The native methods, to borrow. */
export const native = EventEmitterMixin as Record<MethodName, Method>;

/** Defines a property that can be replaced and, if it is new, is not enumerable. */
export function hide<Target extends object>(
  target: Target,
  key: PropertyKey,
  value: unknown,
): Target {
  return Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** Some libraries' utilities take any object, with or without emitter methods. */
export function adoptIfPlain(target: object): void {
  if (!profileOf(target)) adopt(target, { names: {}, maxListeners: 0 });
}

/** Puts a library's methods on a constructor's prototype, enumerable as in an ES5 library. */
export function equip(
  constructor: { prototype: unknown },
  methods: Record<string, Method>,
  profile: Profile,
): void {
  Object.assign(constructor.prototype as object, brand(methods, profile));
  adopt(constructor.prototype as object, profile);
}

/** Emits by a library's own rules, then along the emitter's pipes. */
export function emitBy<Result>(
  deliver: Deliver<Result>,
  emitter: object,
  name: unknown,
  args: unknown[],
): Result {
  const router = routerOf(emitter);
  return router ? router.emit(emitter, name, args, deliver) : deliver(emitter, name, args);
}

/** The names that have listeners, whatever the emitter's own `eventNames` may be. */
export function namesOf(emitter: object): (string | symbol)[] {
  return native.eventNames.call(emitter) as (string | symbol)[];
}
