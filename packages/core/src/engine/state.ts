import type { EmitterOptions } from '../types/options';
import type { Channel } from './channel';
import { PROFILE, withOptions, type Profile, type Profiled } from './profile';
import { realm } from './realm';

/** Keys an object's state. Installed copies share it, so a new layout of `State` needs a new key. */
export const STATE: unique symbol = Symbol.for('eventable-kit.state');

export type Host = Profiled & { [STATE]?: State };

/** Calls the listeners of one emitter. A result of `false` says that there were none. */
export type Deliver<Result> = (emitter: object, name: unknown, args: unknown[]) => Result;

/** Carries events beyond an emitter's own listeners. Pipes and `onAny` install one. */
export interface Relay {
  emit<Result>(emitter: object, name: unknown, args: unknown[], deliver: Deliver<Result>): Result;
  emitAsync(emitter: object, name: unknown, args: unknown[]): Promise<unknown[]>;
  /** Called when all of the emitter's listeners are removed. */
  clear(): void;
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
  overflow: Map<unknown, Channel> | undefined;
  /** The channels of RegExp listeners, by the RegExp's text. */
  patterns: Map<unknown, Channel> | undefined;
  relay: Relay | undefined;
  /** The state that has held this one's listeners since `unify`. */
  group: State | undefined;
  /** Whether `newListener` or `removeListener` ever had a listener, so that most skip the search. */
  watched: boolean;
  /** Keeps Vue's `reactive` from wrapping the state, and from tracking the engine's reads. */
  readonly __v_skip: true;
}

/** One literal with a channel's fields first: a subclass costs 60 ns more ("new object"). */
export function blankState(owner: Host): State {
  const settings = owner[PROFILE] ?? NO_SETTINGS;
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
    direct: isGuarded(settings) ? undefined : owner,
    settings,
    overflow: undefined,
    patterns: undefined,
    relay: undefined,
    group: undefined,
    watched: false,
    __v_skip: true,
  };
}

const NO_SETTINGS: Profile = {};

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
  const state = emitter[STATE];
  return state !== undefined && state.owner === emitter ? state : searchState(emitter, state);
}

function searchState(emitter: Host, visible: State | undefined): State | undefined {
  // A Proxy is not the owner, but it reports the property as its own, with a value that no trap wrapped.
  const own = visible && Object.getOwnPropertyDescriptor(emitter, STATE);
  if (own) return own.value as State;
  return (
    realm.locked?.get(emitter) ?? (realm.declares?.(emitter) ? createState(emitter) : undefined)
  );
}

/** An object's state, if it holds the listeners itself and nothing watches them come and go. */
export function quietState(emitter: Host): State | undefined {
  const state = emitter[STATE];
  return state !== undefined && state.direct === emitter && !state.watched ? state : undefined;
}

/** An object's state, created on first use. */
export function stateOf(emitter: Host): State {
  return findState(emitter) ?? createState(emitter);
}

function createState(emitter: Host): State {
  const state = blankState(emitter);
  // Writable, or a Proxy that wraps what it reads would break an invariant of the language.
  if (!Reflect.defineProperty(emitter, STATE, { value: state, writable: true })) {
    (realm.locked ??= new WeakMap()).set(emitter, state);
  }
  realm.addDeclared?.(emitter);
  return state;
}

/** The state that holds the listeners: its own, or the one it shares since `unify`. */
export function storeOf(state: State): State {
  return state.group === undefined ? state : (state.group = storeOf(state.group));
}

/** The state that holds an object's listeners, if there is one. */
export function findStore(emitter: Host): State | undefined {
  const state = findState(emitter);
  return state && storeOf(state);
}

/** Sets options on one object. */
export function configure(state: State, options: EmitterOptions): void {
  state.settings = withOptions(state.settings, options);
  refresh(state);
}
