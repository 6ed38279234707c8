import { nameOf, refuse } from '../errors';

/** A property to define. All are checked before the first is written, so a refusal changes nothing. */
export type Change = readonly [holder: object, key: PropertyKey, value: unknown];

/** Names a member in a message, such as `Lamp.on`. */
export function memberName(holder: object, key: PropertyKey): string {
  const owner = typeof holder === 'function' ? holder : holder.constructor;
  return `${nameOf(owner)}.${String(key)}`;
}

/** The value that a member will have once the changes so far are made. */
export function plannedValue(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
): unknown {
  const change = changes.findLast((other) => other[0] === holder && other[1] === key);
  return change?.[2];
}

export function applyChanges(changes: readonly Change[]): void {
  for (const [holder, key] of changes) {
    const own = Object.getOwnPropertyDescriptor(holder, key);
    if (own ? !own.configurable && !own.writable : !Object.isExtensible(holder)) {
      refuse(
        'ERR_TARGET_LOCKED',
        `Cannot define ${memberName(holder, key)}: it is frozen or sealed. Use a subclass, or freeze it afterwards.`,
      );
    }
  }
  for (const [holder, key, value] of changes) {
    const isNew = !Object.hasOwn(holder, key);
    Object.defineProperty(
      holder,
      key,
      isNew ? { value, writable: true, configurable: true } : { value },
    );
  }
}
