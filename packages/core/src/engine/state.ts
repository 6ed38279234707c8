// An object's state: what it holds, how it is found, and how it comes to be.
import { refuse } from '../basics/errors';
import { defineHidden } from '../basics/members';
import type { EmitterOptions } from '../types/options';
import type { Channel } from './channel';
import { Handle, HANDLE, openHandle, ownState, visibleState, type HandleHolder } from './handle';
import { PROFILE, withOptions, type Profile, type Profiled } from './profile';
import type { Router } from './router';
import {
  addDeclaredListeners,
  findLockedState,
  hasUnseenListeners,
  keepLockedState,
} from './unseen';

/** An object that may be an emitter. */
export type Host = Profiled & HandleHolder;

/**
 * Channels by key. It is a plain object, since a `Map` slows in proportion to its size if one key
 * comes and goes (the "scaling" benchmark).
 */
export interface Directory {
  size: number;
  readonly channels: Record<PropertyKey, Channel>;
}

/**
 * Everything the engine knows about one object. It is also the channel of the object's first event,
 * which saves an allocation (the "on, off" benchmark). `table.ts` tells where the others are.
 *
 * It repeats the fields of `createChannel`, since extending a class would cost 60 ns more (the "new
 * object" benchmark). Nor is it an object literal. If a program's first states live long, V8 puts all
 * later objects of that literal in the old heap, which is slow to collect (the benchmark "ten objects,
 * after each feature").
 */
export class State implements Channel {
  readonly owner: object;
  name: Channel['name'] = '';
  next: Channel['next'];
  count: number = 0;
  run: Channel['run'];
  loneOnce: Channel['loneOnce'];
  list: Channel['list'];
  isListInUse: boolean = false;
  crowd: Channel['crowd'];
  heat: number = 0;
  hasWarned: boolean = false;
  rank: number = 0;

  /**
   * The owner, for as long as an emit needs nothing but a channel. One comparison with `this` then
   * tells that the state is the object's own, and that the emit can take the fast path.
   */
  direct: object | undefined;
  /** The class's profile, with any options that were set on this object. */
  profile: Profile;
  /** The channels that came after the chain was full. */
  overflow: Directory | undefined;
  /** The channels of RegExp listeners, by the RegExp's text. */
  patterns: Directory | undefined;
  router: Router | undefined;
  /** The state that has held this one's listeners since `unify` joined it with another. */
  group: State | undefined;
  /** Whether `newListener` or `removeListener` ever had a listener. If not, nobody looks for one. */
  announces: boolean = false;

  constructor(owner: object, profile: Profile) {
    this.owner = owner;
    this.profile = profile;
    this.direct = watchesFailures(profile) ? undefined : owner;
  }
}

/** What the statics of `EventEmitter` decide for every emitter. */
interface Defaults {
  maxListeners: number;
  /** Called with each new state, to apply the static `captureRejections`. */
  onNewState?: (state: State) => void;
}

export const defaults: Defaults = { maxListeners: 10 };

const EMPTY_PROFILE: Profile = {};

/** The profile of an object that has no state: its class's, with any options set on a prototype. */
export function inheritedProfile(emitter: Host): Profile {
  return visibleState(emitter)?.profile ?? emitter[PROFILE]?.() ?? EMPTY_PROFILE;
}

/** An object's profile. Asking does not give it a state. */
export function profileInForce(emitter: Host): Profile {
  return findState(emitter)?.profile ?? inheritedProfile(emitter);
}

/** Whether listeners must be called one by one, so that each one's failure can be caught. */
export function watchesFailures({ captureRejections, isolateErrors }: Profile): boolean {
  return captureRejections === true || isolateErrors === true;
}

/** Opens or closes the fast path. Call it after changing any field that it reads. */
export function refreshFastPath(state: State): void {
  const detour = watchesFailures(state.profile) || state.patterns || state.router || state.group;
  state.direct = detour ? undefined : state.owner;
}

/** Sets options on one object. */
export function configure(state: State, options: EmitterOptions): void {
  state.profile = withOptions(state.profile, options);
  refreshFastPath(state);
}

/** An object's state, or `undefined` if nothing has needed one yet. */
export function findState(emitter: Host): State | undefined {
  if (emitter == null) refuseDetachedCall();
  const state = visibleState(emitter);
  return state !== undefined && state.owner === emitter ? state : searchState(emitter);
}

/** For an emitter method that was called with no `this`. */
export function refuseDetachedCall(): never {
  refuse(
    'ERR_INVALID_THIS',
    'An emitter method was called without its emitter, as after const { on } = emitter. Call it on ' +
      'the emitter, as in (...args) => emitter.on(...args), or get bound methods from bindMethods().',
  );
}

/** The rarer cases: a Proxy of an emitter, another copy's emitter, and unseen listeners. */
function searchState(emitter: Host): State | undefined {
  const own = ownState(emitter);
  if (own || !hasUnseenListeners(emitter)) return own;
  const locked = findLockedState(emitter);
  if (locked) return locked;
  const state = createState(emitter);
  addDeclaredListeners(emitter);
  return state;
}

/** An object's state, if listeners can be added and removed with nobody to tell about it. */
export function findStateForFastPath(emitter: Host | undefined): State | undefined {
  const handle = emitter?.[HANDLE];
  const state = typeof handle === 'object' ? openHandle(handle) : undefined;
  return state !== undefined && state.direct === emitter && !state.announces ? state : undefined;
}

/** An object's state, created on first use. */
export function ensureState(emitter: Host): State {
  return findState(emitter) ?? createState(emitter);
}

function createState(emitter: Host): State {
  const state = new State(emitter, inheritedProfile(emitter));
  if (!defineHidden(emitter, HANDLE, new Handle(state))) keepLockedState(emitter, state);
  defaults.onNewState?.(state);
  return state;
}

/** The store of a state is the state that holds its listeners: itself, or after `unify` its group. */
export function storeOfState(state: State): State {
  let store = state;
  while (store.group !== undefined) store = store.group;
  return store;
}

/** The state that holds an object's listeners, if there is one. */
export function findStore(emitter: Host): State | undefined {
  const state = findState(emitter);
  return state && storeOfState(state);
}
