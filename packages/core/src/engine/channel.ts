import type { Method } from '../basics/functions';
import type { Listener } from '../types/events';
import {
  addToCrowd,
  createCrowd,
  findLastEntry,
  listCrowd,
  removeFromCrowd,
  type Crowd,
} from './crowd';
import { envelopeFor } from './envelope';
import { matches, PRIORITY, type RawListener, type Search } from './listener';

/** Past this many listeners, searching and shifting the list costs more than indexing it. */
const CROWD_SIZE = 128;

/**
 * The listeners of one event. A lone listener is in `run` or in `loneOnce`. Several are in `list`
 * or in `crowd`. `listOf` gives them as an array in every case.
 */
export interface Channel {
  /** The object that it belongs to. This tells an object's own state from one that it inherits. */
  readonly owner: object;
  name: string | symbol | RegExp;
  /** The channel of the object's next event. */
  next: Channel | undefined;
  count: number;
  /** One function that calls every listener: the lone listener itself, or one made by `runList`. */
  run: RawListener | undefined;
  /**
   * A once-listener that is the event's only listener, with no envelope yet. Most fire before anyone
   * asks for the list, and so never need one (the "once, emit" benchmark).
   */
  loneOnce: Listener | undefined;
  /** The listeners in order. For a lone listener and for a crowd, it is built when it is needed. */
  list: RawListener[] | undefined;
  /** Whether someone is reading `list`. A change then works on a copy, so an emit never has to. */
  isListInUse: boolean;
  crowd: Crowd | undefined;
  /** How many emits there have been since the listeners last changed. */
  heat: number;
  /** Whether the leak warning was given. */
  hasWarned: boolean;
  /** Channels are listed by age, but one with a lower rank comes first. Only `unify` lowers it. */
  rank: number;
}

/** `State` starts with the same fields, in the same order. */
export function createChannel(owner: object): Channel {
  return {
    owner,
    name: '',
    next: undefined,
    count: 0,
    run: undefined,
    loneOnce: undefined,
    list: undefined,
    isListInUse: false,
    crowd: undefined,
    heat: 0,
    hasWarned: false,
    rank: 0,
  };
}

/** The listeners in order. A later change may alter the array, so copy it to keep it. */
export function listOf(channel: Channel): RawListener[] {
  return channel.list ?? buildList(channel);
}

function buildList(channel: Channel): RawListener[] {
  const { owner, name, loneOnce, crowd } = channel;
  if (loneOnce) {
    channel.run = envelopeFor(owner, name, loneOnce, { removeOnce: removeLoneOnce });
    channel.loneOnce = undefined;
  }
  channel.list = crowd ? listCrowd(crowd) : [channel.run!];
  return channel.list;
}

/** `addLoneOnce` has made sure that the emitter has this method. */
function removeLoneOnce(emitter: object, name: unknown, raw: RawListener): unknown {
  return (emitter as { removeListener: Method }).removeListener(name, raw);
}

/** The list, or a copy of it if an emit is still walking it. */
function listToChange(channel: Channel): RawListener[] {
  if (channel.isListInUse) {
    channel.isListInUse = false;
    channel.list = channel.list?.slice();
  }
  return channel.list ?? buildList(channel);
}

/** Records a change of the listeners. Leave out `list` if the channel's crowd has them. */
export function noteChange(channel: Channel, count: number, list?: RawListener[]): void {
  channel.count = count;
  channel.list = list;
  channel.run = undefined;
  channel.heat = 0;
  if (count === 1) {
    channel.run = listOf(channel)[0];
    channel.crowd = undefined;
    channel.hasWarned = false;
  }
}

/** Adds a listener to a channel that has at least one. */
export function addToChannel(channel: Channel, raw: RawListener, prepend?: boolean): void {
  let list: RawListener[] | undefined;
  // A channel with several listeners and any priority always has a crowd. So without one, only a
  // lone listener, which is in `run`, can have a priority.
  const priority = raw[PRIORITY] ?? channel.run?.[PRIORITY];
  if (priority !== undefined || channel.crowd !== undefined || channel.count >= CROWD_SIZE) {
    channel.crowd ??= createCrowd(listOf(channel));
    addToCrowd(channel.crowd, raw, prepend);
  } else {
    list = listToChange(channel);
    if (prepend) list.unshift(raw);
    else list.push(raw);
  }
  noteChange(channel, channel.count + 1, list);
}

/** Removes and returns the last listener that matches, from a channel that has several. */
export function removeFromChannel(
  channel: Channel,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const last = channel.count - 1;
  if (channel.crowd !== undefined) {
    const entry = findLastEntry(channel.crowd, listener, search);
    if (!entry) return undefined;
    removeFromCrowd(channel.crowd, entry);
    noteChange(channel, last);
    return entry.raw;
  }
  const list = listToChange(channel);
  for (let index = last; index >= 0; index--) {
    const raw = list[index]!;
    if (!matches(raw, listener, search)) continue;
    // `splice` would do the same, but allocates an array (the "on, emit, off" benchmark).
    for (let gap = index; gap < last; gap++) list[gap] = list[gap + 1]!;
    list.pop();
    noteChange(channel, last, list);
    return raw;
  }
  return undefined;
}
