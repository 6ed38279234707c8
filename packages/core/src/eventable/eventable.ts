import { classNameOf } from '../basics/describe';
import { refuse } from '../basics/errors';
import { assertOptions, assertTarget } from '../basics/guards';
import { toArray } from '../basics/values';
import { ownState } from '../engine/handle';
import { setsAnyOption, type Profile } from '../engine/profile';
import { configure } from '../engine/state';
import { planHooks } from '../hooks/plan';
import { planObserved } from '../observers/plan';
import type { MethodName } from '../types/emitter';
import type {
  AnyEventableOptions,
  Eventified,
  EventableOptions,
  Renames,
  SelectableName,
  Subject,
} from '../types/eventable';
import type { DefaultEvents } from '../types/events';
import type { ObservableName, WithObserved } from '../types/observed';
import { applyPlan, type Plan } from '../wrap/plan';
import { siteOf, staticSiteOf, type Site } from '../wrap/site';
import { eventableOptionGuards } from './options';
import { planMethods } from './plan-methods';

/** The key of `emit` on a class that left that method out. No object has it. */
const NO_EMIT = /* @__PURE__ */ Symbol('no emit');

/**
 * Gives a class, a constructor, a prototype or a plain object the emitter methods, and observes
 * or hooks its own. The target is changed in place and returned with the wider type. A refused call
 * changes nothing.
 *
 * @example
 * class ScoresBase extends Map<string, number> {}
 * const Scores = eventable(ScoresBase, { observe: ['set', 'delete'] });
 * new Scores().on('after:delete', (found, key) => console.log(key, found));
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
  Observed extends ObservableName<Subject<Target, Static>> = never,
  Static extends boolean = false,
>(
  target: Target,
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
  assertOptions(options, eventableOptionGuards);
  const site = options.static ? staticSiteOf(target) : siteOf(target);

  // Each step may wrap what an earlier one has planned: a hook an emitter method, an observer a hook.
  const plan: Plan = { changes: [], layers: [] };
  const profile = planMethods(plan.changes, site, target, options);
  if (options.methods) planHooks(plan, site, options.methods);
  if (options.classMethods) planHooks(plan, staticSiteOf(target), options.classMethods);
  const observed = toArray(options.observe ?? []);
  if (observed.length > 0) planObserved(plan, site, observed, emitKeyOf(site, profile));
  applyPlan(plan);

  // An object that has listeners has read its options already, and must be told of the new ones.
  const state = setsAnyOption(options) && ownState(site.holder);
  if (state) configure(state, options);
  return target;
}

/** The key of the method through which observers are to emit. */
function emitKeyOf({ holder }: Site, profile: Profile | undefined): PropertyKey {
  if (profile?.names) return profile.names.emit ?? NO_EMIT;
  if (profile || 'emit' in holder) return 'emit';
  refuse(
    'ERR_UNSUPPORTED_EMITTER',
    `${classNameOf(holder)}.emit does not exist, so there is no way to emit what is observed. ` +
      "Include it: leave out the include option, or list at least 'on' and 'emit'.",
  );
}
