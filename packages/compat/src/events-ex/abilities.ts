// The protocol of `custom-ability`, by which abilities find each other. A prototype's `$abilities` has
// each ability that it was given under `$Name`, and under `Name` the hooks that wait for one.
import type { AnyClass } from '@eventable-kit/core';
import { hide } from '../shared/emitters';
import type { EventableOptions } from './types';

/** What another ability declares as `depends: { Eventable }`. */
interface Dependant {
  readonly id?: string;
  /** 1 puts the hooks on the class that becomes eventable. Otherwise they go on the declaring one. */
  readonly mode?: number;
  /** The emitter methods without which it wants no hooks. */
  readonly required?: readonly string[];
  getOpts?(options?: EventableOptions): (EventableOptions & { id?: string }) | null | undefined;
}

interface Prototype {
  readonly constructor: AnyClass;
  readonly $abilities?: { $Eventable?: unknown; Eventable?: Dependant | Dependant[] };
  /** The hooks that have been applied, by id. */
  readonly $abilitiesOpt?: Record<string, boolean>;
}

/** Hooks that are due, and the class to put them on. */
export interface Due {
  readonly Class: AnyClass;
  readonly hooks: EventableOptions;
  readonly id: string;
}

/** The prototypes of a class that have abilities of their own, the base's first. */
function holdersOf(prototype: object | null): Prototype[] {
  if (!prototype) return [];
  const inherited = holdersOf(Reflect.getPrototypeOf(prototype));
  return Object.hasOwn(prototype, '$abilities')
    ? [...inherited, prototype as Prototype]
    : inherited;
}

/** The hooks that wait for a class to become eventable. Those that come later apply themselves. */
export function dependantsOf(
  Class: AnyClass,
  options: EventableOptions | undefined,
  has: (method: string) => boolean,
): Due[] {
  const holders = holdersOf(Class.prototype as object);
  if (holders.some(({ $abilities }) => $abilities?.$Eventable)) return [];
  return holders.flatMap(({ $abilities, constructor }) =>
    [$abilities?.Eventable ?? []].flat(2).flatMap((dependant): Due[] => {
      const hooks = dependant.getOpts?.(options);
      if (!hooks || dependant.required?.some((method) => !has(method))) return [];
      const target = dependant.mode === 1 ? Class : constructor;
      const name = hooks.id ?? dependant.id ?? (target === constructor ? '' : constructor.name);
      return [{ Class: target, hooks, id: name ? `Eventable_${name}` : 'Eventable' }];
    }),
  );
}

/** Records hooks as applied, and tells whether they were not before. */
export function claim({ Class, id }: Due): boolean {
  const prototype = Class.prototype as Prototype;
  if (prototype.$abilitiesOpt?.[id]) return false;
  hide(prototype, '$abilitiesOpt', { ...prototype.$abilitiesOpt, [id]: true });
  return true;
}

/** Lets the abilities that come later see that a class is eventable. */
export function announceAbility(Class: AnyClass, ability: unknown): void {
  const prototype = Class.prototype as Prototype;
  if (!Object.hasOwn(prototype, '$abilities')) hide(prototype, '$abilities', {});
  prototype.$abilities!.$Eventable = ability;
}
