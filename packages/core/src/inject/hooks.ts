import { accelerators } from '../engine/accelerators';
import { isObject, refuse } from '../errors';
import { assertFunction } from '../guards';
import type { Listener } from '../types/events';
import { createContext, real } from './hook-context';
import { memberName, plannedValue, type Change } from './plan';

/** Keys the hooks that a method already runs. */
const HOOKS = Symbol.for('eventable-kit.hooks');

type Hooked = Listener & { [HOOKS]?: Listener[] };
type Members = Record<PropertyKey, Hooked | undefined>;

export function findDescriptor(holder: object | null, key: PropertyKey): PropertyDescriptor | null {
  return (
    holder &&
    (Object.getOwnPropertyDescriptor(holder, key) ??
      findDescriptor(Reflect.getPrototypeOf(holder), key))
  );
}

/** Plans a wrapper around each method that `hooks` names. */
export function planHooks(changes: Change[], holder: object, hooks: object): void {
  for (const key of Reflect.ownKeys(hooks)) {
    const hook = (hooks as Members)[key];
    const name = memberName(holder, key);
    assertFunction(hook, `hook for ${name}`);

    const planned = plannedValue(changes, holder, key) as Hooked | undefined;
    const descriptor = findDescriptor(holder, key);
    const current = planned ?? (descriptor?.value as Hooked | undefined);
    if (descriptor && (typeof current !== 'function' || key === 'constructor')) {
      refuse('ERR_MEMBER_COLLISION', `${name} is not a method. Hook a method, or use a free name.`);
    }
    const applied = current?.[HOOKS] ?? [];
    if (applied.includes(hook)) continue;

    const own = planned || Object.hasOwn(holder, key) ? current : undefined;
    const hooked = Object.defineProperties(wrapMethod(holder, key, hook, own), {
      name: { value: (current ?? hook).name },
      length: { value: (current ?? hook).length },
      [HOOKS]: { value: [...applied, hook] },
    });
    changes.push([holder, key, hooked]);
  }
}

function wrapMethod(holder: object, key: PropertyKey, hook: Listener, own?: Listener): Listener {
  const isAsync = Reflect.get(hook, Symbol.toStringTag) === 'AsyncFunction';
  const contextFor = accelerators.context?.(hook) ?? createContext;
  return function (this: unknown, ...args: unknown[]): unknown {
    // An inherited method is looked up at each call, as `super` does, to see later hooks on a parent.
    const original = own ?? (Reflect.getPrototypeOf(holder) as Members | null)?.[key];
    // A detached call has no instance. The holder stands in, so that `this.super` still works.
    const self = isObject(this) ? real(this) : holder;
    const result = hook.apply(contextFor(self, original), args);
    return isAsync ? (result as Promise<unknown>).then(real) : real(result);
  };
}
