// Layers that stay on until a scope closes: those of `intercept` and `trace`.
import {
  applyChanges,
  planLayer,
  removeLayer,
  type Change,
  type Layer,
  type Method,
  type Site,
} from '@eventable-kit/core/internal';
import type { Scope } from './subscription';

/** A layer to put on one method, under each of its names. */
export interface LayerRequest {
  readonly keys: readonly PropertyKey[];
  readonly method: Method;
  readonly layer: Layer;
}

/** Puts on all of the layers or none, and takes them off when the scope closes. */
export function addLayers(scope: Scope, site: Site, requests: readonly LayerRequest[]): void {
  const changes: Change[] = [];
  for (const { keys, method, layer } of requests) planLayer(changes, site, keys, method, layer);
  applyChanges(changes);
  for (const { keys, layer } of requests) scope.defer(() => removeLayer(site.holder, keys, layer));
}
