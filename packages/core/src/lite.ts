/**
 * The main entry without hooks and observers, for a smaller bundle.
 *
 * @example
 * import { withEvents } from 'eventable-kit/lite';
 *
 * @module eventable-kit/lite
 */
import { refuse } from './basics/errors';
import { assertOptions, assertTarget } from './basics/guards';
import { addMethods } from './eventable/add-methods';
import { decorateWith, type EventableDecorator, type SecondArgument } from './eventable/decorate';
import { optionGuards } from './eventable/options';
import { createSubclass } from './eventable/subclass';
import type { MethodName } from './types/emitter';
import type {
  AnyClass,
  AnyEventableOptions,
  Eventified,
  PassTheMapAsTheEventsOption,
  Renames,
  SelectableName,
  SelectionOptions,
} from './types/eventable';
import type { DefaultEvents } from './types/events';
import type { EmitterOptions } from './types/options';
import type { BaseClass, WithEvents } from './types/with-events';
import { applyChanges } from './wrap/changes';

export * from './common';

/** No value has this type. Its name is there for the compiler's message. @internal */
export interface OnlyInTheMainEntry {
  readonly "import from 'eventable-kit'": never;
}

/** The options of the lite `eventable()`. Its type parameters are inferred, not written. */
export interface LiteOptions<
  Events = unknown,
  Included = SelectableName,
  Excluded = SelectableName,
  Renamed = Renames,
  Static = boolean,
>
  extends SelectionOptions<Included, Excluded, Renamed>, EmitterOptions {
  /** The event map, written `{} as Events`. It is ignored at run time. */
  events?: Events;
  /** Makes the function or the class itself the emitter. */
  static?: Static | undefined;
  /** Import `eventable` from `'eventable-kit'` to use this. */
  observe?: OnlyInTheMainEntry | undefined;
  /** Import `eventable` from `'eventable-kit'` to use this. */
  methods?: OnlyInTheMainEntry | undefined;
  /** Import `eventable` from `'eventable-kit'` to use this. */
  classMethods?: OnlyInTheMainEntry | undefined;
}

function refuseWrapping(_value: unknown, option: string): never {
  refuse(
    'ERR_UNKNOWN_NAME',
    `The ${option} option is not in 'eventable-kit/lite'. Import from 'eventable-kit' to use it.`,
  );
}

const liteGuards = /* @__PURE__ */ Object.assign({}, optionGuards, {
  observe: refuseWrapping,
  methods: refuseWrapping,
  classMethods: refuseWrapping,
});

/**
 * Write `eventable(Class, { events: {} as MyEvents })` to give a class typed events. It is the `eventable`
 * of the main entry, without the options `observe`, `methods` and `classMethods`.
 *
 * @example
 * const Player = eventable(LegacyPlayer, { events: {} as { play: [track: string] } });
 */
export function eventable<
  Target extends object,
  Events = DefaultEvents,
  Included extends SelectableName = MethodName,
  Excluded extends SelectableName = never,
  const Renamed extends Renames = Record<never, never>,
  Static extends boolean = false,
>(
  target: Target | PassTheMapAsTheEventsOption<Target>,
  options?: LiteOptions<Events, Included, Excluded, Renamed, Static>,
): Eventified<
  Target,
  Events,
  NoInfer<Exclude<Included, Excluded>>,
  Renamed,
  unknown,
  unknown,
  NoInfer<Static>
>;
export function eventable(target: object, options: AnyEventableOptions = {}): object {
  assertTarget(target);
  assertOptions(options, liteGuards, 'include');
  addMethods(target, options, applyChanges);
  return target;
}

/**
 * A new subclass of `Base` that has events. `Base` is not changed. It is the `withEvents` of the main entry,
 * without the options `observe`, `methods` and `classMethods`.
 *
 * @example
 * class Deck extends withEvents(Device)<{ play: [track: string] }> {}
 */
export function withEvents<
  Base extends BaseClass,
  Events = DefaultEvents,
  Included extends SelectableName = MethodName,
  Excluded extends SelectableName = never,
  const Renamed extends Renames = Record<never, never>,
>(
  Base: Base,
  options?: LiteOptions<Events, Included, Excluded, Renamed, never>,
): WithEvents<Base, Events, NoInfer<Exclude<Included, Excluded>>, Renamed>;
export function withEvents(Base: unknown, options?: object): object {
  return eventable(createSubclass(Base, options), options);
}

/**
 * `eventable()` as a class decorator, with or without parentheses.
 *
 * @example
 * ```ts
 * @Eventable()
 * class Deck extends Device {}
 * interface Deck extends Emitter<PlayerEvents> {}
 * ```
 */
export function Eventable(target: AnyClass, context?: ClassDecoratorContext): void;
export function Eventable(options?: LiteOptions): EventableDecorator;
export function Eventable(first?: object, second?: SecondArgument): EventableDecorator | void {
  return decorateWith(eventable, first, second);
}
