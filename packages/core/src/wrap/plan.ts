import { refuse } from '../errors';
import { memberName } from '../members';

/** A property to define. All are checked before the first is written, so a refusal changes nothing. */
export type Change = readonly [holder: object, key: PropertyKey, property: PropertyDescriptor];

/** The value that a change so far gives to a member. */
export function plannedValue(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
): unknown {
  return changes.findLast((change) => change[0] === holder && change[1] === key)?.[2].value;
}

/** A property that is there keeps its attributes. A new one is hidden unless its change says not. */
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
  for (const [holder, key, property] of changes) {
    const attributes = { configurable: true, ...('value' in property && { writable: true }) };
    const isNew = !Object.hasOwn(holder, key);
    Object.defineProperty(holder, key, isNew ? { ...attributes, ...property } : property);
  }
}
