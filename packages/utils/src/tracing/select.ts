// Which methods a trace takes.
import {
  cached,
  inheritsFrom,
  isConstructor,
  isGeneratorFunction,
  isKitMember,
  isLocked,
  isMethod,
  isObject,
  isPattern,
  memberName,
  patternMatches,
  peekOwn,
  refuse,
  refuseLocked,
  refuseMissing,
  refuseNonMethod,
  toArray,
  toKey,
  type Method,
  type Site,
} from '@eventable-kit/core/internal';

/** One function to trace, with all the names that it has. The first is the one to report. */
export interface TracedMethod {
  readonly method: Method;
  readonly keys: readonly PropertyKey[];
}

export function selectMethods(site: Site, include: unknown, exclude: unknown = []): TracedMethod[] {
  const { holder } = site;
  const members = membersOf(holder);
  const named = exactNamesIn(include);
  for (const key of [...named, ...exactNamesIn(exclude)]) {
    if (!(key in holder)) refuseMissing(site, key);
  }
  for (const key of named) assertTraceable(holder, key, members.get(key));

  const isWanted = (key: PropertyKey): boolean => include === undefined || selects(include, key);
  const isBarred = (key: PropertyKey): boolean =>
    selects(exclude, key) || isLocked(holder, key) || isKitMember(holder, key);

  // A function is traced under all of its names or none, so that they stay one function.
  const selected: TracedMethod[] = [];
  for (const [method, keys] of keysByMethod(members)) {
    if (keys.some(isBarred)) continue;
    if (isEs5Class(method) && !keys.some((key) => named.includes(key))) continue;
    const wanted = keys.filter(isWanted);
    const reported = wanted.find((key) => key === method.name) ?? wanted[0];
    if (reported !== undefined) selected.push({ method, keys: [...new Set([reported, ...keys])] });
  }
  return selected;
}

/** Every member, own or inherited, short of those that all objects or all functions have. */
export function membersOf(holder: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  let owner: object | null = holder;
  for (; owner && !isRootPrototype(owner); owner = Reflect.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(owner, key)!);
    }
  }
  return members;
}

/** `Object.prototype` or `Function.prototype`, of any realm. Only their classes are their instances. */
function isRootPrototype(owner: object): boolean {
  const Class = peekOwn(owner, 'constructor');
  return typeof Class === 'function' && Class.prototype === owner && inheritsFrom(Class, owner);
}

function keysByMethod(members: Map<PropertyKey, PropertyDescriptor>): Map<Method, PropertyKey[]> {
  const keys = new Map<Method, PropertyKey[]>();
  for (const [key, { value }] of members) {
    if (isTraceable(key, value)) cached(keys, value, (): PropertyKey[] => []).push(key);
  }
  return keys;
}

function isTraceable(key: PropertyKey, value: unknown): value is Method {
  return isMethod(key, value) && !hasReadOnlyPrototype(value);
}

/** That is the sign of a built-in class, or one that Babel has compiled, unless the function is frozen. */
function hasReadOnlyPrototype(method: Method): boolean {
  const prototype = Object.getOwnPropertyDescriptor(method, 'prototype');
  return prototype?.writable === false && !Object.isFrozen(method);
}

/**
 * A function whose prototype has methods or a parent. If it were wrapped, the `constructor` of its
 * instances would no longer be the function that the target shows.
 */
function isEs5Class(method: Method): boolean {
  const prototype = peekOwn(method, 'prototype');
  if (!isObject(prototype) || !isConstructor(method) || isGeneratorFunction(method)) return false;
  const parent = Reflect.getPrototypeOf(prototype);
  if (parent && !isRootPrototype(parent)) return true;
  return [...membersOf(prototype)].some(
    ([key, { value, get }]) => key !== 'constructor' && typeof (value ?? get) === 'function',
  );
}

/** What is passed over in silence otherwise is refused when `include` asks for it by name. */
function assertTraceable(holder: object, key: PropertyKey, member?: PropertyDescriptor): void {
  if (!member || isKitMember(holder, key)) {
    const reason = member
      ? "it is one of the kit's emitter methods. To hear the events, use onAny()"
      : 'every object has it. To wrap it all the same, use intercept()';
    const problem = `${memberName(holder, key)} is not a method that trace() takes`;
    refuse('ERR_MEMBER_COLLISION', `${problem}: ${reason}.`);
  }
  if (!isTraceable(key, member.value)) refuseNonMethod(holder, key);
  if (isLocked(holder, key)) refuseLocked(holder, key);
}

function exactNamesIn(selectors: unknown = []): PropertyKey[] {
  return toArray(selectors)
    .filter((selector) => !isPattern(selector))
    .map(toKey);
}

function selects(selectors: unknown, key: PropertyKey): boolean {
  return toArray(selectors).some((selector) =>
    isPattern(selector) ? patternMatches(selector, key) : toKey(selector) === key,
  );
}
