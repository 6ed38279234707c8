import { profileOf } from '@eventable-kit/core/internal';
import { describe, isObject } from '@eventable-kit/core/support';
import { misplaced, type Site } from './site';

const FIX = 'Add @Eventable() to the class, or extend EventEmitter';

/** Listening to itself takes a native emitter. */
export function assertNative(site: Site, instance: unknown): void {
  if (isObject(instance) && profileOf(instance)) return;
  misplaced(site, `${describe(instance)} is not an eventable object`, FIX);
}

/** Emitting takes any emitter. */
export function assertCanEmit(site: Site, instance: unknown): asserts instance is object {
  if (!isObject(instance) || typeof Reflect.get(instance, 'emit') !== 'function')
    assertNative(site, instance);
}
