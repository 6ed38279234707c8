// The records of which layers wrap a method.
//
// A hook, an observer, an interceptor and a trace are each a layer. A layer is put on a member as a
// wrapper function, and the wrapper's record says which layer it runs and what lies beneath it. So
// the function that a member holds leads to all its layers, outermost first. A wrapper is never
// changed. To leave a layer out, the wrappers above it are made anew, and whoever holds an old
// wrapper, as a spy or a bound function does, keeps the layers that it had.
import { cached } from '../basics/cached';
import type { Method } from '../basics/functions';
import { peek, peekOwn } from '../basics/members';
import { shared } from '../basics/shared';
import { plannedValue, restore, type Change } from './changes';
import { passFor, wrapFunction, type Wrap } from './function';
import { staysEnumerable, type Site } from './site';

export interface Layer {
  /** It is called again for each wrapper that runs the layer. */
  readonly wrap: Wrap;
  /** What it does: a hook's function, or the observing of a name. Layers with one role are duplicates. */
  readonly role?: unknown;
  /** Whether the layers of its role that lie beneath it are left out of the calls that it takes. */
  readonly replacesDuplicates?: boolean;
  /** Gives what to call in place of a function beneath it that the kit did not make. */
  readonly prepareUnknown?: (method: Method) => Method;
  /** Set by `removeLayer`. From then on, any wrapper that still runs the layer must only pass calls on. */
  isRemoved?: boolean;
  /** Called by `removeLayer`, to let go of the user's code. A subclass's wrapper may still hold the layer. */
  readonly release?: () => void;
  /** The last wrapper that was made for it. */
  wrapper?: Method;
}

/** What a wrapper was put around. */
interface Beneath {
  readonly method: Method;
  /** If the method was inherited, the key by which each call finds it on the parent, as `super` does. */
  readonly inheritedKey?: PropertyKey | undefined;
  /** The holder's own property under each of the method's names, to put back. */
  readonly replaced?: ReadonlyMap<PropertyKey, PropertyDescriptor | undefined>;
}

interface WrapperRecord {
  readonly layer: Layer;
  readonly holder: object;
  readonly beneath: Beneath;
}

const records = /* @__PURE__ */ shared('wrappers', () => new WeakMap<object, WrapperRecord>());

function recordOf(method: unknown): WrapperRecord | undefined {
  return records.get(method as object);
}

// Putting a layer on

/** Plans a layer as the outermost of a method, under each of its names. */
export function planLayer(
  changes: Change[],
  site: Site,
  keys: readonly PropertyKey[],
  method: Method,
  layer: Layer,
): void {
  const { holder } = site;
  const key = keys[0]!;
  const beneath: Beneath = {
    method,
    inheritedKey: isInherited(changes, holder, key, method) ? key : undefined,
    replaced: new Map(keys.map((each) => [each, Object.getOwnPropertyDescriptor(holder, each)])),
  };
  const wrapper = createWrapper({ layer, holder, beneath });
  for (const each of keys) {
    const property = { value: wrapper, enumerable: staysEnumerable(site, each) };
    changes.push({ holder, key: each, property });
  }
}

/**
 * A member that does not exist counts as inherited, since a parent may get it later. A method that an
 * inherited getter gave does not, since the getter would give another for the parent.
 */
function isInherited(
  changes: readonly Change[],
  holder: object,
  key: PropertyKey,
  method: Method,
): boolean {
  if (Object.hasOwn(holder, key) || plannedValue(changes, holder, key)) return false;
  return !(key in holder) || peek(holder, key) === method;
}

function createWrapper(record: WrapperRecord): Method {
  const { layer, beneath } = record;
  const wrapper = wrapFunction(beneath.method, layer.wrap, nextFunction(record, []));
  records.set(wrapper, record);
  layer.wrapper = wrapper;
  return wrapper;
}

// Running a role once. `above` are the layers with a role that a call has passed, outermost first.

/** The function that a layer is to call. */
function nextFunction(record: WrapperRecord, above: readonly Layer[]): Method {
  const { layer, holder, beneath } = record;
  const passed = layer.role === undefined ? above : [...above, layer];
  if (beneath.inheritedKey === undefined) return prepare(beneath.method, passed);
  return callInherited(holder, beneath.inheritedKey, passed);
}

