import type { InstanceOf } from '@eventable-kit/core';
import {
  assertBoolean,
  assertOptions,
  assertSignal,
  assertTarget,
  isEventName,
  isPattern,
  refuseType,
  siteOf,
  staticSiteOf,
  toArray,
} from '@eventable-kit/core/support';
import { addLayers } from './support/layers';
import { Scope, type Subscription } from './support/subscription';
import { warnOfNothingFound } from './tracing/nothing-found';
import { selectMethods } from './tracing/select';
import { Tracer } from './tracing/tracer';
import type { Trace, TraceOptions } from './tracing/types';

function assertSelectors(selectors: unknown, label: string): void {
  for (const each of toArray(selectors)) {
    if (!isEventName(each) && !isPattern(each))
      refuseType(each, label, 'a name, a list or a RegExp');
  }
}

/**
 * Reports the `start` and the `end` of each call of the methods of a class, a prototype or one object,
 * until it is closed. A listener's failure never reaches the caller, and a call that starts while
 * nothing listens is left alone.
 *
 * @example
 * using calls = trace(Client);
 * calls.on('end', ({ method, duration, failed }) => console.log(method, duration, failed));
 */
export function trace<Target extends object, Generators extends boolean = false>(
  target: Target,
  options: TraceOptions<NoInfer<Target>> & { static: true; generators?: Generators | undefined },
): Trace<Target, NoInfer<Generators>>;
export function trace<Target extends object, Generators extends boolean = false>(
  target: Target,
  options?: TraceOptions<InstanceOf<NoInfer<Target>>> & {
    static?: false | undefined;
    generators?: Generators | undefined;
  },
): Trace<InstanceOf<Target>, NoInfer<Generators>>;
export function trace(target: object, options: TraceOptions = {}): Subscription {
  assertTarget(target);
  assertOptions(options, {
    include: assertSelectors,
    exclude: assertSelectors,
    static: assertBoolean,
    samePromise: assertBoolean,
    generators: assertBoolean,
    signal: assertSignal,
  }, 'include');
  const site = options.static ? staticSiteOf(target) : siteOf(target);
  const methods = selectMethods(site, options.include, options.exclude);
  if (methods.length === 0) warnOfNothingFound(target, site);

  const tracer = new Tracer(options);
  const requests = methods.map((each) => ({ ...each, layer: tracer.layerFor(each.keys[0]!) }));

  const scope = new Scope();
  scope.onAbort(options.signal);
  const subscription = scope.open(() => {
    addLayers(scope, site, requests);
    scope.defer(tracer.close);
  });
  // The result is the emitter of `start` and `end`, with the members of the subscription.
  const members = Object.getOwnPropertyDescriptors(subscription);
  return Object.defineProperties(
    tracer.listenersOfTrace.emitter,
    members,
  ) as object as Subscription;
}
