import { visibleState } from '../engine/handle';
import { toArray } from '../engine/names';
import { isUnused } from '../engine/state';
import { lookUp } from '../engine/table';
import { refuse } from '../errors';
import { assertType, type Guard } from '../guards';
import { findDescriptor, memberName, peek } from '../members';
import { emit as engineEmit } from '../methods/emit';
import { isPristine } from '../methods/own';
import type { Listener } from '../types/events';
import { wrapFunction } from '../wrap/function';
import { findMethod, planWrapper, staysEnumerable, type Site } from '../wrap/member';
import { plannedValue } from '../wrap/plan';
import { followPromise, isPromise } from '../wrap/result';
import { reportChanges } from '../wrap/setter';
import { layersOf, type Layer, type Plan } from './layers';

type Members = Partial<Record<PropertyKey, Listener>>;

const TAG = 'observe';
const FIX = 'Observe a method, or make it an accessor with a setter';

export const assertObserved: Guard = (names, label) => {
  for (const name of toArray(names))
    assertType(typeof name === 'string', name, label, "a member's name");
};

/** Plans the events of each named member. `emitKey` is absent if the class was given no `emit`. */
export function planObserved(
  plan: Plan,
  site: Site,
  names: readonly string[],
  emitKey: PropertyKey | undefined,
): void {
  const { holder } = site;
  for (const key of new Set(names)) {
    const { get, set } = findDescriptor(holder, key) ?? {};
    if (set) {
      planSetter(plan, site, key, get, set);
      continue;
    }
    const method = findMethod(plan.changes, holder, key, FIX);
    if (!method) {
      refuse(
        'ERR_UNKNOWN_NAME',
        `${memberName(holder, key)} does not exist, or is a field. ${FIX}.`,
      );
    }
    if (key === emitKey) {
      refuse(
        'ERR_MEMBER_COLLISION',
        `${memberName(holder, key)} would observe itself. Use onAny().`,
      );
    }
    planMethod(plan, site, key, method, emitKey);
  }
}

function planSetter(
  { changes }: Plan,
  site: Site,
  key: string,
  get: Listener | undefined,
  set: Listener,
): void {
  const { holder } = site;
  const inherited = function (this: unknown, value: unknown): unknown {
    return Reflect.set(Reflect.getPrototypeOf(holder)!, key, value, this);
  };
  const wrapper = wrapFunction(
    set,
    (beneath) => reportChanges(beneath, key, `change:${key}`),
    Object.hasOwn(holder, key) ? set : inherited,
  );
  changes.push([holder, key, { get, set: wrapper, enumerable: staysEnumerable(site, key) }]);
}

/** Whether a layer is the first to observe a member on the way from an object to its prototypes. */
function isOutermost(object: object | null, layer: Layer): boolean {
  if (!object) return !layer.retired;
  for (const other of layersOf(object)) {
    if (other.key === layer.key && other.tag === TAG && !other.retired) return other === layer;
  }
  return isOutermost(Reflect.getPrototypeOf(object), layer);
}

/**
 * As a key, a string becomes the runtime's one copy of its text. It is then compared with the name
 * that a listener was added under by address ("observed call").
 */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}

function planMethod(
  { changes, layers }: Plan,
  site: Site,
  key: string,
  method: Listener,
  emitKey: PropertyKey | undefined,
): void {
  const { holder, isPrototype } = site;
  const layer: Layer = { key, tag: TAG, inherits: !Object.hasOwn(holder, key), retired: false };
  const emitOf = (emitter: Members): Listener | undefined =>
    emitKey === undefined ? engineEmit : emitter[emitKey];
  const planned = emitKey
    ? (plannedValue(changes, holder, emitKey) ?? peek(holder, emitKey))
    : engineEmit;
  const usualEmit = isPristine(planned as Listener) ? planned : null;

  /** Gives a way to find the function that tells the listeners of one phase, if any might hear. */
  const phase = (prefix: string): ((self: Members | undefined) => Listener | undefined) => {
    const name = intern(`${prefix}:${key}`);
    const emit = function (this: Members | undefined, ...args: unknown[]): void {
      // A detached call has no instance. A plain object still hears of it.
      const emitter = this ?? (isPrototype ? undefined : (holder as Members));
      if (emitter && (emitter[key] === wrapper || isOutermost(emitter, layer)))
        emitOf(emitter)?.call(emitter, name, ...args);
    };
    return (self) => {
      if (self === undefined || self === null || emitOf(self) !== usualEmit) return emit;
      const state = visibleState(self);
      if (state === undefined) return isUnused(self) ? undefined : emit;
      if (state.direct !== self) return emit;
      const channel = lookUp(state, name);
      if (channel === undefined) return undefined;
      return channel.run !== undefined && self[key] === wrapper ? channel.run : emit;
    };
  };
  const before = phase('before');
  const after = phase('after');
  const failed = phase('error');

  // Apart from the wrapper, where a closure over `args` would have each call allocate.
  const follow = (
    self: Members | undefined,
    promise: Promise<unknown>,
    ...args: unknown[]
  ): unknown =>
    followPromise(
      promise,
      (value) => after(self)?.call(self, value, ...args),
      (error) => failed(self)?.call(self, error, ...args),
    );

  const wrapper = planWrapper(changes, site, key, method, (beneath) => {
    // `args` is only ever spread, which lets the JIT pass the arguments on without an array.
    return function (this: Members | undefined, ...args: unknown[]): unknown {
      before(this)?.call(this, ...args);
      let result: unknown;
      try {
        result = beneath.call(this, ...args);
      } catch (error) {
        failed(this)?.call(this, error, ...args);
        throw error;
      }
      if (typeof result === 'object' && isPromise(result)) return follow(this, result, ...args);
      after(this)?.call(this, result, ...args);
      return result;
    };
  });
  layers.push([holder, layer]);
}
