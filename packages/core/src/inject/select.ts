import { accelerators } from '../engine/accelerators';
import { STATE } from '../engine/handle';
import { isPropertyName, toArray } from '../engine/names';
import { PROFILE, withOptions, type Profile } from '../engine/profile';
import { realm } from '../engine/realm';
import { inheritedSettings } from '../engine/state';
import { describe, refuse } from '../errors';
import { assertKnown, assertObject, assertType, type Guard } from '../guards';
import { memberName, peek } from '../members';
import { methods } from '../methods/all';
import { emitAsyncAsGuest } from '../methods/guest';
import { looksLikeEmitter, methodNames, profileOf } from '../methods/identify';
import { countListeners } from '../methods/inspect';
import type { AnyEventableOptions } from '../types/eventable';
import { staticSiteOf, type Site } from '../wrap/member';
import { plannedValue, type Change } from '../wrap/plan';

const STATIC = '@listenerCount';

export const assertMethodNames: Guard = (names) => {
  for (const name of toArray(names)) assertKnown(name, 'method', [...methodNames, STATIC]);
};

export const assertRenames: Guard = (renames, label) => {
  assertObject(renames, label);
  for (const [method, key] of Object.entries(renames)) {
    assertMethodNames(method, label);
    assertType(key && isPropertyName(key), key, label, 'a string or a symbol');
  }
};

/** Plans the emitter methods that the options select, and gives the profile that records them. */
export function planMethods(
  changes: Change[],
  { holder: prototype, isPrototype }: Site,
  target: object,
  options: AnyEventableOptions,
): Profile | undefined {
  const { include, exclude = [], rename } = options;
  const selected = toArray(include ?? methodNames).filter(
    (name) => !toArray(exclude).includes(name),
  );
  const native = profileOf(prototype);
  const inherited = { ...native, ...inheritedSettings(prototype) };
  const names: Profile['names'] = { ...native?.names };
  if (native && !native.names) for (const name of methodNames) names[name] = name;
  const { settled = [] } = inherited;
  // On another library's emitter, only an `emit` of the kit's, renamed, makes a second emitter.
  const isForeign = !native && looksLikeEmitter(prototype);
  const guest = isForeign && !(selected.includes('emit') && rename?.emit);
  const taken: string[] = [];
  const unplaced: string[] = [];

  for (const method of new Set(selected)) {
    const isStatic = method === STATIC;
    const key = rename?.[method] ?? (isStatic ? 'listenerCount' : method);
    const holder = isStatic ? staticSiteOf(target).holder : prototype;
    let value = isStatic ? countListeners : methods[method];
    if (guest && method === 'emitAsync') value = emitAsyncAsGuest;

    if (!(key in holder) && !(rename && plannedValue(changes, holder, key))) {
      // One class can have many objects to repay an `emit` of its own; a single object cannot.
      if (method === 'emit' && isPrototype) value = accelerators.emit?.() ?? value;
      changes.push([holder, key, { value }]);
      if (!isStatic) names[method] ??= key;
    } else if (names[method] !== key && peek(holder, key) !== value) {
      if (!include && !rename?.[method] && settled.includes(key)) continue;
      taken.push(memberName(holder, key));
      unplaced.push(describe(method));
    }
  }
  if (taken[0]) {
    const members = taken[1] ? `Each of ${taken.join(', ')}` : taken[0];
    const excluded = taken[1] ? `[${unplaced.join(', ')}]` : unplaced[0];
    const otherwise = isForeign ? ' For an emitter, use include: [].' : '';
    refuse(
      'ERR_MEMBER_COLLISION',
      `${members} already exists. Use exclude: ${excluded}, or rename it to a free name.${otherwise}`,
    );
  }
  // A class that only gets hooks is no emitter of ours. It may well be someone else's.
  if (Object.keys(names).length === 0) return undefined;

  const profile: Profile = Object.assign(withOptions(inherited, options), {
    methods,
    // The new mark covers any that the class inherits, and any object that is frozen already.
    hides: !!((native && realm.locked) ?? realm.declared?.has(prototype)),
    names: guest ? undefined : names,
    guest,
    renamed: names.on !== 'on' || names.removeListener !== 'removeListener',
    settled: [...settled, ...methodNames.filter((name) => name in prototype)],
  });
  const property = { value: (): Profile => profile };
  changes.push([prototype, PROFILE, property]);
  // MobX expects of each instance the keys that the first one had, which may have had a listener.
  if (!Object.hasOwn(prototype, STATE)) changes.push([prototype, STATE, property]);
  return profile;
}
