// A method may return a promise with members of its own, as Stripe's lists have `autoPagingEach`. The
// promise that the caller gets in its place must have them too.
import type { Method } from '../basics/functions';
import type { Members } from '../basics/members';
import { rootOf } from './identify';

/** Has a promise's extra members show on another. `onUse` is called when a function among them is read. */
export function lendMembers(promise: object, borrower: object, onUse: () => void): void {
  for (const key of extraKeysOf(promise)) {
    Reflect.defineProperty(borrower, key, {
      get(): unknown {
        const member = (promise as Members)[key];
        if (typeof member !== 'function') return member;
        onUse();
        // A subclass's method may need the #private fields of the original.
        return Object.hasOwn(promise, key) ? member : (member as Method).bind(promise);
      },
      set(value: unknown): void {
        (promise as Members)[key] = value;
      },
      enumerable: Object.getOwnPropertyDescriptor(promise, key)?.enumerable ?? false,
      configurable: true,
    });
  }
}

/**
 * The keys that a promise has, and a plain promise of its library has not. Those that every promise
 * has hold its state, as on Hermes, and lending them would break the borrower.
 */
function extraKeysOf(promise: object): PropertyKey[] {
  const root = rootOf(promise);
  const keys: PropertyKey[] = [];
  for (let owner = promise; owner !== root; owner = Reflect.getPrototypeOf(owner)!) {
    keys.push(...Reflect.ownKeys(owner));
  }
  if (keys.length === 0) return keys;
  const plain = (root.constructor as PromiseConstructor).resolve();
  return keys.filter((key) => !(key in plain) && !isZoneState(key));
}

/** zone.js keeps more state on some promises, such as one from `finally`, than a plain one shows. */
function isZoneState(key: PropertyKey): boolean {
  return typeof key === 'string' && key.includes('zone_symbol');
}
