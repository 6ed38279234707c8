import { refuse } from '../errors';
import { memberName } from '../members';

/** A method or an accessor to define. Changes are made all or not at all. */
export type Change = readonly [holder: object, key: PropertyKey, property: PropertyDescriptor];

/** The value that a change so far gives to a member. */
export function plannedValue(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
): unknown {
  return changes.findLast((change) => change[0] === holder && change[1] === key)?.[2].value;
}

/** Puts a member back as it was: the holder's own property, or none. */
export function restore(
  holder: object,
  key: PropertyKey,
  own: PropertyDescriptor | undefined,
): void {
  if (own) Reflect.defineProperty(holder, key, own);
  else Reflect.deleteProperty(holder, key);
}

/** A property that is there keeps its attributes. A new one is hidden unless its change says not. */
export function applyChanges(changes: readonly Change[]): void {
  const earlier: Parameters<typeof restore>[] = [];
  // Whether the holder has kept a new name. Chromium's `localStorage` does keep those that it inherits.
  let isProven: boolean | undefined;
  for (const [holder, key, property] of changes) {
    const own = Object.getOwnPropertyDescriptor(holder, key);
    const isNew = !(key in holder);
    if (!own) {
      property.configurable = true;
      if (property.value) property.writable = true;
    }
    earlier.push([holder, key, own]);
    let problem = 'it is frozen or sealed. Use a subclass';
    try {
      Object.defineProperty(holder, key, property);
      if (isProven) continue;
      isProven = isNew;
      // `localStorage` keeps a function as text, and hides an item that is named like a method.
      const kept = Object.getOwnPropertyDescriptor(holder, key);
      if (typeof (kept?.set ?? kept?.value) === 'function') continue;
      problem = 'the object does not keep it. Pass its class';
      (holder as Storage).removeItem(key as string);
    } catch {
      // Either is refused below.
    }
    for (const state of earlier.reverse()) restore(...state);
    refuse('ERR_TARGET_LOCKED', `Cannot define ${memberName(holder, key)}: ${problem}.`);
  }
}
