// Hooks and observers are permanent: they cannot be taken off. This file lists them by the object and the
// key that they are on, so that `duplicates.ts` can find those that a wrapper's record does not lead to.
import { cached } from '../basics/cached';
import { shared } from '../basics/shared';
import type { Layer } from './layers';

export interface PermanentLayer extends Layer {
  readonly role: unknown;
  readonly holder: object;
  readonly key: PropertyKey;
  readonly kind: 'hook' | 'observer';
  readonly onKey: LayersOnKey;
  /** Whether the holder is a class's prototype with a function that the kit did not make. */
  readonly isOnOverride: boolean;
  /** Whether the layer only passes calls on for now, since a parent's duplicate does its work. */
  readonly isStandingBy?: (() => boolean) | undefined;
  /** How its calls go on to a function that the kit did not make. `duplicates.ts` owns this field. */
  passesOn?: 'unrecorded' | 'recorded';
  /** See `recordingCalls` in `duplicates.ts`, which owns this field. */
  lateCalls?: WeakMap<object, unknown>;
}

export interface LayersOnKey {
  /** The oldest is first. */
  readonly layers: PermanentLayer[];
  /** While this is false, a call of these layers need not look for a duplicate further out. */
  mayHaveOuterDuplicate: boolean;
}

type LayersByKey = Map<PropertyKey, LayersOnKey>;

const layersByHolder = /* @__PURE__ */ shared(
  'permanent',
  () => new WeakMap<object, LayersByKey>(),
);

export function layersOnKey(holder: object, key: PropertyKey): LayersOnKey {
  const byKey = cached(layersByHolder, holder, (): LayersByKey => new Map());
  return cached(byKey, key, () => ({ layers: [], mayHaveOuterDuplicate: false }));
}

/** Lists a layer that has been put on. */
export function listLayer(layer: PermanentLayer): void {
  const { onKey, key } = layer;
  if (onKey.layers.some(({ role }) => role === layer.role)) onKey.mayHaveOuterDuplicate = true;
  onKey.layers.push(layer);
  // Each parent is told even if it has no layer yet, since it cannot find its heirs later.
  let parent = Reflect.getPrototypeOf(layer.holder);
  for (; parent && key in parent; parent = Reflect.getPrototypeOf(parent)) {
    layersOnKey(parent, key).mayHaveOuterDuplicate = true;
  }
}

/** The layers with one layer's key and role, on an object and on its prototypes, outermost first. */
export function layersLike({ key, role }: PermanentLayer, object: object): PermanentLayer[] {
  const found: PermanentLayer[] = [];
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    const layers = layersByHolder.get(holder)?.get(key)?.layers;
    if (layers) found.push(...layers.filter((layer) => layer.role === role).reverse());
  }
  return found;
}
