import type { InstanceOf } from '@eventable-kit/core';
import {
  applyChanges,
  assertBoolean,
  assertOptions,
  assertSignal,
  assertType,
  isObject,
  isPattern,
  siteOf,
  staticSiteOf,
  toArray,
  type Change,
  type Guard,
} from '@eventable-kit/core/support';
import { isEventName } from './support/listen';
import { planRemovableWrapper } from './support/removable';
import { Scope, type Subscription } from './support/subscription';
import { selectMethods } from './tracing/select';
import { Tracer } from './tracing/tracer';
import type { Trace, TraceOptions } from './tracing/types';

const assertSelectors: Guard = (selectors, label) => {
  for (const each of toArray(selectors))
    assertType(isEventName(each) || isPattern(each), each, label, 'a name, a list or a RegExp');
};

/**
 * Reports the `start` and the `end` of each call of the methods of a class, a prototype or one object,
 * until it is closed. A listener's failure never reaches the caller, and a call that starts while
 * nothing listens is left alone.
 *
 * @example
 * using calls = trace(Client);
 * calls.on('end', ({ method, duration, failed }) => console.log(method, duration, failed));
 */
export function trace<Target extends object>(
  target: Target,
  options: NoInfer<TraceOptions<Target>> & { static: true },
): Trace<Target>;
export function trace<Target extends object>(
  target: Target,
  options?: NoInfer<TraceOptions<InstanceOf<Target>>> & { static?: false | undefined },
): Trace<InstanceOf<Target>>;
export function trace(target: object, options: TraceOptions = {}): Subscription {
  assertType(isObject(target), target, 'target', 'a class or an object');
  assertOptions(options, {
    include: assertSelectors,
    exclude: assertSelectors,
    static: assertBoolean,
    signal: assertSignal,
  });
  const site = options.static ? staticSiteOf(target) : siteOf(target);

  const tracer = new Tracer();
  const changes: Change[] = [];
  const installs = [...selectMethods(site, options.include, options.exclude)].map(
    ([method, keys]) => {
      const install = planRemovableWrapper(changes, site, keys, method);
      return (): (() => void) => install(tracer.around(keys[0]!), tracer.isIdle);
    },
  );

  const scope = new Scope();
  scope.watch(options.signal);
  const subscription = scope.open(() => {
    applyChanges(changes);
    for (const install of installs) scope.defer(install());
    scope.defer(() => tracer.release());
  });
  const members = Object.getOwnPropertyDescriptors(subscription);
  return Object.defineProperties(tracer.emitter, members) as object as Subscription;
}
