import { refuse } from './errors';
import { eventable } from './eventable';
import type { AnyClass, DecoratorOptions } from './types/eventable';
import type { Listener } from './types/events';

/** Keys a callback in a class's decorator metadata that wants the finished class. */
export const ON_CLASS: unique symbol = Symbol.for('eventable-kit.onClass');

/** A class decorator for standard and experimental decorators alike. */
export type EventableDecorator = (target: AnyClass, context?: ClassDecoratorContext) => void;

function decorate(options: object | undefined, target: unknown, context?: unknown): void {
  // Experimental decorators pass a member's key where standard ones pass a context.
  const { kind, name, metadata } = (
    typeof context === 'object' ? context : { kind: context ?? 'class', name: context }
  ) as Partial<DecoratorContext>;
  if (kind !== 'class') {
    refuse(
      'ERR_INVALID_DECORATOR',
      `@Eventable is on the member ${String(name)}. Move it to the class.`,
    );
  }
  eventable(target as object, options);
  (metadata?.[ON_CLASS] as Listener | undefined)?.(target, metadata);
}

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
export function Eventable(first?: object, context?: unknown): EventableDecorator | void {
  if (typeof first === 'function' || context !== undefined)
    return decorate(undefined, first, context);
  return (target, classContext) => decorate(first, target, classContext);
}
