import type { Subject } from '@eventable-kit/core';
import {
  assertBoolean,
  assertOptions,
  assertSignal,
  assertTarget,
  siteOf,
  staticSiteOf,
} from '@eventable-kit/core/internal';
import { addLayers } from './support/layers';
import { assertNamesOrPatterns } from './support/names';
import { Scope, type Subscription } from './support/subscription';
import { warnOfNothingFound } from './tracing/nothing-found';
import { selectMethods } from './tracing/select';
import { Tracer } from './tracing/tracer';
import type { OnlyIfWritten, Trace, TraceOptions } from './tracing/types';

/** The same with a written type argument, as in `trace<typeof Client>(Client, { static: true })`. */
export function trace<Target extends object = never, Generators extends boolean = false>(
  target: NoInfer<Target>,
  options: NoInfer<TraceOptions<Target> & { static: true; generators?: Generators | undefined }>,
  ...none: OnlyIfWritten<Target>
): Trace<Target, Generators>;
/**
 * Reports the `start` and the `end` of each call of the methods of a class, a prototype or one object,
 * until it is closed. A listener's failure never reaches the caller, and a call that starts while
 * nothing listens is left alone.
 *
 * @example
 * using calls = trace(Client);
 * calls.on('end', ({ method, duration, failed }) => console.log(method, duration, failed));
 */
export function trace<
  Target extends object,
  Generators extends boolean = false,
  Static extends boolean = false,
>(
  target: Target,
  options?: TraceOptions<Subject<NoInfer<Target>, NoInfer<Static>>> & {
    static?: Static | undefined;
    generators?: Generators | undefined;
  },
): Trace<Subject<Target, NoInfer<Static>>, NoInfer<Generators>>;
export function trace(target: object, options: TraceOptions = {}): Subscription {
  assertTarget(target);
  assertOptions(
    options,
    {
      include: assertNamesOrPatterns,
      exclude: assertNamesOrPatterns,
      static: assertBoolean,
      samePromise: assertBoolean,
      generators: assertBoolean,
      signal: assertSignal,
    },
    'include',
  );
  const site = options.static ? staticSiteOf(target) : siteOf(target);
  const methods = selectMethods(site, options.include, options.exclude);
  if (methods.length === 0) warnOfNothingFound(target, site);

  const tracer = new Tracer(options);
  const requests = methods.map((each) => ({ ...each, layer: tracer.layerFor(each.keys[0]!) }));

  const scope = new Scope(target);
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
