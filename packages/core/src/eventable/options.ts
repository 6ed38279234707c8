// The guards of the options of `eventable()`.
import {
  acceptAnything,
  assertBoolean,
  assertKnown,
  assertObject,
  refuseType,
  type Guard,
} from '../basics/guards';
import { emitterOptionGuards } from '../basics/options';
import { isPropertyName, toArray } from '../basics/values';
import { methodNames } from '../methods/identify';

/** The name by which the options select the static `listenerCount`. */
export const STATIC_LISTENER_COUNT = '@listenerCount';

function assertMethodNames(names: unknown): void {
  const known = [...methodNames, STATIC_LISTENER_COUNT];
  for (const name of toArray(names)) assertKnown(name, 'method', known);
}

function assertRenames(renames: unknown, label: string): void {
  assertObject(renames, label);
  for (const [method, key] of Object.entries(renames)) {
    assertMethodNames(method);
    if (key === '' || !isPropertyName(key)) refuseType(key, label, 'a string or a symbol');
  }
}

function assertMemberNames(names: unknown, label: string): void {
  for (const name of toArray(names)) {
    if (typeof name !== 'string') refuseType(name, label, "a member's name, as a string");
  }
}

export const optionGuards: Record<string, Guard> = /* @__PURE__ */ Object.assign(
  {
    include: assertMethodNames,
    exclude: assertMethodNames,
    rename: assertRenames,
    methods: assertObject,
    classMethods: assertObject,
    observe: assertMemberNames,
    static: assertBoolean,
    events: acceptAnything,
  },
  emitterOptionGuards,
);
