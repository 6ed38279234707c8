// Planning hooks and observers, and putting them on all together.
import type { Method } from '../basics/functions';
import { applyChanges, type Change } from './changes';
import { overrideHolder, prepareToPassOn } from './duplicates';
import { planLayer } from './layers';
import { layersOnKey, listLayer, type PermanentLayer } from './permanent';
import type { Site } from './site';

/** The properties to define, and the layers to list once that has worked. */
export interface Plan {
  readonly changes: Change[];
  readonly layers: PermanentLayer[];
}

/** What a hook or an observer says of itself. */
export interface LayerDesign extends Pick<PermanentLayer, 'role' | 'kind' | 'isStandingBy'> {
  readonly wrap: (beneath: Method, layer: PermanentLayer) => Method;
}

export function planPermanentLayer(
  plan: Plan,
  site: Site,
  key: PropertyKey,
  method: Method,
  { role, kind, isStandingBy, wrap }: LayerDesign,
): void {
  const { holder } = site;
  const onKey = layersOnKey(holder, key);
  const layer: PermanentLayer = {
    wrap: (beneath) => wrap(beneath, layer),
    prepareUnknown: (unknown) => prepareToPassOn(layer, unknown),
    replacesDuplicates: !isStandingBy,
    role,
    holder,
    key,
    kind,
    onKey,
    isOnOverride: onKey.layers[0]?.isOnOverride ?? overrideHolder(holder, key) === holder,
    isStandingBy,
  };
  planLayer(plan.changes, site, [key], method, layer);
  plan.layers.push(layer);
}

export function applyPlan({ changes, layers }: Plan): void {
  applyChanges(changes);
  for (const layer of layers) listLayer(layer);
}
