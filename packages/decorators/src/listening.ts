import type { Listener } from '@eventable-kit/core';
import { profileOf } from '@eventable-kit/core/internal';
import { wrapFunction } from '@eventable-kit/core/support';
import { declare } from './declarations';
import { activateDeclaredListeners } from './declared-listeners';
import { assertNative } from './emitter-check';
import { listenedNames, priorityIn, type ListeningOptions } from './names';
import { assertPublicMethod, defineDecorator, type Site } from './site';

/** `@On` and `@Once`, which differ only in what they declare. */
export function listening(
  decorator: string,
  kind: 'on' | 'once',
  names: unknown,
  options: ListeningOptions | undefined,
): Listener {
  const events = listenedNames(names, decorator);
  const priority = priorityIn(options);
  return defineDecorator(decorator, (site) => {
    assertPublicMethod(site);
    declare(site, kind, events, priority);
    activateDeclaredListeners(site);
    if (!site.onConstruct) return checkWhenCalled(site);
    site.onConstruct(function () {
      assertNative(site, this);
    });
    return undefined;
  });
}

/** `@Eventable()` runs after the member decorators, so it is too early to refuse the class now. */
function checkWhenCalled(site: Site): unknown {
  const prototype = Reflect.get(site.holder, 'prototype') as object;
  if (profileOf(prototype)) return undefined;
  const checking = (method: Listener): Listener =>
    ({
      checked(this: unknown, ...args: unknown[]): unknown {
        if (!profileOf(prototype)) assertNative(site, this);
        return method.apply(this, args);
      },
    }).checked;
  return site.replace({ value: wrapFunction(site.parts.value!, checking) });
}
