/** A drop-in for `@silvermine/event-emitter` 2.0. */
import type { Listener } from '@eventable-kit/core';
import {
  addQuietly,
  addTogether,
  assertFunction,
  brand,
  clearQuietly,
  envelopeFor,
  findListener,
  listenersFor,
  refuseType,
  registrationOf,
  toArray,
  type Search,
} from '@eventable-kit/core/internal';
import { emitBy } from '../shared/emitters';
import { EXACT, onceWrapper, remove, removeEvery, where } from '../shared/registrations';

type Names = string | readonly string[];
type OneOrMore<Name> = Name | readonly Name[];
type ArgumentsIn<Signature> = Signature extends (...args: infer Args) => unknown ? Args : never;

/** The four methods. `Events` maps each name to the signature of its listeners. */
export interface IEventEmitter<Events = Record<string, Listener>> {
  /** Keeps one registration for each listener and context. Adding it again moves it last. */
  on<Name extends keyof Events>(
    names: OneOrMore<Name>,
    listener: Events[Name],
    context?: unknown,
  ): this;
  /** Adds nothing if the listener is already registered under that context. */
  once<Name extends keyof Events>(name: Name, listener: Events[Name], context?: unknown): this;
  /** Removes everything, an event's listeners, a listener under every context, or one pair. */
  off<Name extends keyof Events>(
    names?: OneOrMore<Name> | '' | null,
    listener?: Events[Name],
    context?: unknown,
  ): this;
  /** Queues each current listener in a microtask of its own. */
  emit<Name extends keyof Events>(names: OneOrMore<Name>, ...args: ArgumentsIn<Events[Name]>): this;
}

function checkedNames(names: unknown): readonly unknown[] {
  const list = toArray(names);
  if (!list.every((name) => typeof name === 'string')) {
    refuseType(names, 'event names', 'a string or an array of strings');
  }
  return list;
}

/** The registration under exactly this context, or under none. */
function under(context: unknown): Search {
  return where((added) => added.context === context, { context });
}

function deliver(emitter: object, name: unknown, args: unknown[]): void {
  for (const raw of listenersFor(emitter, name)) {
    const { listener, context, once } = registrationOf(raw);
    void Promise.resolve().then(() => {
      if (!once) raw(...args);
      // A once-listener runs only if it is still there to be removed at its turn.
      else if (remove(emitter, name, raw)) listener.apply(context, args);
    });
  }
}

/** The four methods, for `Object.assign` or `Object.create`. */
export const EventEmitterMixin: IEventEmitter = brand(
  {
    on(this: IEventEmitter, names: Names, listener: Listener, context?: unknown): IEventEmitter {
      const list = checkedNames(names);
      assertFunction(listener);
      addTogether(this, () => {
        for (const name of list) {
          removeEvery(this, name, listener, under(context));
          addQuietly(
            this,
            name,
            context === undefined ? listener : envelopeFor(this, name, listener, { context }),
          );
        }
      });
      return this;
    },
    once(this: IEventEmitter, name: string, listener: Listener, context?: unknown): IEventEmitter {
      if (typeof name !== 'string') refuseType(name, 'event name', 'a string');
      assertFunction(listener);
      if (!findListener(this, name, listener, under(context)))
        addQuietly(this, name, onceWrapper(this, name, listener, context));
      return this;
    },
    off(
      this: IEventEmitter,
      names?: Names | null,
      listener?: Listener,
      context?: unknown,
    ): IEventEmitter {
      if (!names) clearQuietly(this);
      for (const name of toArray(names || [])) {
        if (!listener) clearQuietly(this, name);
        else removeEvery(this, name, listener, { ...EXACT, context });
      }
      return this;
    },
    emit(this: IEventEmitter, names: Names, ...args: unknown[]): IEventEmitter {
      for (const name of checkedNames(names)) emitBy(deliver, this, name, args);
      return this;
    },
  },
  { callsListenersItself: true },
);
