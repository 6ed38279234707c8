import { realm } from '../engine/realm';
import { applyChanges, type Change } from '../wrap/plan';

/** A hook or an observer that was put on a member. It is recorded apart, where no wrapper hides it. */
export interface Layer {
  readonly key: PropertyKey;
  /** The hook, or a name for the kind of layer. */
  readonly tag: unknown;
  /** What the member was before. */
  readonly replaced?: unknown;
  /** The holder had no such member of its own, so its parent's runs beneath. */
  readonly inherits: boolean;
  /** The same was put on the member again, further out. This one only passes calls through. */
  retired: boolean;
}

/** What `eventable()` will define, and the layers to record once it has. */
export interface Plan {
  readonly changes: Change[];
  readonly layers: [holder: object, layer: Layer][];
}

const NONE: readonly Layer[] = [];
const shared = realm as { layers?: WeakMap<object, Layer[]> };

/** The layers of one object, oldest first. */
export function layersOf(holder: object): readonly Layer[] {
  return shared.layers?.get(holder) ?? NONE;
}

export function applyPlan({ changes, layers }: Plan): void {
  applyChanges(changes);
  for (const [holder, layer] of layers) {
    const earlier = layersOf(holder);
    for (const other of earlier)
      other.retired ||= other.key === layer.key && other.tag === layer.tag;
    shared.layers ??= new WeakMap();
    shared.layers.set(holder, [...earlier, layer]);
  }
}
