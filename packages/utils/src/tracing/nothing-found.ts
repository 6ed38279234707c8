// The warning of a trace that has found no method, and so will never report anything.
import {
  classNameOf,
  isLocked,
  staticSiteOf,
  warnAbout,
  type Site,
} from '@eventable-kit/core/internal';
import { membersOf, selectMethods } from './select';

export function warnOfNothingFound(target: object, site: Site): void {
  const message = `trace() found no method on ${classNameOf(target)}, and will report nothing.`;
  warnAbout(site.holder, `${message} ${likelyFix(target, site)}.`, { name: 'EmptyTraceWarning' });
}

function likelyFix(target: object, site: Site): string {
  const hasMethods = (where: Site): boolean => selectMethods(where, undefined).length > 0;
  if (hasMethods(site)) return 'The include and exclude options leave none. Check them';

  if (typeof target === 'function' && site.isPrototype && hasMethods(staticSiteOf(target))) {
    return 'Its methods are on the function itself. Pass { static: true }';
  }
  if (site.isPrototype) {
    return 'If its methods are fields, such as arrow functions, only instances have them. Pass an instance';
  }
  const members = [...membersOf(site.holder)].filter(([key]) => key !== 'constructor');
  const isLockedMethod = ([key, { value }]: (typeof members)[number]): boolean =>
    typeof value === 'function' && isLocked(site.holder, key);
  if (members.some(isLockedMethod)) {
    return 'Its methods cannot be replaced. Pass its class, or trace a copy, { ...object }, and call that';
  }
  if (members.some(([, { get }]) => get)) {
    return 'Its members are getters, as the exports of a compiled module are. Trace a copy, { ...object }, and call that';
  }
  return 'Pass the object that has the methods';
}
