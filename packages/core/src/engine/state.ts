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

/** Everything the engine knows about one object. */
export class State {
  /** Tells an object's own state from one it inherits. */
  declare readonly owner: object;
  /**
   * The owner while an emit needs nothing but a channel, so that a single comparison admits it to
   * the fast path ("emit, 1 listener"). `refresh` keeps it current.
   */
  declare direct: object | undefined;
  declare settings: Profile;
  /** The first few channels, chained: quicker than a dictionary in "new object" and "application". */
  declare next: Channel | undefined;
  /** The channels that came after the chain was full. */
  declare overflow: Map<unknown, Channel> | undefined;
  /** The channels of RegExp listeners, by the RegExp's text. */
  declare patterns: Map<unknown, Channel> | undefined;
  declare relay: Relay | undefined;
  /** The state that has held this one's listeners since `unify`. */
  declare group: State | undefined;

  constructor(owner: Host) {
    this.owner = this.direct = owner;
    this.settings = owner[PROFILE] ?? NO_SETTINGS;
    this.next = this.overflow = this.patterns = this.relay = this.group = undefined;
    refresh(this);
  }

  /** Keeps Vue's `reactive` from wrapping the state: it wraps only what is tagged as plain. */
  get [Symbol.toStringTag](): string {
    return 'EmitterState';
  }
}

const NO_SETTINGS: Profile = {};

/** Opens or closes the fast path. Call it after changing a field that it reads. */
export function refresh(state: State): void {
  const { captureRejections, isolateErrors } = state.settings;
  const detour = captureRejections || isolateErrors || state.patterns || state.relay || state.group;
  state.direct = detour ? undefined : state.owner;
}

/** An object's state, or `undefined` if nobody has used it as an emitter. */
export function findState(emitter: Host): State | undefined {
  const state = emitter[STATE];
  if (state?.owner === emitter) return state;
  // A Proxy is not the owner, but it does report the property as its own.
  if (state && Object.hasOwn(emitter, STATE)) return state;
  return (
    realm.locked?.get(emitter) ?? (realm.declares?.(emitter) ? createState(emitter) : undefined)
  );
}

/** An object's state, created on first use. */
export function stateOf(emitter: Host): State {
  return findState(emitter) ?? createState(emitter);
}

function createState(emitter: Host): State {
  const state = new State(emitter);
  // Writable, or a Proxy that wraps what it reads would break an invariant of the language.
  if (!Reflect.defineProperty(emitter, STATE, { value: state, writable: true })) {
    (realm.locked ??= new WeakMap()).set(emitter, state);
  }
  realm.addDeclared?.(emitter);
  return state;
}

/** The state that holds the listeners: its own, or the one it shares since `unify`. */
export function storeOf(state: State): State {
  return state.group ? (state.group = storeOf(state.group)) : state;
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
