import { isObject } from '../errors';
import { assertFunction } from '../guards';
import { memberName } from '../members';
import type { Listener } from '../types/events';
import { sourceOf, type Wrap } from '../wrap/function';
import { findMethod, planWrapper, type Site } from '../wrap/member';
import { defineContext, type ContextFactory } from './hook-accessors';
import { createProxyContext, real } from './hook-context';
import { readHook } from './hook-source';
import { layersOf, type Layer, type Plan } from './layers';

/** How a wrapper hands a call on. Its source is all that tells it from a replacement. */
const FORWARDS = /\b(apply|call|arguments|native code)\b|\.\.\./;

/** Plans a wrapper around each method that `hooks` names. */
export function planHooks({ changes, layers }: Plan, site: Site, hooks: object = {}): void {
  const { holder } = site;
  for (const key of Reflect.ownKeys(hooks)) {
    const hook: unknown = Reflect.get(hooks, key);
    assertFunction(hook, `hook for ${memberName(holder, key)}`);
    const method = findMethod(changes, holder, key, 'Hook a method, or use a free name');

    const earlier = findLayer(holder, key, hook);
    if (earlier && method && method !== earlier.replaced && FORWARDS.test(sourceOf(method)))
      continue;
    const layer: Layer = {
      key,
      tag: hook,
      replaced: method,
      inherits: !Object.hasOwn(holder, key),
      retired: false,
    };
    planWrapper(changes, site, key, method ?? hook, hooking(site, hook, layer));
    layers.push([holder, layer]);
  }
}

/** The layer of a hook on a member, here or on the parent that the member leads to. */
function findLayer(holder: object | null, key: PropertyKey, hook: Listener): Layer | undefined {
  if (!holder) return undefined;
  const layers = layersOf(holder).filter((layer) => layer.key === key);
  const inherits = !Object.hasOwn(holder, key) || layers[0]?.inherits;
  const own = layers.findLast(({ tag }) => tag === hook);
  return own ?? (inherits ? findLayer(Reflect.getPrototypeOf(holder), key, hook) : undefined);
}

function hooking({ holder, isPrototype }: Site, hook: Listener, layer: Layer): Wrap {
  const reading = readHook(hook);

  /** A detached call has no instance. What stands in for a class's has nothing, and takes nothing. */
  const detached = (receiver: unknown, beneath: Listener, ...args: unknown[]): unknown => {
    if (!isPrototype) return real(hook.apply(createProxyContext(reading, holder, beneath), args));
    const nobody = Object.freeze(Object.create(holder) as object);
    const context = createProxyContext(reading, nobody, beneath.bind(receiver));
    const result = real(hook.apply(context, args));
    return result === nobody ? receiver : result;
  };

  return (beneath) => {
    const contextFor: ContextFactory = reading.contained
      ? defineContext(reading, beneath)
      : (self): object => createProxyContext(reading, self, beneath);
    return function (this: unknown, ...args: unknown[]): unknown {
      if (layer.retired) return beneath.call(this, ...args);
      if (!isObject(this)) return detached(this, beneath, ...args);
      const self = real(this);
      const context = contextFor(self);
      const result = hook.call(context, ...args);
      return result === context ? self : real(result);
    };
  };
}
