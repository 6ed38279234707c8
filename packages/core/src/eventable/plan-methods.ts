// Planning the emitter methods that a target gets, and the profile that records them.
import type { Method } from '../basics/functions';
import { peek } from '../basics/members';
import { toArray } from '../basics/values';
import { accelerators } from '../engine/accelerators';
import { HANDLE, reserved } from '../engine/handle';
import { keyOfMethod, PROFILE, setsAnyOption, withOptions, type Profile } from '../engine/profile';
import { inheritedProfile } from '../engine/state';
import { carryOverMark } from '../engine/unseen';
import { methods } from '../methods/all';
import { emitAsyncOnForeign } from '../methods/foreign';
import { looksLikeEmitter, methodNames, profileOf } from '../methods/identify';
import { countListeners } from '../methods/inspect';
import type { AnyEventableOptions, SelectableName } from '../types/eventable';
import { plannedValue, type Change } from '../wrap/changes';
import { staticSiteOf, type Site } from '../wrap/site';
import { refuseCollisions, type Collision } from './collisions';
import { STATIC_LISTENER_COUNT } from './options';

type Names = NonNullable<Profile['names']>;

/** One call of `eventable()`, with what is known of its target before anything is planned. */
interface Request {
  readonly target: object;
  readonly site: Site;
  readonly options: AnyEventableOptions;
  /** The profile that the target has, if it is a native emitter already. */
  readonly native: Profile | undefined;
  /** The target is another library's emitter, and is to stay one. */
  readonly isForeign: boolean;
}

/** Plans the methods that the options select. It gives the profile, if the target will have one. */
export function planMethods(
  changes: Change[],
  site: Site,
  target: object,
  options: AnyEventableOptions,
): Profile | undefined {
  const unchanged = findCompleteProfile(site, options);
  if (unchanged) return unchanged;

  const native = profileOf(site.holder);
  const selected = selectMethods(options);
  // Another library's emitter becomes a native one too only if it gets our `emit`, under a new name.
  const getsKitEmit = selected.includes('emit') && options.rename?.emit !== undefined;
  const isForeign = !native && looksLikeEmitter(site.holder) && !getsKitEmit;
  const request: Request = { target, site, options, native, isForeign };

  const names = namesSoFar(native);
  const collisions: Collision[] = [];
  for (const method of selected) {
    const collision = planEmitterMethod(changes, request, method, names);
    if (collision) collisions.push(collision);
  }
  if (collisions.length > 0) refuseCollisions(collisions, request.isForeign);

  // A class that only gets hooks is no emitter of ours. It may well be someone else's.
  if (Object.keys(names).length === 0) return undefined;
  return planProfile(changes, request, names);
}

/** The profiles of the prototypes that have every emitter method, under its usual name. */
const completeProfiles = new WeakMap<object, Profile>();

/**
 * If the target is one object that has all it needs from its class, this gives the class's profile. A
 * constructor that observes its fields asks for each instance (the benchmark "two fields, in an emitter").
 */
function findCompleteProfile(site: Site, options: AnyEventableOptions): Profile | undefined {
  const selection = options.include ?? options.exclude ?? options.rename;
  if (site.isPrototype || selection !== undefined || setsAnyOption(options)) return undefined;
  const prototype = Reflect.getPrototypeOf(site.holder);
  if (!prototype) return undefined;
  if (!completeProfiles.has(prototype)) {
    const profile = profileOf(prototype);
    const hasUsual = (name: string): boolean =>
      name in prototype && keyOfMethod(profile, name) === name;
    if (profile && methodNames.every(hasUsual)) completeProfiles.set(prototype, profile);
  }
  return completeProfiles.get(prototype);
}

function selectMethods({
  include = methodNames,
  exclude = [],
}: AnyEventableOptions): SelectableName[] {
  const excluded = toArray(exclude);
  return [...new Set(toArray(include))].filter((name) => !excluded.includes(name));
}

/** The key of each emitter method that the target has already. */
function namesSoFar(native: Profile | undefined): Names {
  if (!native) return {};
  return { ...(native.names ?? Object.fromEntries(methodNames.map((name) => [name, name]))) };
}

/** Plans one method and notes its key in `names`, unless it is there already or collides. */
function planEmitterMethod(
  changes: Change[],
  request: Request,
  method: SelectableName,
  names: Names,
): Collision | undefined {
  const { rename, include } = request.options;
  const isStatic = method === STATIC_LISTENER_COUNT;
  const { holder } = isStatic ? staticSiteOf(request.target) : request.site;
  const newName = rename?.[method];
  const key = newName ?? (isStatic ? 'listenerCount' : method);

  const isGivenAway = rename !== undefined && plannedValue(changes, holder, key) !== undefined;
  if (!(key in holder) && !isGivenAway) {
    changes.push({ holder, key, property: { value: functionToPlace(request, method) } });
    if (!isStatic) names[method] ??= key;
    return undefined;
  }

  const isInPlace = names[method] === key || peek(holder, key) === usualFunction(request, method);
  // An earlier call was told to leave this member alone. That holds until the method is asked for.
  const isAskedFor = include !== undefined || newName !== undefined;
  const isSettled = !isAskedFor && profileSoFar(request).settledKeys?.includes(key);
  if (isInPlace || isSettled) return undefined;
  return { method, holder, key, isDueToRename: isGivenAway || newName !== undefined };
}

function usualFunction({ isForeign }: Request, method: SelectableName): Method {
  if (method === STATIC_LISTENER_COUNT) return countListeners;
  return isForeign && method === 'emitAsync' ? emitAsyncOnForeign : methods[method];
}

/** A class has many objects to repay a generated `emit` of its own. A single object has not. */
function functionToPlace(request: Request, method: SelectableName): Method {
  const generated = method === 'emit' && request.site.isPrototype && accelerators.emit?.();
  return generated || usualFunction(request, method);
}

function profileSoFar({ native, site }: Request): Profile {
  return { ...native, ...inheritedProfile(site.holder) };
}

function planProfile(changes: Change[], request: Request, names: Names): Profile {
  const { holder } = request.site;
  const earlier = profileSoFar(request);
  const profile = withOptions(earlier, request.options);
  profile.methods = methods;
  profile.isForeign = request.isForeign;
  profile.names = request.isForeign ? undefined : names;
  profile.isRenamed = names.on !== 'on' || names.removeListener !== 'removeListener';
  const present = methodNames.filter((name) => name in holder);
  profile.settledKeys = [...(earlier.settledKeys ?? []), ...present];
  carryOverMark(holder, profile);

  changes.push({ holder, key: PROFILE, property: { value: (): Profile => profile } });
  if (!Object.hasOwn(holder, HANDLE)) {
    changes.push({ holder, key: HANDLE, property: { value: reserved } });
  }
  return profile;
}
