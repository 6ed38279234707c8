import type { AnyClass, DecoratorOptions } from '../types/eventable';
import { decorateWith, type EventableDecorator, type SecondArgument } from './decorate';
import { eventable } from './eventable';

/**
 * `eventable()` as a class decorator, with or without parentheses. A decorator cannot add members
 * to a type, so merge an interface into the class.
 *
 * @example
 * ```ts
 * @Eventable()
 * class Deck extends Device {}
 * interface Deck extends Emitter<PlayerEvents> {}
 * ```
 */
export function Eventable(target: AnyClass, context?: ClassDecoratorContext): void;
export function Eventable<Instance = never>(
  options?: DecoratorOptions<NoInfer<Instance>>,
): EventableDecorator;
export function Eventable(first?: object, second?: SecondArgument): EventableDecorator | void {
  return decorateWith(eventable, first, second);
}
