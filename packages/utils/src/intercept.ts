import type { InstanceOf } from '@eventable-kit/core';
import {
  applyChanges,
  assertBoolean,
  assertFunction,
  assertObject,
  assertOptions,
  assertSignal,
  assertType,
  findMethod,
  isObject,
  memberName,
  refuseMissing,
  siteOf,
  staticSiteOf,
  type Change,
} from '@eventable-kit/core/support';
import { planRemovableWrapper } from './support/removable';
import { Scope, type SignalOptions, type Subscription } from './support/subscription';
import type { Interceptors } from './types';

/** The options of `intercept()`. */
export interface InterceptOptions extends SignalOptions {
  /** Intercepts the members of a class or a function itself, and not those of its instances. */
  static?: boolean | undefined;
}

/**
 * Wraps methods of a class, a prototype or one object until the subscription is closed. In an
 * interceptor `this` is the real instance, and `next` calls what lies beneath, at any later time.
 *
 * @example
 * using retrying = intercept(client, {
 *   send: (next, message) => next(message).catch(() => next(message)),
 * });
 */
export function intercept<Target extends object>(
  target: Target,
  interceptors: NoInfer<Interceptors<Target>>,
  options: InterceptOptions & { static: true },
): Subscription;
export function intercept<Target extends object>(
  target: Target,
  interceptors: NoInfer<Interceptors<InstanceOf<Target>>>,
  options?: InterceptOptions & { static?: false | undefined },
): Subscription;
export function intercept(
  target: object,
  interceptors: object,
  options: InterceptOptions = {},
): Subscription {
  assertType(isObject(target), target, 'target', 'a class or an object');
  assertObject(interceptors, 'interceptors');
  assertOptions(options, { signal: assertSignal, static: assertBoolean });
  const site = options.static ? staticSiteOf(target) : siteOf(target);

  const changes: Change[] = [];
  const installs = Reflect.ownKeys(interceptors).map((key) => {
    const interceptor: unknown = Reflect.get(interceptors, key);
    assertFunction(interceptor, `interceptor for ${memberName(site.holder, key)}`);
    const method =
      findMethod(changes, site.holder, key, 'Intercept a method') ??
      refuseMissing(site, key, 'Check the name, or pass the instance');
    const install = planRemovableWrapper(changes, site, [key], method);
    return (): (() => void) => install(interceptor);
  });

  const scope = new Scope();
  scope.watch(options.signal);
  return scope.open(() => {
    applyChanges(changes);
    for (const install of installs) scope.defer(install());
  });
}