/** A function that does what a method does, less the layers whose work is done further out. */
function prepare(method: Method, above: readonly Layer[]): Method {
  if (above.length === 0) return method;
  const record = recordOf(method);
  if (!record) return prepareUnknown(method, above);
  const { layer } = record;
  const isReplaced = above.some(
    ({ role, replacesDuplicates }) => replacesDuplicates && role === layer.role,
  );
  const next = nextFunction(record, above);
  return isReplaced ? next : layer.wrap(next);
}

/** The innermost layer of each role has a say in how an unknown function is called. */
function prepareUnknown(method: Method, above: readonly Layer[]): Method {
  const innermost = new Map(above.map((layer) => [layer.role, layer]));
  let prepared = method;
  for (const layer of innermost.values()) prepared = layer.prepareUnknown?.(prepared) ?? prepared;
  return prepared;
}

/** Calls what the holder's parent has at the time, so that later changes to the parent are seen. */
function callInherited(holder: object, key: PropertyKey, above: readonly Layer[]): Method {
  let lastFound: Method | undefined;
  let lastPrepared: Method | undefined;
  /** The last method that was found, if it needed no preparing. */
  let plain: Method | undefined;

  function prepareOnce(found: Method | undefined): Method | undefined {
    if (found !== lastFound) {
      lastFound = found;
      lastPrepared = found && prepare(found, above);
      plain = lastPrepared === found ? found : undefined;
    }
    return lastPrepared;
  }

  return function (this: unknown, ...args: unknown[]): unknown {
    const parent = Reflect.getPrototypeOf(holder) as Partial<Record<PropertyKey, Method>> | null;
    const found = parent?.[key];
    // The JIT can inline `found`, which is a constant to it (the "observed Map.set" benchmark).
    if (found === plain) return found?.apply(this, args);
    return prepareOnce(found)?.apply(this, args);
  };
}

// Taking a layer off

/**
 * Takes a layer off a member. Once the last has gone, the property is exactly as it was. If another
 * library has wrapped the member since, its wrapper stays, and so does ours beneath it.
 */
export function removeLayer(holder: object, keys: readonly PropertyKey[], layer: Layer): void {
  layer.isRemoved = true;
  layer.release?.();
  // Names that share a wrapper must go on sharing one.
  const remade = new Map<Method, Method>();
  for (const key of keys) {
    const current: Beneath = { method: peekOwn(holder, key) as Method };
    const rest = withoutRemoved(holder, current, remade);
    if (rest === current) continue;
    if (rest.replaced?.has(key)) restore(holder, key, rest.replaced.get(key));
    else Reflect.defineProperty(holder, key, { value: rest.method });
  }
}

/** What is left of a holder's wrappers without the removed layers. It is `top` if none was removed. */
function withoutRemoved(holder: object, top: Beneath, remade: Map<Method, Method>): Beneath {
  const record = recordOf(top.method);
  if (record?.holder !== holder) return top;
  const beneath = withoutRemoved(holder, record.beneath, remade);
  if (record.layer.isRemoved) return beneath;
  if (beneath === record.beneath) return top;
  const remake = (): Method => passFor(top.method, createWrapper({ ...record, beneath }));
  return { method: cached(remade, top.method, remake) };
}

// Asking what a method leads to

/** The outermost layer of a method, if the kit made that function. */
export function outermostLayer(method: unknown): Layer | undefined {
  return recordOf(method)?.layer;
}

/** A function, and the object on which it was found. */
export interface Found {
  readonly holder: object;
  readonly method: unknown;
}

/** What a wrapper of the kit's would call if it were called now. Any other function gives nothing. */
export function stepBeneath(method: unknown): Found | undefined {
  const record = recordOf(method);
  if (!record) return undefined;
  const { holder, beneath } = record;
  if (beneath.inheritedKey === undefined) return { holder, method: beneath.method };
  return findMember(Reflect.getPrototypeOf(holder), beneath.inheritedKey);
}

/** A member, on the object itself or on the nearest prototype that has it. */
export function findMember(object: object | null, key: PropertyKey): Found | undefined {
  for (let holder = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, key)) return { holder, method: peekOwn(holder, key) };
  }
  return undefined;
}

/** Whether a method is sure to run a layer that passes a test. It can tell only as far as the kit's wrappers go. */
export function runsLayer(method: unknown, passes: (layer: Layer) => boolean): boolean {
  const layer = outermostLayer(method);
  if (!layer) return false;
  return passes(layer) || runsLayer(stepBeneath(method)?.method, passes);
}

/** Whether a method is sure to run this very layer. */
export function leadsTo(method: unknown, layer: Layer): boolean {
  return runsLayer(method, (each) => each === layer);
}
