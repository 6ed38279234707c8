import { describe } from '@eventable-kit/core/internal';
import { assertIsObject } from '../../shared/guards';
import { countOf } from '../../shared/registrations';
import type ee from '../event-emitter';

/** Emits an error on `this`, or throws it if nothing listens. */
export default function emitError(this: ee.Emitter, error: Error): void {
  assertIsObject(this);
  const isError =
    error instanceof Error || Object.prototype.toString.call(error) === '[object Error]';
  if (!isError) throw new TypeError(`${describe(error)} is not an Error object`);
  if (countOf(this, 'error') === 0) throw error;
  this.emit('error', error);
}
