// Hooks and observers are lasting layers: they stay for good, and may be applied more than once. Two
// layers with one role on one key are duplicates, and only one of them may act in a call.
//
// Where only the kit's wrappers lie between duplicates, `layers.ts` leaves the inner one out. This file is
// for the rest, where the outer duplicate calls an override, a spy or a bound function, which calls the
// inner one. The inner duplicate then asks `isCovered` once, as the call starts.
import { cached } from '../basics/cached';
import { sourceOf, type Method } from '../basics/functions';
import { inheritsFrom, peek, peekOwn } from '../basics/members';
import { shared } from '../basics/shared';
import { isObject } from '../basics/values';
import { applyChanges, type Change } from './changes';
import {
  findLayer,
  findMember,
  leadsTo,
  planLayer,
  stepBeneath,
  type Found,
  type Layer,
} from './layers';
import { during, passages, type Passage } from './passages';
import { isClassPrototype, type Site } from './site';

/** One key of one object, with the lasting layers that were put on it. */
export interface Member {
  readonly holder: object;
  readonly key: PropertyKey;
  /** The oldest is first. */
  readonly layers: LastingLayer[];
  /** Whether a layer of this member may have a duplicate further out. If not, no call has to ask. */
  mayBeCovered: boolean;
}

/** What a hook or an observer says of itself. */
export interface LayerDesign {
  readonly role: unknown;
  /** A hook runs for an override and again for its parent's method. An observer reports only one. */
  readonly runsPerOverride: boolean;
  /** If it is given, the layer acts only while this is false, and leaves its duplicates in place. */
  readonly isStandingBy?: (() => boolean) | undefined;
  readonly wrap: (beneath: Method, layer: LastingLayer) => Method;
}

export interface LastingLayer extends Layer {
  readonly role: unknown;
  readonly key: PropertyKey;
  readonly member: Member;
  readonly design: LayerDesign;
  /** Whether it wraps a class's own version of the method, as opposed to an inherited one or a spy. */
  readonly wrapsOverride: boolean;
  /** Whether it has come to call a function that the kit did not make. */
  callsUnknown: boolean;
  /**
   * Only a layer that lists its passages has this: the objects for which a call came back without
   * reaching the duplicate. The function between may be async or debounced, and bring the call later.
   * Each maps to the function that the member held at the time.
   */
  lateSubjects?: WeakMap<object, unknown>;
  /** The wrapper that it was put on with. */
  wrapper?: Method;
}

/** What `eventable()` will define, and the layers to record once it has. */
export interface Plan {
  readonly changes: Change[];
  readonly layers: LastingLayer[];
}

type MembersByKey = Map<PropertyKey, Member>;

const members = /* @__PURE__ */ shared('members', () => new WeakMap<object, MembersByKey>());

function memberOf(holder: object, key: PropertyKey): Member {
  const byKey = cached(members, holder, (): MembersByKey => new Map());
  return cached(byKey, key, () => ({ holder, key, layers: [], mayBeCovered: false }));
}

/** The layers with a role on an object and on its prototypes, outermost first. */
function layersWithRole(object: object, key: PropertyKey, role: unknown): LastingLayer[] {
  const found: LastingLayer[] = [];
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    const layers = members.get(holder)?.get(key)?.layers;
    if (layers) found.push(...layers.filter((layer) => layer.role === role).reverse());
  }
  return found;
}

// Putting a lasting layer on

export function planLastingLayer(
  plan: Plan,
  site: Site,
  key: PropertyKey,
  method: Method,
  design: LayerDesign,
): void {
  const { holder } = site;
  const member = memberOf(holder, key);
  const layer: LastingLayer = {
    wrap: (beneath) => design.wrap(beneath, layer),
    prepareUnknown: (unknown) => prepareUnknownFor(layer, unknown),
    role: design.role,
    replacesDuplicates: !design.isStandingBy,
    key,
    member,
    callsUnknown: false,
    design,
    wrapsOverride: member.layers[0]?.wrapsOverride ?? hasOverride(site, key),
  };
  layer.wrapper = planLayer(plan.changes, site, [key], method, layer);
  plan.layers.push(layer);
}

export function applyPlan({ changes, layers }: Plan): void {
  applyChanges(changes);
  for (const layer of layers) {
    const { member, key } = layer;
    if (member.layers.some(({ role }) => role === layer.role)) member.mayBeCovered = true;
    member.layers.push(layer);
    // Each parent is told even if it has no layer yet, since it cannot find its heirs later.
    let parent = Reflect.getPrototypeOf(member.holder);
    for (; parent && key in parent; parent = Reflect.getPrototypeOf(parent)) {
      memberOf(parent, key).mayBeCovered = true;
    }
  }
}

/** If the function may be a spy with a duplicate behind it, the layer lists each call that it passes on. */
function prepareUnknownFor(layer: LastingLayer, unknown: Method): Method {
  layer.callsUnknown = true;
  const duplicates = layersWithRole(layer.member.holder, layer.key, layer.role);
  // A layer that is only planned is not in the list, and all who are lie beneath it.
  const duplicateBeneath = duplicates[duplicates.indexOf(layer) + 1];
  if (!duplicateBeneath || (layer.wrapsOverride && duplicateBeneath.member !== layer.member))
    return unknown;
  layer.lateSubjects ??= new WeakMap();
  return listingPassages(layer, unknown);
}

