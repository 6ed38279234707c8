// An observed field becomes a getter and a setter. Its value stays on the object, in a slot: a second
// property, which is not enumerable. So a copy of the object has a value of its own, and all objects can
// share one pair of accessors (the "two fields" benchmarks).
import type { Method } from '../basics/functions';
import { defineHidden, type Members } from '../basics/members';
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

/** It is a string if the field's key is, so that a copy by `getOwnPropertyNames` takes both or neither. */
function slotKey(key: PropertyKey): PropertyKey {
  const text = `eventable-kit.field.${String(key)}`;
  return typeof key === 'symbol' ? Symbol(text) : intern(text);
}

export function createFieldAccessors(key: PropertyKey, name: unknown): FieldAccessors {
  const slot = slotKey(key);

  function get(this: Members): unknown {
    return this[slot];
  }

  // These two go by the descriptor, past the traps of a Proxy. Vue's would wrap the value that is
  // read, and would take a write to the slot for a second change.
  function read(this: Members): unknown {
    const property = Object.getOwnPropertyDescriptor(this, slot);
    return property && 'value' in property ? property.value : this[slot];
  }

  function write(this: Members, value: unknown): void {
    const property = Object.getOwnPropertyDescriptor(this, slot);
    // MobX turns the slot into an accessor of its own, which has to see the write.
    if (property?.set) this[slot] = value;
    else if (property) writeSlot(this, key, slot, value);
    // A copy that took the accessors alone has no slot yet.
    else if (Object.hasOwn(this, key)) defineHidden(this, slot, value);
    else assignToHeir(this, key, value);
  }

  return { key, name, slot, descriptor: { get, set: reportChanges(write, key, name, read) } };
}

function writeSlot(object: object, key: PropertyKey, slot: PropertyKey, value: unknown): void {
  if (Reflect.defineProperty(object, slot, { value })) return;
  throw new TypeError(`Cannot assign to the field ${String(key)}, because the object is frozen.`);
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
