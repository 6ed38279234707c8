// An observed field becomes a getter and a setter. Its value stays on the object, in a slot: a second
// property, which is not enumerable. So a copy of the object has a value of its own, and all objects can
// share one pair of accessors (the "two fields" benchmarks).
import { memberName } from '../basics/describe';
import { refuse } from '../basics/errors';
import type { Method } from '../basics/functions';
import { defineHidden, findDescriptorUntracked, type Members } from '../basics/members';
import { createStamp } from '../basics/stamp';
import { intern } from '../basics/values';
import type { Change } from '../wrap/changes';
import { reportChanges } from './setter';

/** What all objects share for one observed field. */
export interface FieldAccessors {
  readonly key: PropertyKey;
  /** The event to emit. */
  readonly name: unknown;
  readonly slot: PropertyKey;
  readonly descriptor: Readonly<{ get: Method; set: Method }>;
}

/** The objects that were given a slot, as opposed to their Proxies, heirs and copies. */
const originals = /* @__PURE__ */ createStamp();

/** It is a string if the field's key is, so that a copy by `getOwnPropertyNames` takes both or neither. */
function slotKey(key: PropertyKey): PropertyKey {
  const text = `eventable-kit.field.${String(key)}`;
  return typeof key === 'symbol' ? Symbol(text) : intern(text);
}

export function createFieldAccessors(key: PropertyKey, name: unknown): FieldAccessors {
  const slot = slotKey(key);

  // A Proxy must see this read, since Svelte's tracks the field by it. But one that passes on only the keys
  // that it knows may give anything for the slot, or throw.
  function get(this: Members): unknown {
    let value: unknown;
    try {
      value = this[slot];
    } catch {
      return read.call(this);
    }
    return value !== undefined && originals.has(this) ? value : read.call(this);
  }

  // These two go by descriptors, past the traps of a Proxy. Vue's would wrap the value that is
  // read, and would take a write to the slot for a second change.
  function read(this: Members): unknown {
    const property = findDescriptorUntracked(this, slot);
    return property?.get ? property.get.call(this) : property?.value;
  }

  function write(this: Members, value: unknown): void {
    const field = Object.getOwnPropertyDescriptor(this, key);
    if (!field) return assignToHeir(this, key, value);
    // MobX turns the field and its slot into accessors of its own, and has to see the write. The field is
    // looked at first, since a Svelte effect would come to depend on the slot by a mere look.
    const isTakenOver = field.get !== get && Object.getOwnPropertyDescriptor(this, slot)?.set;
    if (isTakenOver) this[slot] = value;
    else if (!Reflect.defineProperty(this, slot, { value, writable: true }))
      refuseFrozen(this, key);
  }

  return { key, name, slot, descriptor: { get, set: reportChanges(write, key, name, read) } };
}

function refuseFrozen(object: object, key: PropertyKey): never {
  refuse(
    'ERR_TARGET_LOCKED',
    `Cannot assign to ${memberName(object, key)}: the object is frozen. Assign to a copy, ` +
      '{ ...object }, or use Object.seal(), which leaves the fields writable.',
  );
}

/** An heir of the object gets a plain field of its own, as it would if the field were not observed. */
function assignToHeir(heir: object, key: PropertyKey, value: unknown): void {
  Reflect.set({}, key, value, heir);
}

/** The changes that turn an object's field, which holds `value`, into an observed one. */
export function planField(holder: object, accessors: FieldAccessors, value: unknown): Change[] {
  const { key, name, slot, descriptor } = accessors;
  if (!Object.isExtensible(holder)) {
    return [{ holder, key, property: accessorsWithoutSlot(key, name, value) }];
  }
  originals.add(holder);
  return [
    { holder, key, property: descriptor },
    { holder, key: slot, property: { value } },
  ];
}

/** Does at once what `planField` plans, for an object that has just been given the field. */
export function observeNewField(object: object, accessors: FieldAccessors, value: unknown): void {
  const { key, slot, descriptor } = accessors;
  Object.defineProperty(object, key, descriptor);
  defineHidden(object, slot, value);
  originals.add(object);
}

/** An object that takes no new properties has no room for a slot, so its value is in a closure. */
function accessorsWithoutSlot(key: PropertyKey, name: unknown, first: unknown): PropertyDescriptor {
  let held = first;
  const get = (): unknown => held;
  function write(this: object, value: unknown): void {
    if (Object.hasOwn(this, key)) held = value;
    else assignToHeir(this, key, value);
  }
  return { get, set: reportChanges(write, key, name, get) };
}
