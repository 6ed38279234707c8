import { accelerators } from '../engine/accelerators';
import { STATE } from '../engine/handle';
import { isPropertyName, toArray } from '../engine/names';
import { PROFILE, withOptions, type Profile } from '../engine/profile';
import { inheritedSettings } from '../engine/state';
import { refuse } from '../errors';
import { assertKnown, assertObject, assertType, type Guard } from '../guards';
import { memberName, peek } from '../members';
import { methodNames, methods } from '../methods/all';
import { emitAsyncAsGuest } from '../methods/guest';
import { looksLikeEmitter, profileOf } from '../methods/identify';
import { countListeners } from '../methods/inspect';
import type { AnyEventableOptions } from '../types/eventable';
import type { Site } from '../wrap/member';
import { plannedValue, type Change } from '../wrap/plan';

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
      assertType(key && isPropertyName(key), key, label, 'a string or a symbol');
    }
  },
};

/** Plans the emitter methods that the options select, and gives the profile that records them. */
export function planMethods(
  changes: Change[],
  { holder: prototype, isPrototype }: Site,
  statics: () => Site,
  options: AnyEventableOptions,
): Profile | undefined {
  const { include, exclude = [], rename } = options;
  const selected = toArray(include ?? methodNames).filter(
    (name) => !toArray(exclude).includes(name),
  );
  const native = profileOf(prototype);
  const inherited = { ...native, ...inheritedSettings(prototype) };
  const usual = Object.fromEntries(methodNames.map((name) => [name, name]));
  const names: Profile['names'] = { ...(native && (native.names ?? usual)) };
  const settled = inherited.settled ?? [];
  // On another library's emitter, only an `emit` of the kit's, renamed, makes a second emitter.
  const guest =
    !native && !(selected.includes('emit') && rename?.emit) && looksLikeEmitter(prototype);

  for (const method of new Set(selected)) {
    const isStatic = method === STATIC;
    const key = rename?.[method] ?? method.replace('@', '');
    const holder = isStatic ? statics().holder : prototype;
    let value = isStatic ? countListeners : methods[method];
    if (guest && method === 'emitAsync') value = emitAsyncAsGuest;

    if (!(key in holder) && !plannedValue(changes, holder, key)) {
      // One class can have many objects to repay an `emit` of its own; a single object cannot.
      if (method === 'emit' && isPrototype) value = accelerators.emit?.() ?? value;
      changes.push([holder, key, { value }]);
      if (!isStatic) names[method] ??= key;
    } else if (names[method] !== key && peek(holder, key) !== value) {
      if (!include && !rename?.[method] && settled.includes(key)) continue;
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(holder, key)} already exists. Use exclude: '${method}', or rename it to a free name.`,
      );
    }
  }
  // A class that only gets hooks is no emitter of ours. It may well be someone else's.
  if (Object.keys(names).length === 0) return undefined;

  const profile: Profile = {
    ...withOptions(inherited, options),
    names: guest ? undefined : names,
    guest,
    renamed: names.on !== 'on' || names.removeListener !== 'removeListener',
    settled: [...settled, ...methodNames.filter((name) => name in prototype)],
  };
  const property = { value: (): Profile => profile };
  changes.push([prototype, PROFILE, property]);
  // MobX expects of each instance the keys that the first one had, which may have had a listener.
  if (!Object.hasOwn(prototype, STATE)) changes.push([prototype, STATE, property]);
  return profile;
}
