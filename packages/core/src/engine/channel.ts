import { removeOwn } from '../methods/remove';
import type { Listener } from '../types/events';
import { createCrowd, joinCrowd, leaveCrowd, listCrowd, type Crowd } from './crowd';
import { matches, type RawListener } from './listener';
import { wrap } from './wrap';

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
  /** A lone once-listener. Most fire before anything looks, and need no wrapper ("once, emit"). */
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
  };
}

/** The listeners in order. Copy the array to keep it across a change. */
export function listOf(channel: Channel): RawListener[] {
  return channel.list ?? buildList(channel);
}

function buildList(channel: Channel): RawListener[] {
  const { pending, crowd } = channel;
  if (pending) channel.run = wrap(channel.owner, channel.name, pending, undefined, removeOwn);
  channel.pending = undefined;
  return (channel.list = crowd ? listCrowd(crowd) : [channel.run!]);
}

/** Gives a channel new listeners. Without a `list`, its crowd has them. */
export function update(channel: Channel, count: number, list?: RawListener[]): void {
  channel.count = count;
  channel.list = list;
  channel.run = count === 1 ? list![0] : undefined;
  channel.heat = 0;
  if (count === 1) channel.warned = false;
  if (list !== undefined) channel.crowd = undefined;
}

function changeableList(channel: Channel): RawListener[] {
  const list = listOf(channel);
  if (!channel.busy) return list;
  channel.busy = false;
  return list.slice();
}

function crowdOf(channel: Channel): Crowd {
  const { crowd } = channel;
  // Starting afresh once most members have left sheds their ranks, at a constant cost for each.
  return crowd && crowd.added < 4 * channel.count
    ? crowd
    : (channel.crowd = createCrowd(listOf(channel)));
}

export function addToChannel(channel: Channel, raw: RawListener, prepend?: boolean): void {
  let list: RawListener[] | undefined;
  if (channel.count > CROWD_SIZE) joinCrowd(crowdOf(channel), raw, prepend);
  else if (prepend) list = [raw, ...listOf(channel)];
  else (list = changeableList(channel)).push(raw);
  update(channel, channel.count + 1, list);
}

/** Removes and returns the last listener that matches, from a channel that has several. */
export function removeFromChannel(
  channel: Channel,
  listener: Listener,
  context: unknown,
): RawListener | undefined {
  const last = channel.count - 1;
  if (last > CROWD_SIZE) {
    const raw = leaveCrowd(crowdOf(channel), listener, context);
    if (raw) update(channel, last);
    return raw;
  }
  const list = (channel.list = changeableList(channel));
  let index = last;
  while (!matches(list[index]!, listener, context)) if (index-- === 0) return undefined;
  const raw = list[index];
  for (; index < last; index++) list[index] = list[index + 1]!;
  list.pop();
  update(channel, last, list);
  return raw;
}

/** Whether a channel has a registration of `listener`. */
export function includes(channel: Channel, listener: Listener): boolean {
  return (
    channel.crowd?.ranks.has(listener) ?? listOf(channel).some((raw) => matches(raw, listener))
  );
}
