// Turning an `eventable` function into a class decorator.
import { refuse } from '../basics/errors';
import type { Method } from '../basics/functions';
import { sharedKey } from '../basics/shared';
import type { AnyClass } from '../types/eventable';

/**
 * Keys a callback in a class's decorator metadata, which `@Eventable` calls with the class. Standard
 * member decorators leave one there, since they never see the class themselves.
 */
export const ON_CLASS: unique symbol = /* @__PURE__ */ sharedKey('onClass') as never;

/** A class decorator for standard and experimental decorators alike. */
export type EventableDecorator = (target: AnyClass, context?: ClassDecoratorContext) => void;

/** A standard decorator is given a context. An experimental one gets a member's key, or nothing. */
export type SecondArgument = DecoratorContext | string | symbol | undefined;

type MakeEventable = (target: object, options?: object) => unknown;

/** Does what `@Eventable` does with its arguments, whether it was written with parentheses or without. */
export function decorateWith(
  eventable: MakeEventable,
  first: object | undefined,
  second: SecondArgument,
): EventableDecorator | void {
  const isWithoutParentheses = typeof first === 'function' || second !== undefined;
  if (isWithoutParentheses) return decorate(eventable, first!, second, undefined);
  return (target, context) => decorate(eventable, target, context, first);
}

function decorate(
  eventable: MakeEventable,
  target: object,
  second: SecondArgument,
  options: object | undefined,
): void {
  const context = typeof second === 'object' ? second : undefined;
  const isOnClass = context ? context.kind === 'class' : second === undefined;
  if (!isOnClass) {
    const member = String(context ? context.name : (second as string | symbol));
    refuse('ERR_INVALID_DECORATOR', `@Eventable is on the member ${member}. Move it to the class.`);
  }
  eventable(target, options);
  const onClass = context?.metadata?.[ON_CLASS] as Method | undefined;
  onClass?.(target, context!.metadata);
}
