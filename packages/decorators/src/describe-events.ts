import type { AnyClass } from '@eventable-kit/core';
import { refuseType } from '@eventable-kit/core/internal';
import { declarationsAt, type EventDeclaration } from './declarations';

/**
 * Lists every declaration of a class, inherited ones first. It needs no instance.
 *
 * @example
 * describeEvents(Deck); // [{ kind: 'on', member: 'show', event: 'play' }]
 */
export function describeEvents(Class: AnyClass): EventDeclaration[] {
  if (typeof Class !== 'function' || !Class.prototype) refuseType(Class, 'class', 'a class');
  return declarationsAt(Class.prototype as object);
}
