import { cached } from '../cached';
import { realm } from '../engine/realm';
import { applyChanges, type Change } from './plan';

/** A hook or an observer that was put on a member. It is recorded apart, where no wrapper hides it. */
export interface Layer {
  readonly key: PropertyKey;
  /** The hook, or a name for the kind of layer. */
  readonly tag: unknown;
  /** It takes the place of the same layer on a prototype. */
  readonly inherits: boolean;
  /** The same was put on the member again, further out. */
  retired?: boolean;
}

/** What `eventable()` will define, and the layers to record once it has. */
export interface Plan {
  readonly changes: Change[];
  readonly layers: [holder: object, layer: Layer][];
}

/** The layers of each object, oldest first. */
const shared = realm as { layers?: WeakMap<object, Layer[]> };

function isSame(a: Layer, b: Layer): boolean {
  return a.key === b.key && a.tag === b.tag;
}

/** Whether a call on an object is for this layer to act on, and not for the same one further out. */
export function isOwnCall(object: object, layer: Layer, wrapper: unknown): boolean {
  if ((object as Record<PropertyKey, unknown>)[layer.key] === wrapper) return true;
  for (let owner: object | null = object; owner; owner = Reflect.getPrototypeOf(owner)) {
    const outermost = shared.layers?.get(owner)?.findLast((other) => isSame(other, layer));
    if (outermost === layer || outermost?.inherits) return outermost === layer;
  }
  return !layer.retired;
}

export function applyPlan({ changes, layers }: Plan): void {
  applyChanges(changes);
  for (const [holder, layer] of layers) {
    shared.layers ??= new WeakMap();
    const earlier = cached(shared.layers, holder, () => []);
    for (const other of earlier) other.retired ||= isSame(other, layer);
    earlier.push(layer);
  }
}
