// Two installed copies of the kit work on each other's emitters. This file is how they meet.

/**
 * The version of all that copies share: the state, the profile, and each record made by `shared`.
 * Raise it when the shape of one changes. Copies with different numbers share nothing, and take each
 * other's emitters for foreign ones.
 */
const LAYOUT = 5;

/** A symbol that is the same in every installed copy with this layout. */
export function sharedKey(name: string): symbol {
  return Symbol.for(`eventable-kit.${name}.${LAYOUT}`);
}

/** Whether a key is one of the kit's, in any layout. */
export function isKitKey(key: PropertyKey): boolean {
  const text = typeof key === 'symbol' ? key.description : String(key);
  return text?.startsWith('eventable-kit.') === true;
}

/**
 * The record that all copies share under a name. The first copy to ask makes it. If the global
 * object takes no new property, each copy has a record of its own.
 */
export function shared<Value extends object>(name: string, create: () => Value): Value {
  const key = sharedKey(name);
  const existing = Reflect.get(globalThis, key) as Value | undefined;
  if (existing) return existing;
  const value = create();
  Reflect.defineProperty(globalThis, key, { value, configurable: true });
  return value;
}
