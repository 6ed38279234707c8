// Making emitters, calling their methods, and connecting them.
import { Handle, STATE, visibleState } from '../engine/handle';
import { joinStates } from '../engine/join';
import { PROFILE, type Profile } from '../engine/profile';
import { realm } from '../engine/realm';
import {
  blankState,
  findStore,
  inheritedSettings,
  refresh,
  stateOf,
  storeOf,
  type Host,
  type Relay,
  type State,
} from '../engine/state';
import { peek } from '../members';
import { methods } from '../methods/all';
import { emitAsyncAsGuest } from '../methods/guest';
import { methodNames, profileOf } from '../methods/identify';
import { isPristine, ownMethod, PRISTINE, type Method } from '../methods/own';
import type { MethodName } from '../types/emitter';
import type { Listener } from '../types/events';

/** Whose listeners an emitter has. Joined emitters have one identity, as do an object and its Proxy. */
export interface Identity {
  readonly relay: Relay | undefined;
}

function hide(target: object, key: symbol, value: unknown): void {
  Reflect.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** Calls an emitter method by its usual name, through any renaming, override or hook. */
export function callMethod(emitter: object, method: MethodName, ...args: unknown[]): unknown {
  return ownMethod(emitter, method, methods[method]).call(emitter, ...args);
}

/**
 * What `callMethod` would call, with no import of the engine: a method that the emitter lacks comes
 * from its profile. Only the profile of an older installed copy has none.
 */
export function methodFor(emitter: object, method: MethodName): Listener | undefined {
  return ownMethod(emitter, method, profileOf(emitter)?.methods?.[method]);
}

/** Whether a member is an emitter method of the kit's, under any name, or holds the kit's own data. */
export function isKitMember(holder: object, key: PropertyKey): boolean {
  if (typeof key === 'symbol' && key.description?.startsWith('eventable-kit.')) return true;
  const member = peek(holder, key) as Method | undefined;
  if (isPristine(member) || member === emitAsyncAsGuest) return true;
  const profile = profileOf(holder);
  const keys = profile?.names ? Object.values(profile.names) : methodNames;
  return !!profile && (keys as readonly unknown[]).includes(key);
}

/** Makes an object or a prototype native. */
export function adopt(target: object, profile: Profile): void {
  const whole: Profile = { ...profile, methods };
  hide(target, PROFILE, (): Profile => whole);
}

/** Marks methods as the kit's, so that any object that has them is native, with this profile. */
export function brand<Methods extends Record<string, Listener>>(
  own: Methods,
  profile: Profile,
): Methods {
  for (const method of Object.values(own)) {
    adopt(method, profile);
    hide(method, PRISTINE, method);
  }
  return own;
}

/**
 * Gives a new object its state by assignment, several times quicker than hiding it ("new object").
 * It is for libraries whose own state is an enumerable field too.
 */
export function initialise(emitter: Host): void {
  if (visibleState(emitter)?.owner === emitter) return;
  emitter[STATE] = new Handle(blankState(emitter, inheritedSettings(emitter)));
  realm.declared?.add(emitter);
}

/** An heir of an emitter that shares its listeners, as a Proxy of it would. */
export function createView(emitter: object): object {
  const view = Object.create(emitter) as object;
  hide(view, STATE, new Handle(stateOf(emitter)));
  return view;
}

export function identityOf(emitter: object): Identity {
  return storeOf(stateOf(emitter));
}

/** Has two emitters share their listeners, `a`'s first. The caller gives the pair its relay. */
export function join(a: object, b: object): void {
  joinStates(stateOf(a), stateOf(b));
}

/** What has become of an identity, should its emitter have been joined with another since. */
export function currentIdentity(identity: Identity): Identity {
  return storeOf(identity as State);
}

export function relayOf(emitter: object): Relay | undefined {
  return findStore(emitter)?.relay;
}

/** Replaces an emitter's relay, unless it is no longer the one that the caller knows. */
export function swapRelay(
  identity: Identity,
  known: Relay | undefined,
  next: Relay | undefined,
): void {
  const store = storeOf(identity as State);
  if (store.relay !== known) return;
  store.relay = next;
  refresh(store);
}
