import type { MethodName } from '@eventable-kit/core';
import {
  applyChanges,
  assertKnown,
  assertObject,
  keysOfMethods,
  memberName,
  profileOf,
  refuse,
  toArray,
  type Change,
} from '@eventable-kit/core/internal';
import { assertEmitter } from './support/emitter-kind';
import { hasMethod, foreignMethod } from './support/foreign';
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
  assertEmitter(emitter);
  assertObject(target, 'target');
  const keys = keysOfMethods(profileOf(emitter));
  const available = keys.filter((key) => hasMethod(emitter, key));

  const changes = toArray(names ?? available).map((key): Change => {
    assertKnown(key, 'method', available);
    if (key in target) {
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(target, key)} already exists. Pass a list of the names to bind, and leave it out.`,
      );
    }
    return { holder: target, key, property: { value: foreignMethod(emitter, key) } };
  });
  applyChanges(changes);
  return target;
}
