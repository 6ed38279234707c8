// What `eventable()` does in every entry: it adds the emitter methods.
import { ownState } from '../engine/handle';
import { setsAnyOption, type Profile } from '../engine/profile';
import { configure } from '../engine/state';
import type { AnyEventableOptions } from '../types/eventable';
import type { Change } from '../wrap/changes';
import { siteOf, staticSiteOf, type Site } from '../wrap/site';
import { planMethods } from './plan-methods';

/** Makes the planned changes, and may first plan more. `profile` is the one that the target will have. */
export type Apply = (changes: Change[], site: Site, profile: Profile | undefined) => void;

export function addMethods(target: object, options: AnyEventableOptions, apply: Apply): void {
  const site = options.static ? staticSiteOf(target) : siteOf(target);
  const changes: Change[] = [];
  const profile = planMethods(changes, site, target, options);
  apply(changes, site, profile);

  // An object that has listeners has read its options already, and must be told of the new ones.
  const state = setsAnyOption(options) && ownState(site.holder);
  if (state) configure(state, options);
}
