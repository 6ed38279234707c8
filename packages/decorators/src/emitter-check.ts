// Whether the instance of a decorated class is an emitter, which can be told only once it exists.
import { describe, isObject, profileOf } from '@eventable-kit/core/internal';
import { refusePlacement, type Placement } from './placement';

/** To listen to itself, an object must be one of the kit's emitters. */
export function assertEventable(placement: Placement, instance: unknown): void {
  if (isObject(instance) && profileOf(instance)) return;
  refusePlacement(placement, `${describe(instance)} is not an eventable object`, fixFor(instance));
}

/** To emit, it may be any library's emitter. */
export function assertCanEmit(placement: Placement, instance: unknown): asserts instance is object {
  if (!hasEmit(instance)) assertEventable(placement, instance);
}

function hasEmit(instance: unknown): boolean {
  return isObject(instance) && typeof (instance as { emit?: unknown }).emit === 'function';
}

function fixFor(instance: unknown): string {
  if (!isObject(instance)) return 'Call the method on its instance, or bind it to that';
  if (!hasEmit(instance))
    return 'Add @Eventable() to the class, or extend EventEmitter or withEvents(Base)';
  return "It is another library's emitter, so use @Subscribe, and call connect(this, this) in the constructor";
}
