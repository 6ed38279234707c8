import type { Listener } from '../types/events';
import { argumentsOf, evaluate, series } from './evaluate';

/** Binds generated code to one list of listeners. */
type Factory = (...listeners: readonly Listener[]) => Listener;

/** Beyond these the JIT stops inlining, and generated code is no faster than the loop. */
const MAX_LISTENERS = 32;
const MAX_ARITY = 8;
const MAX_FACTORIES = 512;

/**
 * Factories by the shape of what they call. A thousand objects with the same listeners then warm up
 * one piece of code, not a thousand ("application"). It holds no listener and no event name.
 */
const factories = new Map<string, Factory | undefined>();

/** A hash of the listeners' source texts. A collision only makes two lists share a factory. */
function fingerprint(listeners: readonly Listener[]): number {
  let hash = 0;
  for (const listener of listeners) {
    const text = Function.prototype.toString.call(listener).slice(0, 500);
    for (let index = 0; index < text.length; index++) {
      hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
    }
  }
  return hash;
}

/**
 * Each listener gets a call site of its own, which the JIT can inline ("emit, 10 listeners"). It does
 * so only for the sole use of a rest parameter, and only when it knows the number of arguments.
 */
function createFactory(count: number, arity: number): Factory | undefined {
  const callAll = (args: string): string =>
    series(count, (index) => `call${index}(this${args});`).join('');
  return evaluate<Factory>(
    series(count, (index) => `f${index}`),
    `${series(count, (index) => `function call${index}(self, ...args) { f${index}.apply(self, args); }`).join('')}
    function otherArity(...args) { ${callAll(', ...args')} }
    return function (${argumentsOf(arity).slice(1)}) {
      if (arguments.length !== ${arity}) return otherArity.apply(this, arguments);
      ${callAll(argumentsOf(arity))}
    };`,
  );
}

/** Compiles listeners into one function that calls them all. */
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
