import { countAt, describe } from '@eventable-kit/core/internal';
import { assertIsObject } from '../../shared/guards';
import type ee from '../index';

/** Emits an error on `this`, or throws it if nothing listens. */
export default function emitError(this: ee.Emitter, error: Error): void {
  assertIsObject(this);
  const isError =
    error instanceof Error || Object.prototype.toString.call(error) === '[object Error]';
  if (!isError) throw new TypeError(`${describe(error)} is not an Error object`);
  if (countAt(this, 'error') === 0) throw error;
  this.emit('error', error);
}
