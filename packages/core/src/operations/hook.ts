import { planHooks } from '../hooks/plan';
import { applyPlan, type Plan } from '../wrap/layers';
import { siteOf, staticSiteOf } from '../wrap/member';

/** Hooks a class's instance and static methods, and adds no emitter method. */
export function addHooks(Class: object, methods: object, classMethods: object): void {
  const plan: Plan = { changes: [], layers: [] };
  planHooks(plan, siteOf(Class), methods);
  planHooks(plan, staticSiteOf(Class), classMethods);
  applyPlan(plan);
}
