import type { Listener } from '../types/events';

type Members = Record<PropertyKey, unknown>;

/**
 * Has the members that a promise has beyond those of `root` show on another. `onUse` is called when
 * one of the functions among them is read.
 */
export function lendMembers(
  promise: object,
  derived: object,
  root: object,
  onUse: () => void,
): void {
  for (let owner = promise; owner !== root; owner = Reflect.getPrototypeOf(owner)!) {
    for (const key of Reflect.ownKeys(owner)) {
      // Node keeps a promise's own state under symbols, and zone.js under such names.
      const isState =
        typeof key === 'symbol' ? Object.hasOwn(derived, key) : /zone_symbol/.test(key);
      if (isState || key in root) continue;
      Reflect.defineProperty(derived, key, {
        get(): unknown {
          const member = (promise as Members)[key];
          if (typeof member !== 'function') return member;
          onUse();
          // A subclass's method may need the #private fields of the original.
          return Object.hasOwn(promise, key) ? member : (member as Listener).bind(promise);
        },
        set: (value): unknown => ((promise as Members)[key] = value),
        enumerable: Object.getOwnPropertyDescriptor(promise, key)?.enumerable,
        configurable: true,
      });
    }
  }
}
