import type { InstanceOf } from '@eventable-kit/core';
import {
  assertBoolean,
  assertFunction,
  assertObject,
  assertOptions,
  assertSignal,
  assertTarget,
  findMethod,
  memberName,
  refuseMissing,
  siteOf,
  staticSiteOf,
} from '@eventable-kit/core/internal';
import { layerAround } from './support/around';
import { addLayers, type LayerRequest } from './support/layers';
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
  assertTarget(target);
  assertObject(interceptors, 'interceptors');
  assertOptions(options, { signal: assertSignal, static: assertBoolean });
  const site = options.static ? staticSiteOf(target) : siteOf(target);
  const { holder } = site;

  const requests = Reflect.ownKeys(interceptors).map((key): LayerRequest => {
    const interceptor: unknown = Reflect.get(interceptors, key);
    assertFunction(interceptor, `interceptor for ${memberName(holder, key)}`);
    const method = findMethod([], holder, key) ?? refuseMissing(site, key);
    return { keys: [key], method, layer: layerAround(interceptor) };
  });

  const scope = new Scope(target);
  scope.onAbort(options.signal);
  return scope.open(() => addLayers(scope, site, requests));
}
