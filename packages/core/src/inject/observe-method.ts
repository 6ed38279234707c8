import { accelerators } from '../engine/accelerators';
import { openHandle, STATE, type Holder } from '../engine/handle';
import { hasListenersElsewhere } from '../engine/realm';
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

/** The usual name is spelt out, which the JIT resolves however many classes it meets. */
function emitReader(emitKey: PropertyKey | undefined): (emitter: object) => Listener | undefined {
  if (emitKey === undefined) return () => engineEmit;
  if (emitKey === 'emit') return (emitter) => (emitter as Members).emit;
  return (emitter) => (emitter as Members)[emitKey];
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
  const emitOf = emitReader(emitKey);
  const handleOf = accelerators.reader?.(STATE) ?? ((self: Holder): unknown => self[STATE]);
  const methodOf = accelerators.reader?.(key) ?? ((self: Members): unknown => self[key]);
  const planned = emitKey
    ? (plannedValue(changes, holder, emitKey) ?? peek(holder, emitKey))
    : engineEmit;
  // Only the engine's own emit can be left out, or have a listener called in its place.
  const usualEmit = isPristine(planned as Listener) && !profileOf(holder)?.dialect ? planned : null;

  /** Gives a way to find the function that tells the listeners of one phase, if any might hear. */
  const phase = (prefix: string): ((self: object | undefined) => Listener | undefined) => {
    const name = intern(`${prefix}:${key}`);
    const emit = function (this: object | undefined, ...args: unknown[]): void {
      // A detached call has no instance. A plain object still hears of it.
      const emitter = this ?? (isPrototype ? undefined : holder);
      if (emitter && (methodOf(emitter) === wrapper || isOutermost(emitter, layer)))
        emitOf(emitter)?.call(emitter, name, ...args);
    };
    return (self) => {
      if (self === undefined || self === null || emitOf(self) !== usualEmit) return emit;
      const handle = handleOf(self);
      if (typeof handle !== 'object') return hasListenersElsewhere(self) ? emit : undefined;
      const state = openHandle(handle!);
      if (state === undefined || state.direct !== self) return emit;
      const channel = lookUp(state, name);
      if (channel === undefined) return undefined;
      return channel.run !== undefined && methodOf(self) === wrapper ? channel.run : emit;
    };
  };
  const before = phase('before');
  const after = phase('after');
  const failed = phase('error');

  // Apart from the wrapper, where a closure over `args` would have each call allocate.
  const follow = (
    self: object | undefined,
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
    return function (this: object | undefined, ...args: unknown[]): unknown {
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
