import type { Listener } from '../types/events';

/** Binds generated code to one list of listeners. */
type Factory = (listeners: readonly Listener[]) => Listener;

/** Beyond these the JIT stops inlining, and generated code is no faster than the loop. */
const MAX_LISTENERS = 64;
const MAX_ARITY = 8;
const MAX_FACTORIES = 512;

/**
 * Factories by the shape of what they call. A thousand objects with the same listeners then warm up
 * one piece of code, not a thousand ("application"). It holds no listener and no event name.
 */
const factories = new Map<string, Factory>();
let forbidden = false;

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
 * The source is made of numbers and fixed text alone. Each listener gets a call site of its own,
 * which the JIT can inline ("emit, 10 listeners"). The fingerprint keeps the JavaScript engine's
 * source cache from merging the call sites of different lists.
 */
function sourceFor(count: number, arity: number, hash: number): string {
  const series = (length: number, item: (index: number) => string): string[] =>
    Array.from({ length }, (_, index) => item(index));
  const parameters = series(arity, (index) => `a${index}`).join();
  const calls = (args: string): string =>
    series(count, (index) => `f${index}.apply(this, ${args});`).join('');
  return `'use strict'; // ${hash}
    const [${series(count, (index) => `f${index}`).join()}] = listeners;
    function otherArity(...args) { ${calls('args')} }
    return function (${parameters}) {
      if (arguments.length !== ${arity}) return otherArity.apply(this, arguments);
      ${calls(`[${parameters}]`)}
    };`;
}

/** Compiles listeners into one function. Declines for good once the runtime has forbidden it. */
export function generate(listeners: readonly Listener[], arity: number): Listener | undefined {
  if (forbidden || listeners.length > MAX_LISTENERS || arity > MAX_ARITY) return undefined;
  const hash = fingerprint(listeners);
  const key = [listeners.length, arity, hash].join();
  let factory = factories.get(key);
  if (!factory) {
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
      factory = new Function('listeners', sourceFor(listeners.length, arity, hash)) as Factory;
    } catch {
      forbidden = true;
      return undefined;
    }
    if (factories.size === MAX_FACTORIES) factories.clear();
    factories.set(key, factory);
  }
  return factory(listeners);
}
