import type { EmitterOptions } from '../types/options';
import type { Channel } from './channel';
import { hasListenersElsewhere } from './elsewhere';
import { Handle, openHandle, STATE, visibleState, type Holder } from './handle';
import type { RawListener } from './listener';
import { PROFILE, withOptions, type Profile, type Profiled } from './profile';
import { realm } from './realm';

/** An object that may be an emitter. */
export type Host = Profiled & Holder;

/** Calls the listeners of one emitter. A result of `false` says that there were none. */
export type Deliver<Result> = (emitter: object, name: unknown, args: unknown[]) => Result;

/** Takes over an emitter's emits, and is told when its listeners change. */
export interface Relay {
  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result;
  emitAsync(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]>;
  /** A name or a RegExp has been given a listener. */
  added(emitter: object, name: unknown, raw: RawListener): void;
  /** A name or a RegExp has lost a listener, or with no `raw` all of them. */
  removed(name: unknown, raw?: RawListener): void;
  /** All of the emitter's listeners have been removed. */
  cleared(): void;
  // The relay of an older installed copy lacks these two.
  /** Runs an action that adds several listeners, and acts on them only once all are in place. */
  together?(add: () => void): void;
  /** Whether it passes an event on to anyone. */
  takes?(name: unknown): boolean;
}

/** Channels by key. A `Map` slows in proportion to its size if one key comes and goes ("scaling"). */
export interface Directory {
  size: number;
  readonly channels: Record<PropertyKey, Channel>;
}

/**
 * Everything the engine knows about one object. It is also the channel of the object's first event,
 * which then costs no allocation ("on, off"). The next few channels are chained to it, which is
 * quicker than a dictionary ("new object", "application").
 */
export interface State extends Channel {
  /**
   * The owner while an emit needs nothing but a channel, so that a single comparison admits it to
   * the fast path ("emit, 1 listener"). `refresh` keeps it current.
   */
  direct: object | undefined;
  settings: Profile;
  /** The channels that came after the chain was full. */
  overflow: Directory | undefined;
  /** The channels of RegExp listeners, by the RegExp's text. */
  patterns: Directory | undefined;
  relay: Relay | undefined;
  /** The state that has held this one's listeners since it was joined with another. */
  group: State | undefined;
  /** Whether `newListener` or `removeListener` ever had a listener, so that most skip the search. */
  announces: boolean;
}

/** Backs the statics of `EventEmitter`. `captures` gives a new state the static `captureRejections`. */
export const defaults: { maxListeners: number; captures?: (state: State) => void } = {
  maxListeners: 10,
};

/** One literal with a channel's fields first: a subclass costs 60 ns more ("new object"). */
export function blankState(owner: object, settings: Profile): State {
  return {
    owner,
    name: '',
    next: undefined,
    count: 0,
    run: undefined,
    pending: undefined,
    list: undefined,
    busy: false,
    crowd: undefined,
    heat: 0,
    warned: false,
    rank: 0,
    direct: isGuarded(settings) ? undefined : owner,
    settings,
    overflow: undefined,
    patterns: undefined,
    relay: undefined,
    group: undefined,
    announces: false,
  };
}

const NO_SETTINGS: Profile = {};

/** The settings of an object that has no state: those set on a prototype, or else its class's. */
export function inheritedSettings(emitter: Host): Profile {
  return visibleState(emitter)?.settings ?? emitter[PROFILE]?.() ?? NO_SETTINGS;
}

/** Whether listeners must be called one by one, to watch for failures. */
export function isGuarded(settings: Profile): boolean | undefined {
  return settings.captureRejections || settings.isolateErrors;
}

/** Opens or closes the fast path. Call it after changing a field that it reads. */
export function refresh(state: State): void {
  const detour = isGuarded(state.settings) || state.patterns || state.relay || state.group;
  state.direct = detour ? undefined : state.owner;
}

/** An object's state, or `undefined` if nobody has used it as an emitter. */
export function findState(emitter: Host): State | undefined {
  const state = visibleState(emitter);
  return state !== undefined && state.owner === emitter ? state : searchState(emitter);
}

function searchState(emitter: Host): State | undefined {
  const handle = emitter[STATE];
  if (typeof handle === 'function' && !hasListenersElsewhere(emitter, handle)) return undefined;
  // A Proxy is not the owner, but it reports the property as its own, with a value that no trap wrapped.
  const own = typeof handle === 'object' && Object.getOwnPropertyDescriptor(emitter, STATE);
  let state =
    (own && ((own.value ?? handle) as Partial<Handle>)[STATE]?.()) || realm.locked?.get(emitter);
  if (!state && realm.declared?.has(emitter)) {
    state = createState(emitter);
    realm.declared.add(emitter);
  }
  return state;
}

/** An object's state, if it holds the listeners itself and nothing watches them come and go. */
export function quietState(emitter: Host): State | undefined {
  const handle = emitter[STATE];
  const state = typeof handle === 'object' ? openHandle(handle) : undefined;
  return state !== undefined && state.direct === emitter && !state.announces ? state : undefined;
}

/** An object's state, created on first use. */
export function stateOf(emitter: Host): State {
  return findState(emitter) ?? createState(emitter);
}

function createState(emitter: Host): State {
  const state = blankState(emitter, inheritedSettings(emitter));
  // Writable, or a Proxy that wraps what it reads would break an invariant of the language once the
  // object is sealed. Configurable, since MobX defines each property anew.
  const property = { value: new Handle(state), writable: true, configurable: true };
  if (!Reflect.defineProperty(emitter, STATE, property)) {
    realm.locked ??= new WeakMap();
    realm.locked.set(emitter, state);
    const mark = emitter[STATE];
    (typeof mark === 'function' ? mark() : realm).hides = true;
  }
  defaults.captures?.(state);
  return state;
}

/** The state that holds the listeners: its own, or its group's. `join` keeps the way there short. */
export function storeOf(state: State): State {
  let store = state;
  while (store.group !== undefined) store = store.group;
  return store;
}

/** The state that holds an object's listeners, if there is one. */
export function findStore(emitter: Host): State | undefined {
  const state = findState(emitter);
  return state && storeOf(state);
}

/** Runs an action that adds several listeners, so that no source starts before all are in place. */
export function addTogether(emitter: Host, add: () => void): void {
  const relay = findStore(emitter)?.relay;
  if (relay?.together) relay.together(add);
  else add();
}

/** Sets options on one object. */
export function configure(state: State, options: EmitterOptions): void {
  state.settings = withOptions(state.settings, options);
  refresh(state);
}
