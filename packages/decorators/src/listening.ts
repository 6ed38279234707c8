import { profileOf, wrapFunction, type Method } from '@eventable-kit/core/internal';
import { declare } from './declarations';
import { activateDeclaredListeners } from './declared-listeners';
import { assertEventable } from './emitter-check';
import { listenedNames, priorityIn, type ListeningOptions } from './names';
import { assertPublicMethod, defineDecorator, type Placement } from './placement';

/** `@On` and `@Once`, which differ only in what they declare. */
export function listening(
  decorator: string,
  kind: 'on' | 'once',
  names: unknown,
  options: ListeningOptions | undefined,
): Method {
  const events = listenedNames(names, decorator);
  const priority = priorityIn(options);
  return defineDecorator(decorator, (placement) => {
    assertPublicMethod(placement);
    declare(placement, kind, events, priority);
    activateDeclaredListeners(placement);
    // A class that is no emitter cannot be refused yet, since `@Eventable()` may still follow.
    if (!placement.onConstruct) return checkWhenCalled(placement);
    placement.onConstruct(function () {
      assertEventable(placement, this);
    });
    return undefined;
  });
}

/** An experimental decorator cannot check each new instance, so the method checks when it is called. */
function checkWhenCalled(placement: Placement): unknown {
  const prototype = Reflect.get(placement.holder, 'prototype') as object;
  if (profileOf(prototype)) return undefined;
  const wrap = (method: Method): Method =>
    ({
      checked(this: unknown, ...args: unknown[]): unknown {
        if (!profileOf(prototype)) assertEventable(placement, this);
        return method.apply(this, args);
      },
    }).checked;
  return placement.replace({ value: wrapFunction(placement.functions.value!, wrap) });
}
