// Making the emitters of the drop-in entries.
import type { Method } from '../../basics/functions';
import { defineHidden } from '../../basics/members';
import { Handle, HANDLE, visibleState } from '../../engine/handle';
import { PROFILE, type Profile } from '../../engine/profile';
import { inheritedProfile, State, ensureState, type Host } from '../../engine/state';
import { addDeclaredListeners, carryOverMark } from '../../engine/unseen';
import { planHooks } from '../../hooks/plan';
import { methods } from '../../methods/all';
import { KIT_METHOD } from '../../methods/overrides';
import { applyPlan, type Plan } from '../../wrap/plan';
import { siteOf, staticSiteOf } from '../../wrap/site';

/** Makes an object or a prototype native. */
export function adopt(target: object, given: Profile): void {
  const profile: Profile = { ...given, methods };
  carryOverMark(target, profile);
  defineHidden(target, PROFILE, (): Profile => profile);
}

/** Marks methods as the kit's, so that any object that has them is native, with this profile. */
export function brand<Methods extends Record<string, Method>>(
  dropInMethods: Methods,
  profile: Profile,
): Methods {
  for (const method of Object.values(dropInMethods)) {
    adopt(method, profile);
    defineHidden(method, KIT_METHOD, method);
  }
  return dropInMethods;
}

/**
 * Gives a new object its state by assignment, which is several times quicker than hiding it (the "new
 * object" benchmark). It is for libraries whose own state is an enumerable field too.
 */
export function initialise(emitter: Host): void {
  if (visibleState(emitter)?.owner === emitter) return;
  emitter[HANDLE] = new Handle(new State(emitter, inheritedProfile(emitter)));
  addDeclaredListeners(emitter);
}

/** An heir of an emitter that shares its listeners, as a Proxy of it would. */
export function createView(emitter: object): object {
  const view = Object.create(emitter) as object;
  defineHidden(view, HANDLE, new Handle(ensureState(emitter)));
  return view;
}

/** Hooks a class's instance and static methods, and adds no emitter method. */
export function addHooks(Class: object, instanceHooks: object, staticHooks: object): void {
  const plan: Plan = { changes: [], layers: [] };
  planHooks(plan, siteOf(Class), instanceHooks);
  planHooks(plan, staticSiteOf(Class), staticHooks);
  applyPlan(plan);
}
