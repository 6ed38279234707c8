import type { MethodName } from '../types/emitter';
import type { EventableOptions, InstanceOf, Renames, SelectableName } from '../types/eventable';
import type { DefaultEvents } from '../types/events';
import type { ObservableName, WithObserved } from '../types/observed';
import type { BaseClass, WithEvents } from '../types/with-events';
import { eventable } from './eventable';
import { createSubclass } from './subclass';

/**
 * A new subclass of `Base` that has events. `Base` is not changed. Extend the result, and give it the event
 * map as a type argument. The options are those of `eventable()`, but for `static`.
 *
 * @example
 * class Deck extends withEvents(Device)<{ play: [track: string] }> {}
 *
 * @example
 * class Scores extends withEvents(Map<string, number>, { observe: ['set', 'delete'] }) {}
 */
export function withEvents<
  Base extends BaseClass,
  Events = DefaultEvents,
  Included extends SelectableName = MethodName,
  Excluded extends SelectableName = never,
  const Renamed extends Renames = Record<never, never>,
  Hooked extends PropertyKey = never,
  ClassHooked extends PropertyKey = never,
  Added = unknown,
  ClassAdded = unknown,
  Observed extends ObservableName<InstanceOf<Base>> = never,
>(
  Base: Base,
  options?: EventableOptions<
    Base,
    Events,
    Included,
    Excluded,
    Renamed,
    Hooked,
    ClassHooked,
    Added,
    ClassAdded,
    Observed
  > & { static?: undefined },
): WithEvents<
  Base,
  WithObserved<Events, InstanceOf<Base>, NoInfer<Observed>>,
  NoInfer<Exclude<Included, Excluded>>,
  Renamed,
  Added,
  ClassAdded
>;
export function withEvents(Base: unknown, options?: object): object {
  return eventable(createSubclass(Base, options), options);
}
