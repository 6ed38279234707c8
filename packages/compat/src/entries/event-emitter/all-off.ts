import type { EventName } from '@eventable-kit/core';
import { clearAll, clearEvent, findStore } from '@eventable-kit/core/internal';
import { assertIsObject } from '../../shared/guards';

/** Removes all of an emitter's listeners, or one event's. */
export default function allOff(emitter: object, name?: EventName): void {
  assertIsObject(emitter);
  if (name === undefined) clearAll(findStore(emitter));
  else clearEvent(findStore(emitter), name);
}
