import { classNameOf } from '../basics/describe';
import { refuse } from '../basics/errors';
import { assertOptions, assertTarget } from '../basics/guards';
import { toArray } from '../basics/values';
import { keyOfMethod, type Profile } from '../engine/profile';
import { planHooks } from '../hooks/plan';
import { planObserved } from '../observers/plan';
import type { MethodName } from '../types/emitter';
import type {
  AnyEventableOptions,
  Eventified,
  EventableOptions,
  PassTheMapAsTheEventsOption,
  Renames,
  SelectableName,
  Subject,
} from '../types/eventable';
import type { DefaultEvents } from '../types/events';
import type { ObservableName, WithObserved } from '../types/observed';
import { applyPlan, type Plan } from '../wrap/plan';
import { staticSiteOf, type Site } from '../wrap/site';
import { addMethods } from './add-methods';
import { optionGuards } from './options';

/**
 * An object literal that uses `this` is left out of the compiler's first look at a call. The target is then just
 * `object`, and any name must pass. The second look checks it.
 */
type NameWhileUnknown<Target> = [keyof Target, string] extends [never, Target]
  ? never
  : [keyof Target] extends [never]
    ? string
    : never;

/** The key of `emit` on a class that left that method out. No object has it. */
const NO_EMIT = /* @__PURE__ */ Symbol('no emit');

/**
 * Write `eventable(Class, { events: {} as MyEvents })` to give a class typed events. The map is an option,
 * and not a type argument.
 *
 * The target may also be a constructor, a prototype or a plain object. It is changed in place and returned
 * with the wider type. A refused call changes nothing. To leave a class as it is, extend `withEvents(Class)`.
 *
 * @example
 * const Player = eventable(LegacyPlayer, {
 *   events: {} as { play: [track: string] },
 *   methods: {
 *     load(track) {
 *       this.emit('play', track);
 *       return this.super(track);
 *     },
 *   },
 * });
 */
export function eventable<
  Target extends object,
  Events = DefaultEvents,
  Included extends SelectableName = MethodName,
  Excluded extends SelectableName = never,
  const Renamed extends Renames = Record<never, never>,
  Hooked extends PropertyKey = never,
  ClassHooked extends PropertyKey = never,
  Added = unknown,
  ClassAdded = unknown,
  Observed extends ObservableName<Subject<Target, Static>> | NameWhileUnknown<Target> = never,
  Static extends boolean = false,
>(
  target: Target | PassTheMapAsTheEventsOption<Target>,
  options?: EventableOptions<
    Target,
    Events,
    Included,
    Excluded,
    Renamed,
    Hooked,
    ClassHooked,
    Added,
    ClassAdded,
    Observed,
    Static
  >,
): Eventified<
  Target,
  WithObserved<Events, Subject<Target, NoInfer<Static>>, NoInfer<Observed>>,
  NoInfer<Exclude<Included, Excluded>>,
  Renamed,
  Added,
  ClassAdded,
  NoInfer<Static>
>;
export function eventable(
  target: object,
  options: AnyEventableOptions & { observe?: string | readonly string[] } = {},
): object {
  assertTarget(target);
  assertOptions(options, optionGuards, 'observe');
  addMethods(target, options, (changes, site, profile) => {
    // Each step may wrap what an earlier one has planned: a hook an emitter method, an observer a hook.
    const plan: Plan = { changes, layers: [] };
    if (options.methods) planHooks(plan, site, options.methods);
    if (options.classMethods) planHooks(plan, staticSiteOf(target), options.classMethods);
    const observed = toArray(options.observe ?? []);
    if (observed.length > 0) planObserved(plan, site, observed, emitKeyOf(site, profile));
    applyPlan(plan);
  });
  return target;
}

/** The key of the method through which observers are to emit. */
function emitKeyOf({ holder }: Site, profile: Profile | undefined): PropertyKey {
  if (profile || 'emit' in holder) return keyOfMethod(profile, 'emit') ?? NO_EMIT;
  refuse(
    'ERR_UNSUPPORTED_EMITTER',
    `${classNameOf(holder)}.emit does not exist, so there is no way to emit what is observed. ` +
      "Include it: leave out the include option, or list at least 'on' and 'emit'.",
  );
}
