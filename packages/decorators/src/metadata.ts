// Loads reflect-metadata, unless the application has chosen a polyfill of its own.
import { reflectBefore } from './metadata-before';
import 'reflect-metadata/lite';

/**
 * reflect-metadata takes over from an earlier polyfill, and then asks it for its keys. One that cannot
 * list them, such as `@abraham/reflection`, would make every look-up throw. So the earlier is put back.
 */
function restoreEarlierPolyfill(): void {
  if (!reflectBefore.defineMetadata) return;
  for (const key of Reflect.ownKeys(Reflect)) {
    if (reflectBefore[key]) Reflect.defineProperty(Reflect, key, reflectBefore[key]);
    else Reflect.deleteProperty(Reflect, key);
  }
}

restoreEarlierPolyfill();

export function readMetadata(key: string, holder: object): unknown {
  return Reflect.getOwnMetadata(key, holder);
}

export function writeMetadata(key: string, value: unknown, holder: object): void {
  Reflect.defineMetadata(key, value, holder);
}
