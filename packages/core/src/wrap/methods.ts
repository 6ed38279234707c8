// Finding the method that a user has named, and refusing a name that is not a method's.
import { describe, memberName } from '../basics/describe';
import { refuse } from '../basics/errors';
import { isClass, type Method } from '../basics/functions';
import { findDescriptor, peek } from '../basics/members';
import { plannedValue, type Change } from './changes';
import type { Site } from './site';

/** The method that a member is or is planned to be. A missing member gives `undefined`. */
export function findMethod(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
): Method | undefined {
  const value = plannedValue(changes, holder, key) ?? peek(holder, key);
  if (isMethod(key, value)) return value;
  return key in holder ? refuseNonMethod(holder, key) : undefined;
}

export function isMethod(key: PropertyKey, value: unknown): value is Method {
  return typeof value === 'function' && key !== 'constructor' && !isClass(value as Method);
}

/** Refuses a member that exists, and says what it is. */
export function refuseNonMethod(holder: object, key: PropertyKey): never {
  const explanation = explain(key, findDescriptor(holder, key) ?? {});
  refuse('ERR_MEMBER_COLLISION', `${memberName(holder, key)} is not a method: ${explanation}.`);
}

function explain(key: PropertyKey, member: PropertyDescriptor): string {
  if (member.get || member.set) {
    const fix = member.configurable
      ? `first make it a method, with Object.defineProperty(object, ${describe(key)}, ` +
        `{ value: object[${describe(key)}], writable: true })`
      : 'pass a copy, { ...object }, and use that in its place';
    return `it is an accessor. If it gives a function, ${fix}`;
  }
  if (key === 'constructor' || typeof member.value === 'function') {
    return 'it is a class. To act when it is constructed, write a subclass';
  }
  return `it holds ${describe(member.value)}. Name a method, or observe it as a field`;
}

/** Refuses a name that a site lacks. `otherwise` is the advice if it is not a static member's. */
export function refuseMissing(site: Site, key: PropertyKey, otherwise?: string): never {
  const missing = `${memberName(site.holder, key)} does not exist`;
  if (isStaticMember(site.holder, key)) {
    refuse(
      'ERR_UNKNOWN_NAME',
      `${missing} on instances. It belongs to the class or function itself, so pass that with ` +
        'the static option, { static: true }.',
    );
  }
  const usualAdvice = site.isPrototype
    ? 'Check the spelling. If it is a field, such as an arrow function, pass an instance'
    : 'Check the spelling';
  refuse('ERR_UNKNOWN_NAME', `${missing}. ${otherwise ?? usualAdvice}.`);
}

/** What every function has, such as `name` and `length`, does not count. Nor does `Object.keys`. */
function isStaticMember(holder: object, key: PropertyKey): boolean {
  const Class = peek(holder, 'constructor');
  if (typeof Class !== 'function' || Class.name === 'Object') return false;
  return key in Class && !(key in Function.prototype);
}
