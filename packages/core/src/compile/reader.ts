import type { Reader } from '../engine/accelerators';
import { evaluate } from './evaluate';

/**
 * The JIT learns for each place in the source, so one that reads many keys of many classes learns
 * nothing. This gives a key a place of its own ("observed, 12 classes"). The key stays a value.
 */
export function compileReader(key: PropertyKey): Reader | undefined {
  const body = 'return function read(object) { return object[key]; };';
  return evaluate<(key: PropertyKey) => Reader>(['key'], body)?.(key);
}
