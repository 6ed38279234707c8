import type { Listener } from '../types/events';
import { createCrowd, joinCrowd, leaveCrowd, listCrowd, type Crowd } from './crowd';
import { matches, type RawListener } from './listener';

/** Past this many listeners, copying the list at each change costs more than indexing it. */
const CROWD_SIZE = 128;

/** The listeners of one event. A channel in a table is never empty. */
export interface Channel {
  readonly name: string | symbol | RegExp;
  next: Channel | undefined;
  count: number;
  /** One function that calls every listener: the only listener itself, or a compiled one. */
  run: RawListener | undefined;
  /**
   * The listeners in order. The array is replaced, never changed, so an emit needs no copy to be
   * safe from listeners that add and remove. Built on demand for a lone listener and for a crowd.
   */
  list: readonly RawListener[] | undefined;
  crowd: Crowd | undefined;
  /** Emits since the listeners last changed. */
  heat: number;
  /** Whether the leak warning was given. */
  warned: boolean;
}

export function createChannel(name: Channel['name'], raw: RawListener): Channel {
  return {
    name,
    next: undefined,
    count: 1,
    run: raw,
    list: undefined,
    crowd: undefined,
    heat: 0,
    warned: false,
  };
}

export function listOf(channel: Channel): readonly RawListener[] {
  return (channel.list ??= channel.crowd ? listCrowd(channel.crowd) : [channel.run!]);
}

/** Gives a channel its new listeners. Without a `list`, its crowd has them. */
export function update(channel: Channel, count: number, list?: readonly RawListener[]): void {
  channel.count = count;
  channel.list = list;
  channel.run = count === 1 ? list?.[0] : undefined;
  channel.heat = 0;
  if (count === 1) channel.warned = false;
  if (list) channel.crowd = undefined;
}

function crowdOf(channel: Channel): Crowd {
  const { crowd } = channel;
  // Starting afresh once most members have left sheds their ranks, at a constant cost for each.
  return crowd && crowd.added < 4 * channel.count
    ? crowd
    : (channel.crowd = createCrowd(listOf(channel)));
}

export function addToChannel(channel: Channel, raw: RawListener, prepend?: boolean): void {
  const { count } = channel;
  if (count > CROWD_SIZE) {
    joinCrowd(crowdOf(channel), raw, prepend);
    return update(channel, count + 1);
  }
  update(channel, count + 1, listOf(channel).toSpliced(prepend ? 0 : count, 0, raw));
}

/** Removes and returns the last listener that matches. The caller drops an emptied channel. */
export function removeFromChannel(
  channel: Channel,
  listener: Listener,
  context: unknown,
): RawListener | undefined {
  const { count, run } = channel;
  if (count === 1) {
    if (!matches(run!, listener, context)) return undefined;
    channel.count = 0;
    return run;
  }
  if (count > CROWD_SIZE) {
    const raw = leaveCrowd(crowdOf(channel), listener, context);
    if (raw) update(channel, count - 1);
    return raw;
  }
  const list = listOf(channel);
  let index = count - 1;
  while (index >= 0 && !matches(list[index]!, listener, context)) index--;
  if (index < 0) return undefined;
  update(channel, count - 1, list.toSpliced(index, 1));
  return list[index];
}
