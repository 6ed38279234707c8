import { cached } from '../basics/cached';
import { Ring } from '../basics/ring';
import { isObject } from '../basics/values';
import type { Listener } from '../types/events';
import { matches, PRIORITY, type RawListener, type Search } from './listener';

/**
 * The listeners of an event that has many, or has priorities. They are indexed, so that adding and
 * removing one takes the same time however many there are (the "scaling" benchmark).
 */
export interface Crowd {
  /** The listeners in the order that they would have with no priorities. */
  readonly entries: Ring<Entry>;
  /**
   * The same entries, by each object that a search can start from: the envelope, the user's function
   * and the context. A weak map lets go of a key without being told. A `Map` would have to delete
   * it, and slows in proportion to its size if one key comes and goes.
   */
  readonly index: WeakMap<object, Shelf>;
  /** The `@On` methods. They are not indexed by their function, since binding a method replaces that. */
  readonly declared: Ring<Entry>;
  /** Whether any entry has had a priority. Until then, nothing needs sorting. */
  hasPriorities: boolean;
}

/** One listener, with its place in each ring that holds it. */
export interface Entry {
  readonly raw: RawListener;
  /** A listener with no envelope or no context has no place under that key. */
  places: (Ring<Entry> | undefined)[];
}

/** The entries under one key of the index. The ring itself has those of the default priority. */
interface Shelf extends Ring<Entry> {
  byPriority?: Record<number, Ring<Entry>>;
}

export function createCrowd(listeners: readonly RawListener[]): Crowd {
  const crowd: Crowd = {
    entries: new Ring(),
    index: new WeakMap(),
    declared: new Ring(),
    hasPriorities: false,
  };
  for (const raw of listeners) addToCrowd(crowd, raw);
  return crowd;
}

export function addToCrowd(crowd: Crowd, raw: RawListener, prepend?: boolean): void {
  const priority = raw[PRIORITY];
  const entry: Entry = { raw, places: [] };
  const shelveUnder = (key: unknown): Ring<Entry> | undefined => {
    if (!isObject(key)) return undefined;
    const shelf: Shelf = cached(crowd.index, key, () => new Ring<Entry>());
    return ringFor(shelf, priority).add(entry, prepend);
  };
  // An array that grew by `push` would keep spare room for each listener (the "scaling" benchmark).
  entry.places = [
    crowd.entries.add(entry, prepend),
    shelveUnder(raw),
    raw.isDeclared ? crowd.declared.add(entry) : shelveUnder(raw.listener),
    shelveUnder(raw.context),
  ];
  if (priority) crowd.hasPriorities = true;
}

function ringFor(shelf: Shelf, priority: number | undefined): Ring<Entry> {
  if (!priority) return shelf;
  shelf.byPriority ??= {};
  shelf.byPriority[priority] ??= new Ring();
  return shelf.byPriority[priority];
}

export function removeFromCrowd(crowd: Crowd, { raw, places }: Entry): void {
  for (const place of places) place?.remove();
  const priority = raw[PRIORITY];
  if (!priority) return;
  // A shelf lives as long as its key does, and would keep a ring for every priority ever used.
  for (const key of [raw, raw.listener, raw.context]) {
    const byPriority = isObject(key) ? crowd.index.get(key)?.byPriority : undefined;
    if (byPriority?.[priority]?.isEmpty) delete byPriority[priority];
  }
}

/** Of the entries that match, the one that an emit calls last. */
export function findLastEntry(
  crowd: Crowd,
  listener: Listener,
  search?: Search,
): Entry | undefined {
  // One method is often added under many contexts, and one context seldom has many listeners.
  const shelf = crowd.index.get(isObject(search?.context) ? search.context : listener);
  const isSought = ({ raw }: Entry): boolean => matches(raw, listener, search);
  if (!isIndexed(crowd, listener)) return inCallingOrder(crowd).findLast(isSought);
  if (!shelf?.byPriority) return shelf?.findLast(isSought);
  const rings = [shelf, ...Object.values(shelf.byPriority)];
  const lastOfEach = rings.flatMap((ring) => ring.findLast(isSought) ?? []);
  return lastOfEach.sort(byFallingPriority).pop();
}

/** Whether the index has every registration of a function. */
export function isIndexed({ declared }: Crowd, listener: Listener): boolean {
  return declared.isEmpty || !declared.find(({ raw }) => raw.listener === listener);
}

/** The listeners in the order in which an emit calls them. */
export function listCrowd(crowd: Crowd): RawListener[] {
  return inCallingOrder(crowd).map(({ raw }) => raw);
}

function inCallingOrder(crowd: Crowd): Entry[] {
  const entries = crowd.entries.toArray();
  return crowd.hasPriorities ? entries.sort(byFallingPriority) : entries;
}

/** Two equal infinities give `NaN`, which a sort takes for a tie. */
function byFallingPriority(a: Entry, b: Entry): number {
  return (b.raw[PRIORITY] ?? 0) - (a.raw[PRIORITY] ?? 0);
}
