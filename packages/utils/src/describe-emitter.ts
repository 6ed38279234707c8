import type { EventName, Listener } from '@eventable-kit/core';
import {
  defineHidden,
  isObject,
  isUnified,
  listListener,
  listListeners,
  profileOf,
  unchangedByAsking,
} from '@eventable-kit/core/internal';
import { foreignRouter, forwardersOn, listeningRouter } from './routing/foreign/routers';
import type { Link, Pipe } from './routing/links';
import { nativeRouter } from './routing/router';
import { assertEmitter } from './support/emitter-kind';
import { foreignMethod } from './support/foreign';

/** One listener of an emitter. */
export interface ListenerDescription {
  event: EventName | RegExp;
  listener: Listener;
  /** It is `undefined` if a foreign emitter does not tell. */
  once: boolean | undefined;
  priority: number;
  context: unknown;
}

/** One listener that `onAny` added. */
export interface AnyListenerDescription {
  listener: Listener;
  /** It is `undefined` if the listener hears all events. */
  events: (EventName | RegExp)[] | undefined;
}

/** One pipe out of an emitter. An option that was left out is `undefined`. */
export interface PipeDescription {
  target: object;
  events: (EventName | RegExp)[] | undefined;
  rename: Record<string | symbol, EventName> | undefined;
  prefix: string | undefined;
}

/** What `describeEmitter()` returns. */
export interface EmitterDescription {
  /** They are in calling order within an event. Those of RegExps come last. */
  listeners: ListenerDescription[];
  anyListeners: AnyListenerDescription[];
  pipes: PipeDescription[];
  /** The names that `replay` keeps. */
  replays: EventName[];
  /** Whether it shares its listeners with another emitter. */
  isUnified: boolean;
}

/**
 * A snapshot of who listens to an emitter, for `console.log`. It changes nothing. The listeners of a
 * foreign emitter are listed only if it has `eventNames`.
 *
 * @example
 * console.log(describeEmitter(player));
 */
export function describeEmitter(emitter: object): EmitterDescription {
  // The source of a pipe need have no `on`, which `assertEmitter` asks for.
  if (!isObject(emitter) || !foreignRouter(emitter)) assertEmitter(emitter);
  const profile = profileOf(emitter);
  const asked = unchangedByAsking(emitter);
  const router = profile ? nativeRouter(asked) : foreignRouter(emitter);
  const routers = [router, listeningRouter(emitter)].flatMap((each) => each ?? []);
  const listeners = profile ? listListeners(asked) : listForeignListeners(emitter);
  // A drop-in entry files the listeners of its own `onAny` under a symbol.
  const catchAlls = listeners.filter(({ event }) => event === profile?.catchAll);
  const anyListeners = routers.flatMap((each) => each.anyListeners.items);
  // A listening pipe from an eventable `EventTarget` is in both routers, with one `events` object.
  const pipes = routers.flatMap((each) => each.pipes.items);
  const distinctPipes = new Map(pipes.map((pipe) => [pipe.events ?? pipe, pipe]));
  return {
    listeners: listeners.filter(({ event }) => event !== profile?.catchAll),
    anyListeners: [
      ...catchAlls.map(({ listener }) => ({ listener, events: undefined })),
      ...anyListeners.map((link) => ({ listener: link.listener, events: eventsOf(link) })),
    ],
    pipes: [...distinctPipes.values()].map(describePipe),
    replays: (router?.replays?.keys ?? []) as EventName[],
    isUnified: isUnified(asked),
  };
}

function listForeignListeners(emitter: object): ListenerDescription[] {
  const names = (foreignMethod(emitter, 'eventNames')?.() ?? []) as (string | symbol)[];
  const rawListeners = foreignMethod(emitter, 'rawListeners');
  const listeners = rawListeners ?? foreignMethod(emitter, 'listeners');
  const forwarders = forwardersOn(emitter);

  return names.flatMap((name) => {
    const all = (listeners?.(name) ?? []) as (Listener & { listener?: Listener })[];
    const others = all.filter((raw) => !forwarders.some((each) => each.has(name, raw)));
    return others.map((raw) => {
      const listed = listListener(name, raw);
      // What `subscribe` has added is an envelope, and is known in full.
      if (listed.listener !== raw) return listed;
      if (!rawListeners) return { ...listed, once: undefined };
      // Node's once-wrappers name their listener.
      return { ...listed, listener: raw.listener ?? raw, once: raw.listener !== undefined };
    });
  });
}

function describePipe(pipe: Pipe): PipeDescription {
  const { target, renaming } = pipe;
  const entries = [...(renaming?.rename ?? [])] as [string | symbol, EventName][];
  const rename = entries.length > 0 ? shownInFull(Object.fromEntries(entries)) : undefined;
  return { target, events: eventsOf(pipe), rename, prefix: renaming?.prefix };
}

function eventsOf({ events }: Link): (EventName | RegExp)[] | undefined {
  return events && shownInFull([...events.given] as (EventName | RegExp)[]);
}

type Inspect = (value: unknown, options: object) => string;

/** Node's `console.log` would show only `[Array]` or `[Object]` at this depth of the snapshot. */
function shownInFull<Value extends object>(value: Value): Value {
  const show = (_depth: number, options: object, inspect: Inspect): string =>
    inspect(value, { ...options, depth: 1, customInspect: false });
  defineHidden(value, Symbol.for('nodejs.util.inspect.custom'), show);
  return value;
}
