// A generated `run` function, which calls each of a hot event's listeners on a line of its own. V8 can
// inline such a call, and not one in a loop (the "emit, 10 listeners" benchmark).
import { sourceOf } from '../basics/functions';
import type { Listener } from '../types/events';
import { evaluate, listWith, repeat } from './evaluate';

/** Binds generated code to one list of listeners. */
type Factory = (...listeners: readonly Listener[]) => Listener;

/** Beyond these V8 stops inlining, and generated code is no faster than the loop. */
const MAX_LISTENERS = 32;
const MAX_ARITY = 8;

const MAX_FACTORIES = 512;
const FINGERPRINT_LENGTH = 500;

/**
 * Factories by the source of the listeners that they call. A thousand objects with the same listeners
 * then warm up one piece of code, not a thousand (the "application" benchmark). The keys are hashes,
 * so the map holds no listener and no event name.
 */
const factories = new Map<string, Factory | undefined>();

export function compileListeners(
  listeners: readonly Listener[],
  arity: number,
): Listener | undefined {
  if (listeners.length > MAX_LISTENERS || arity > MAX_ARITY) return undefined;
  const key = [listeners.length, arity, fingerprint(listeners)].join();
  if (!factories.has(key)) {
    if (factories.size === MAX_FACTORIES) factories.clear();
    factories.set(key, createFactory(listeners.length, arity));
  }
  return factories.get(key)?.(...listeners);
}

/** A hash of the listeners' sources. A collision only makes two lists share a factory. */
function fingerprint(listeners: readonly Listener[]): number {
  let hash = 0;
  for (const listener of listeners) {
    const text = sourceOf(listener).slice(0, FINGERPRINT_LENGTH);
    for (let index = 0; index < text.length; index++) {
      hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
    }
  }
  return hash;
}

/**
 * V8 inlines a listener through `apply` only if that is the sole use of a rest parameter, and only if
 * it knows the number of arguments. So each listener has a small caller, and the usual number of
 * arguments is spelt out.
 */
function createFactory(count: number, arity: number): Factory | undefined {
  const caller = (index: number): string =>
    `function call${index}(self, ...args) { listener${index}.apply(self, args); }`;
  const callAll = (args: string): string => repeat(count, (index) => `call${index}(${args});`);
  return evaluate<Factory>(
    {},
    `return (${repeat(count, (index) => `listener${index}`, ', ')}) => {
      ${repeat(count, caller)}
      function otherArity(...args) {
        ${callAll('this, ...args')}
      }
      return function (${listWith([], arity)}) {
        if (arguments.length !== ${arity}) return otherArity.apply(this, arguments);
        ${callAll(listWith(['this'], arity))}
      };
    };`,
  );
}
