import type { Listener } from '../types/events';
import { createCrowd, findMember, joinCrowd, listCrowd, type Crowd } from './crowd';
import { matches, type RawListener, type Search } from './listener';
import { standInFor, type Remover } from './stand-in';

/** Past this many listeners, searching and copying the list costs more than indexing it. */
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
  /** A lone once-listener. Most fire before anything looks, and need no stand-in ("once, emit"). */
  pending: Listener | undefined;
  /** What would take `pending` off, for the stand-in that it gets if anything does look. */
  remover: Remover | undefined;
  /**
   * The listeners in order. It is replaced and never changed, so an emit keeps the ones it began
   * with. It is built on demand for a lone listener and for a crowd.
   */
  list: readonly RawListener[] | undefined;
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
    remover: undefined,
    list: undefined,
    crowd: undefined,
    heat: 0,
    warned: false,
    rank: 0,
  };
}

export function listOf(channel: Channel): readonly RawListener[] {
  return channel.list ?? buildList(channel);
}

function buildList(channel: Channel): readonly RawListener[] {
  const { owner, name, pending, remover, crowd } = channel;
  if (pending) channel.run = standInFor(owner, name, pending, undefined, remover);
  channel.pending = undefined;
  channel.list = crowd ? listCrowd(crowd) : [channel.run!];
  return channel.list;
}

/** Gives a channel new listeners. Without a `list`, its crowd has them. */
export function update(channel: Channel, count: number, list?: readonly RawListener[]): void {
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

export function addToChannel(channel: Channel, raw: RawListener, prepend?: boolean): void {
  const { count } = channel;
  if (count >= CROWD_SIZE) channel.crowd ??= createCrowd(listOf(channel));
  if (channel.crowd) {
    joinCrowd(channel.crowd, raw, prepend);
    return update(channel, count + 1);
  }
  // The array methods take three times as long as these loops ("on, emit, off").
  const old = listOf(channel);
  const list = new Array<RawListener>(count + 1);
  for (let index = 0; index < count; index++) list[prepend ? index + 1 : index] = old[index]!;
  list[prepend ? 0 : count] = raw;
  update(channel, count + 1, list);
}

/** Removes and returns a listener that matches, from a channel that has several. */
export function removeFromChannel(
  channel: Channel,
  listener: Listener,
  search?: Search,
): RawListener | undefined {
  const count = channel.count - 1;
  if (channel.crowd) {
    const member = findMember(channel.crowd, listener, search);
    member?.places.forEach((place) => place.remove());
    if (member) update(channel, count);
    return member?.raw;
  }
  const old = listOf(channel);
  for (let step = 0; step <= count; step++) {
    const found = search?.first ? step : count - step;
    if (!matches(old[found]!, listener, search)) continue;
    const list = new Array<RawListener>(count);
    for (let index = 0; index < count; index++)
      list[index] = old[index < found ? index : index + 1]!;
    update(channel, count, list);
    return old[found];
  }
  return undefined;
}
