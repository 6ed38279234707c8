import { toArray } from './engine/names';
import { configure, findState, type Host } from './engine/state';
import { STATE } from './engine/handle';
import { isObject, refuse } from './errors';
import { acceptAnything, assertBoolean, assertObject, assertOptions, assertType } from './guards';
import { planHooks } from './hooks/plan';
import { applyPlan, type Plan } from './wrap/layers';
import { assertObserved, planObserved } from './observers/plan';
import { assertMethodNames, assertRenames, planMethods } from './inject/select';
import { memberName } from './members';
import { emitterOptionGuards } from './options';
import type { MethodName } from './types/emitter';
import type {
  AnyEventableOptions,
  Eventified,
  EventableOptions,
  Renames,
  SelectableName,
  Subject,
} from './types/eventable';
import type { DefaultEvents } from './types/events';
import type { ObservableName, WithObserved } from './types/observed';
import { siteOf, staticSiteOf } from './wrap/member';

/**
 * Gives a class, a constructor, a prototype or a plain object the emitter methods, and observes
 * or hooks its own. The target is changed in place and returned with the wider type. A refused call changes
 * nothing.
 *
 * @example
 * class CacheBase extends Map<string, number> {}
 * const Cache = eventable(CacheBase, { observe: ['set', 'delete'] });
 * new Cache().on('after:delete', (found, key) => console.log(key, found));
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
  assertType(isObject(target), target, 'target', 'a class or an object');
  assertOptions(options, {
    include: assertMethodNames,
    exclude: assertMethodNames,
    rename: assertRenames,
    methods: assertObject,
    classMethods: assertObject,
    observe: assertObserved,
    static: assertBoolean,
    events: acceptAnything,
    // Last, since V8 adds slowly to a copy ("two fields, observed in the constructor").
    ...emitterOptionGuards,
  });

  const site = options.static ? staticSiteOf(target) : siteOf(target);
  const holder: Host = site.holder;

  const plan: Plan = { changes: [], layers: [] };
  const profile = planMethods(plan.changes, site, target, options);
  planHooks(plan, site, options.methods);
  if (options.classMethods) planHooks(plan, staticSiteOf(target), options.classMethods);
  const observed = toArray(options.observe ?? []);
  if (observed.length && !profile && !('emit' in holder)) {
    refuse('ERR_UNSUPPORTED_EMITTER', `${memberName(holder, 'emit')} does not exist. Include it.`);
  }
  planObserved(plan, site, observed, profile?.names ? profile.names.emit : 'emit');
  applyPlan(plan);

  // A plain object may have listeners already, and its options apply to those too.
  const state =
    Object.hasOwn(holder, STATE) && typeof holder[STATE] === 'object' && findState(holder);
  if (state) configure(state, options);
  return target;
}