function listingPassages(layer: LastingLayer, beneath: Method): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    const passage: Passage = { from: layer, subject: subjectOf(layer, this), hasArrived: false };
    try {
      return during(passage, () => beneath.apply(this, args));
    } finally {
      if (!passage.hasArrived) layer.lateSubjects!.set(passage.subject, currentMethod(layer));
    }
  };
}

// Telling an override from a spy

function hasOverride({ holder, isPrototype }: Site, key: PropertyKey): boolean {
  const found = isPrototype ? firstUnknownFunction(holder, key) : undefined;
  return found?.holder === holder && isOverride(found, key);
}

/** The first function that a call of a member comes to, not counting the kit's wrappers. */
function firstUnknownFunction(object: object, key: PropertyKey): Found | undefined {
  let found = findMember(object, key);
  for (let next = found; next; next = stepBeneath(next.method)) found = next;
  return found;
}

/**
 * An override is on a class. It is written as a method or, in ES5, as a `function` that calls the
 * parent's method by name: `Parent.prototype.save.call(this)` by hand and from tsc, and
 * `_superPropGet(Child, "save", this)` from Babel. A spy is a `function` that calls one which it has kept.
 */
function isOverride({ holder, method }: Found, key: PropertyKey): boolean {
  if (typeof method !== 'function' || !isClassPrototype(holder)) return false;
  if (!Object.hasOwn(method, 'prototype')) return true;
  const source = sourceOf(method as Method);
  const name = String(key);
  const callsByName = [`.${name}.call(`, `.${name}.apply(`, `"${name}"`, `'${name}'`];
  return callsByName.some((text) => source.includes(text));
}

// Deciding, as a call starts

/** Whether a layer must only pass a call on, because a duplicate further out has taken it. */
export function isCovered(layer: LastingLayer, receiver: unknown): boolean {
  const subject = subjectOf(layer, receiver);
  for (const duplicate of layersWithRole(subject, layer.key, layer.role)) {
    if (duplicate === layer) return false;
    if (covers(duplicate, layer, subject)) return true;
  }
  return false;
}

/** A call whose `this` has nothing to do with the member counts as the holder's. */
function subjectOf({ member }: LastingLayer, receiver: unknown): object {
  return isObject(receiver) && inheritsFrom(receiver, member.holder) ? receiver : member.holder;
}

function covers(outer: LastingLayer, inner: LastingLayer, subject: object): boolean {
  if (wasThrownAway(outer, inner) || outer.design.isStandingBy?.()) return false;
  if (outer.member !== inner.member) {
    if (outer.wrapsOverride) return !outer.design.runsPerOverride;
    if (!outer.design.runsPerOverride && isSuperCall(outer, inner, subject)) return true;
  }
  // Only by way of an unknown function can a call of the outer duplicate come here.
  if (!outer.callsUnknown || leadsToDuplicate(outer)) return false;
  // A layer that lists no passages cannot tell, and the usual way is through it.
  return outer.lateSubjects === undefined || isPassingOn(outer, subject);
}

/** If it does, that duplicate is left out of the layer's calls, and answers for what lies beyond. */
function leadsToDuplicate(layer: LastingLayer): boolean {
  const beneath = stepBeneath(layer.wrapper)?.method;
  return findLayer(beneath, ({ role }) => role === layer.role) !== undefined;
}

/** Restoring a spy also throws away the layers that were put on top of it. */
function wasThrownAway(outer: LastingLayer, inner: LastingLayer): boolean {
  const current = currentMethod(outer);
  if (current === undefined) return true;
  return !leadsTo(current, outer) && leadsTo(current, inner);
}

/**
 * Whether a call has reached a parent's method by `super`. That takes a subclass, and no spy on the
 * way in, which might have kept the parent's method.
 */
function isSuperCall(outer: LastingLayer, inner: LastingLayer, subject: object): boolean {
  if (Reflect.getPrototypeOf(subject) === inner.member.holder) return false;
  if (leadsTo(peek(subject, outer.key), outer)) return true;
  const first = firstUnknownFunction(subject, outer.key);
  return first !== undefined && isOverride(first, outer.key);
}

function isPassingOn(outer: LastingLayer, subject: object): boolean {
  // A bound function changes `this` on the way, perhaps to another object with the same layer.
  const passage = passages.findLast(
    (each) =>
      each.from === outer && (each.subject === subject || leadsTo(peek(subject, outer.key), outer)),
  );
  if (passage) passage.hasArrived = true;
  return passage !== undefined || mayBeLate(outer, subject);
}

/** If the member has since become a function that the kit does not know, the layer may be gone. */
function mayBeLate(outer: LastingLayer, subject: object): boolean {
  if (!outer.lateSubjects!.has(subject)) return false;
  const current = currentMethod(outer);
  return current === outer.lateSubjects!.get(subject) || leadsTo(current, outer);
}

function currentMethod({ member }: LastingLayer): unknown {
  return peekOwn(member.holder, member.key);
}
