import type { Listener } from '../types/events';
import { createCrowd, findMember, joinCrowd, listCrowd, type Crowd } from './crowd';
import { matches, PRIORITY, type RawListener, type Search } from './listener';
import { envelopeFor } from './envelope';

/** Past this many listeners, searching and shifting the list costs more than indexing it. */
const CROWD_SIZE = 128;

/** The listeners of one event. */
export interface Channel {
  /** The object that it belongs to. This tells an object's own state from one it inherits. */
  readonly owner: object;
  name: string | symbol | RegExp;
  next: Channel | undefined;
  count: number;
  /** One function that calls every listener: the only listener itself, or a specialised one. */
  run: RawListener | undefined;
  /** A lone once-listener. Most fire before anything looks, and need no envelope ("once, emit"). */
  pending: Listener | undefined;
  /** The listeners in order. It is built on demand for a lone listener and for a crowd. */
  list: RawListener[] | undefined;
  /** An emit is walking `list`. A change then copies it, so that the emit itself never has to. */
  busy: boolean;
  crowd: Crowd | undefined;
  /** Emits since the listeners last changed. */
  heat: number;
  /** Whether the leak warning was given. */
  warned: boolean;
  /** Channels are in order of age, but one with a lower rank comes first. Only `join` lowers it. */
  rank: number;
}

export function createChannel(owner: object): Channel {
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
  };
}

/** The listeners in order. Copy the array to keep it across a change. */
export function listOf(channel: Channel): RawListener[] {
  return channel.list ?? buildList(channel);
}

/** A listener is left `pending` only on an emitter that has this method under this name. */
function removePending(emitter: object, name: unknown, raw: RawListener): unknown {
  return (emitter as { removeListener: Listener }).removeListener(name, raw);
}

function buildList(channel: Channel): RawListener[] {
  const { owner, name, pending, crowd } = channel;
  if (pending) channel.run = envelopeFor(owner, name, pending, undefined, removePending);
  channel.pending = undefined;
  channel.list = crowd ? listCrowd(crowd) : [channel.run!];
  return channel.list;
}

/** Gives a channel new listeners. Without a `list`, its crowd has them. */
export function update(channel: Channel, count: number, list?: RawListener[]): void {
  channel.count = count;
  channel.list = list;
  channel.run = undefined;
  channel.heat = 0;
  if (count === 1) {
    channel.run = listOf(channel)[0];
    channel.crowd = undefined;
    channel.warned = false;
  }
}

function changeableList(channel: Channel): RawListener[] {
  if (channel.busy) {
    channel.busy = false;
    channel.list = channel.list?.slice();
  }
  return channel.list ?? buildList(channel);
}

export function addToChannel(channel: Channel, raw: RawListener, prepend?: boolean): void {
  let list: RawListener[] | undefined;
  // A crowd keeps priorities in order, so a list of several has none.
  const priority = raw[PRIORITY] ?? channel.run?.[PRIORITY];
  if (priority !== undefined || channel.crowd !== undefined || channel.count >= CROWD_SIZE) {
    channel.crowd ??= createCrowd(listOf(channel));
    joinCrowd(channel.crowd, raw, prepend);
  } else {
    list = changeableList(channel);
    if (prepend) list.unshift(raw);
    else list.push(raw);
  }
  update(channel, channel.count + 1, list);
}

/** Removes and returns the last listener that matches, from a channel that has several. */
export function removeFromChannel(
  channel: Channel,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const last = channel.count - 1;
  if (channel.crowd !== undefined) {
    const member = findMember(channel.crowd, listener, search);
    if (!member) return undefined;
    for (const place of member.places) place?.remove();
    update(channel, last);
    return member.raw;
  }
  const list = changeableList(channel);
  for (let index = last; index >= 0; index--) {
    const raw = list[index]!;
    if (!matches(raw, listener, search)) continue;
    // `splice` would allocate its result ("on, emit, off").
    for (; index < last; index++) list[index] = list[index + 1]!;
    list.pop();
    update(channel, last, list);
    return raw;
  }
  return undefined;
}
