import { EventEmitterMixin, type MethodName } from '@eventable-kit/core';
import { profileOf } from '@eventable-kit/core/internal';
import {
  applyChanges,
  assertKnown,
  assertObject,
  memberName,
  refuse,
  toArray,
  type Change,
} from '@eventable-kit/core/support';
import { kindOf, methodOf } from './support/foreign';
import type { OneOrMore } from './types';

/**
 * Puts an emitter's methods, bound to it, on another object, and returns that object. A renamed
 * method goes by its new name.
 *
 * @example
 * const api = bindMethods(player, {}, ['on', 'off']); // can listen, cannot emit
 */
export function bindMethods<
  Source extends object,
  Target extends object,
  Name extends keyof Source = MethodName & keyof Source,
>(emitter: Source, target: Target, names?: OneOrMore<Name>): Target & Pick<Source, NoInfer<Name>>;
export function bindMethods(
  emitter: object,
  target: object,
  names?: OneOrMore<PropertyKey>,
): object {
  kindOf(emitter);
  assertObject(target, 'target');
  const renamed = profileOf(emitter)?.names;
  const keys = (renamed ? Object.values(renamed) : Object.keys(EventEmitterMixin)) as PropertyKey[];
  const available = keys.filter((key) => methodOf(emitter, key));

  const changes = toArray(names ?? available).map((key): Change => {
    assertKnown(key, 'method', available);
    if (key in target) {
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(target, key)} already exists. Leave it out of the names to bind.`,
      );
    }
    return [target, key, { value: methodOf(emitter, key) }];
  });
  applyChanges(changes);
  return target;
}
