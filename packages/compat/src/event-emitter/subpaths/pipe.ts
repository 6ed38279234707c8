import type { Subscription } from '@eventable-kit/utils';
import { pipeObjects } from '../../shared/plain-objects';
import { methods } from '../index';

/** Emits each of the source's events on the target too. */
export default function pipe(
  source: object,
  target: object,
  emitMethodName?: string | symbol,
): Subscription {
  return pipeObjects(methods.emit, source, target, emitMethodName);
}
