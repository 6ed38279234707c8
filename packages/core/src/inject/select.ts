import { accelerators } from '../engine/accelerators';
import { toArray } from '../engine/names';
import { PROFILE, withOptions, type Profile } from '../engine/profile';
import { refuse } from '../errors';
import { assertKnown, assertObject, assertType, type Guard } from '../guards';
import { methodNames, methods, profileOf } from '../methods/all';
import { countListeners } from '../methods/inspect';
import type { MethodName } from '../types/emitter';
import type { AnyEventableOptions } from '../types/eventable';
import { memberName, plannedValue, type Change } from './plan';

const STATIC = '@listenerCount';

const assertMethodNames: Guard = (names) => {
  for (const name of toArray(names)) assertKnown(name, 'method', [...methodNames, STATIC]);
};

export const selectionGuards: Record<string, Guard> = {
  include: assertMethodNames,
  exclude: assertMethodNames,
  rename(renames, label) {
    assertObject(renames, label);
    assertMethodNames(Object.keys(renames), label);
    for (const key of Object.values(renames)) {
      assertType(key && /^s/.test(typeof key), key, label, 'a string or a symbol');
    }
  },
};

/** Plans the emitter methods that the options select, and the profile that records them. */
export function planMethods(
  changes: Change[],
  prototype: object,
  statics: () => object,
  options: AnyEventableOptions,
): void {
  const { include, exclude = [], rename } = options;
  const inherited = profileOf(prototype);
  const usual = Object.fromEntries(methodNames.map((name) => [name, name]));
  const names: Record<string, PropertyKey> = { ...(inherited && (inherited.names ?? usual)) };
  const settled = [...(inherited?.settled ?? [])];

  for (const method of new Set(toArray(include ?? methodNames))) {
    const isStatic = method === STATIC;
    const key = rename?.[method] ?? method.replace('@', '');
    if (toArray(exclude).includes(method)) continue;
    const holder = isStatic ? statics() : prototype;
    const value = isStatic ? countListeners : methods[method];
    if (!(key in holder) && !plannedValue(changes, holder, key)) {
      // One class can have many objects to repay an `emit` of its own; a single object cannot.
      const own =
        method === 'emit' && Object.hasOwn(holder, 'constructor') && accelerators.emit?.();
      changes.push([holder, key, own || value]);
      if (!isStatic) names[method] ??= key;
    } else if (names[method] !== key && Reflect.get(holder, key) !== value) {
      if (!include && !rename?.[method] && settled.includes(key)) continue;
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(holder, key)} already exists. Use exclude: '${method}', or rename it to a free name.`,
      );
    }
  }
  // A class that only gets hooks is no emitter of ours. It may well be someone else's.
  if (Object.keys(names).length === 0) return;
  settled.push(...methodNames.filter((name: MethodName) => name in prototype));
  const profile: Profile = { ...withOptions(inherited, options), names, settled };
  changes.push([prototype, PROFILE, profile]);
}
