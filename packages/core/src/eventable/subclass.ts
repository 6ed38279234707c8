// What `withEvents()` does in every entry, before it calls that entry's `eventable`.
import { classNameOf } from '../basics/describe';
import { refuse } from '../basics/errors';
import { isConstructor, type Method } from '../basics/functions';
import { refuseType } from '../basics/guards';
import { keepName } from '../basics/members';
import { isObject } from '../basics/values';

/** An empty subclass, named after its base for stack traces and messages. */
export function createSubclass(Base: unknown, options: unknown): object {
  if (!canBeExtended(Base)) {
    refuseType(
      Base,
      'base',
      'a class. To give events to an object or a function in place, call eventable()',
    );
  }
  if (isObject(options) && Reflect.get(options, 'static') !== undefined) {
    refuse(
      'ERR_UNKNOWN_NAME',
      'withEvents() has no static option. To make a class itself the emitter, call eventable(Class, { static: true }).',
    );
  }
  return keepName(`${classNameOf(Base)}WithEvents`, class extends Base {});
}

/** A bound class can be constructed, but has no prototype. */
function canBeExtended(value: unknown): value is new () => object {
  return typeof value === 'function' && isObject(value.prototype) && isConstructor(value as Method);
}
