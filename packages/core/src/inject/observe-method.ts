import { visibleState } from '../engine/handle';
import { isUnused } from '../engine/state';
import { lookUp } from '../engine/table';
import { peek } from '../members';
import { emit as engineEmit } from '../methods/emit';
import { profileOf } from '../methods/identify';
import { isPristine } from '../methods/own';
import type { Listener } from '../types/events';
import { planWrapper, type Site } from '../wrap/member';
import { plannedValue } from '../wrap/plan';
import { followPromise, isPromise } from '../wrap/result';
import { layersOf, type Layer, type Plan } from './layers';

type Members = Partial<Record<PropertyKey, Listener>>;

const TAG = 'observe';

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

/** Plans the wrapper that emits `before:`, `after:` and `error:` for one method. */
export function planObservedMethod(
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
  // Only the engine's own emit can be left out, or have a listener called in its place.
  const usualEmit = isPristine(planned as Listener) && !profileOf(holder)?.dialect ? planned : null;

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
