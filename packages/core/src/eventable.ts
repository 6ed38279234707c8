import { emitterOptionGuards } from './engine/profile';
import { configure, STATE, type Host } from './engine/state';
import { isObject } from './errors';
import { acceptAnything, assertObject, assertOptions, assertType } from './guards';
import { planHooks } from './inject/hooks';
import { applyChanges, type Change } from './inject/plan';
import { planMethods, selectionGuards } from './inject/select';
import type { MethodName } from './types/emitter';
import type {
  AnyEventableOptions,
  Eventified,
  EventableOptions,
  Renames,
  SelectableName,
} from './types/eventable';
import type { DefaultEvents } from './types/events';

/**
 * Gives a class, a constructor, a prototype or a plain object the emitter methods, and hooks its
 * own. The target is changed in place and returned with the wider type. A refused call changes
 * nothing.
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
    ClassAdded
  >,
): Eventified<Target, Events, NoInfer<Exclude<Included, Excluded>>, Renamed, Added, ClassAdded>;
export function eventable(target: object, options: AnyEventableOptions = {}): object {
  assertType(isObject(target), target, 'target', 'a class or an object');
  assertOptions(options, {
    ...selectionGuards,
    ...emitterOptionGuards,
    methods: assertObject,
    classMethods: assertObject,
    events: acceptAnything,
  });

  const isFunction = typeof target === 'function';
  const prototype: Host = (isFunction && (target.prototype as object | undefined)) || target;
  const statics = (): object => {
    const owner = isFunction ? target : Object.hasOwn(target, 'constructor') && target.constructor;
    assertType(owner, target, 'target for static methods', 'a class');
    return owner;
  };

  const changes: Change[] = [];
  planMethods(changes, prototype, statics, options);
  if (options.methods) planHooks(changes, prototype, options.methods);
  if (options.classMethods) planHooks(changes, statics(), options.classMethods);
  applyChanges(changes);

  // A plain object may have listeners already, and its options apply to those too.
  if (Object.hasOwn(prototype, STATE)) configure(prototype[STATE]!, options);
  return target;
}
