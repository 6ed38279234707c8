import type { EventName } from '@eventable-kit/core';
import { clearQuietly } from '@eventable-kit/core/internal';
import { assertIsObject } from '../../shared/guards';

/** Removes all of an emitter's listeners, or one event's. */
export default function allOff(emitter: object, name?: EventName): void {
  assertIsObject(emitter);
  if (name === undefined) clearQuietly(emitter);
  else clearQuietly(emitter, name);
}
