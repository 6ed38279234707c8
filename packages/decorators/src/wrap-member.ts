import type { Listener } from '@eventable-kit/core';

/** Makes a wrapper pass for the function it replaces: name, length, properties and metadata. */
export function passFor(original: Listener, wrapper: Listener): Listener {
  for (const key of Reflect.getOwnMetadataKeys(original) as unknown[]) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, original), wrapper);
  }
  return Object.defineProperties(Object.assign(wrapper, original), {
    name: { value: original.name },
    length: { value: original.length },
  });
}
