// Changes to users' objects are planned first, and then made all together or not at all.
import { refuseLocked, refuseNotKept } from './locked';

/** A property to define. */
export interface Change {
  readonly holder: object;
  readonly key: PropertyKey;
  readonly property: PropertyDescriptor;
}

/** The value that the changes so far give to a member. */
export function plannedValue(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
): unknown {
  return changes.findLast((change) => change.holder === holder && change.key === key)?.property
    .value;
}

/** Makes all the changes. If one cannot be made, it undoes the others and refuses. */
export function applyChanges(changes: readonly Change[]): void {
  const replaced: (PropertyDescriptor | undefined)[] = [];
  const undoAll = (): void => {
    for (let index = replaced.length - 1; index >= 0; index--) {
      const { holder, key } = changes[index]!;
      restore(holder, key, replaced[index]);
    }
  };

  for (const change of changes) {
    const own = Object.getOwnPropertyDescriptor(change.holder, change.key);
    replaced.push(own);
    if (!write(change, own === undefined)) {
      undoAll();
      refuseLocked(change.holder, change.key);
    }
    if (!isKept(change)) {
      removeStoredItem(change);
      undoAll();
      refuseNotKept(change.holder, change.key);
    }
  }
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

/**
 * Defines one property, and tells whether the holder allowed it. A property that is there keeps its
 * attributes. A new one can be replaced later, and is not enumerable unless the change says so.
 */
function write({ holder, key, property }: Change, isNew: boolean): boolean {
  if (isNew) {
    property.configurable = true;
    if ('value' in property) property.writable = true;
  }
  try {
    return Reflect.defineProperty(holder, key, property);
  } catch {
    // A Proxy or a host object may refuse by throwing.
    return false;
  }
}

/** Whether a function that was defined is still one. `localStorage` accepts it, and keeps its text. */
function isKept({ holder, key, property }: Change): boolean {
  if (typeof (property.set ?? property.value) !== 'function') return true;
  const kept = Object.getOwnPropertyDescriptor(holder, key);
  return typeof (kept?.set ?? kept?.value) === 'function';
}

/** `localStorage` hides an item that is named like one of its methods, even from `delete`. */
function removeStoredItem({ holder, key }: Change): void {
  const storage = holder as Partial<Storage>;
  if (typeof key === 'string' && typeof storage.removeItem === 'function') storage.removeItem(key);
}
