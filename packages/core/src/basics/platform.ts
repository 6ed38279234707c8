// Telling platforms apart, and standing in for the built-ins that some of them lack.
import type { Method } from './functions';

interface Process {
  versions?: { node?: string; deno?: string };
  emitWarning?(warning: Error | string, name?: string): void;
  getBuiltinModule?(name: 'events'): Partial<Record<string, Method>>;
}

interface Globals {
  process?: Process;
  navigator?: { userAgent?: string };
}

/**
 * The `process` of Node, Bun or Deno. It is looked for and never imported, so that bundlers add no
 * polyfill. Two platforms have one that only looks the part. In Next.js's edge runtime it has no
 * `versions`, and its methods throw. In Cloudflare's workerd its warnings go nowhere.
 */
function findWorkingProcess(): Process | undefined {
  const { process } = globalThis as Globals;
  if (!process?.versions?.node) return undefined;
  const isWorkerd = (globalThis as Globals).navigator?.userAgent === 'Cloudflare-Workers';
  return isWorkerd ? undefined : process;
}

/** Shows a warning where the platform's users look for one. */
export function showWarning(warning: Error): void {
  const process = findWorkingProcess();
  if (!process?.emitWarning) return console.warn(warning);
  try {
    process.emitWarning(warning);
  } catch {
    // Node refuses an error from another realm, and under Jest all of ours are.
    process.emitWarning(warning.message, warning.name);
  }
}

/** A function of `node:events`, on the platforms that have that module. */
export function findEventsFunction(name: string): Method | undefined {
  return findWorkingProcess()?.getBuiltinModule?.('events')[name];
}

/**
 * Node's `addAbortListener`, whose listener is called even if an earlier one stops the event. Deno
 * has the function, but does not keep that promise.
 */
export function findAddAbortListener(): Method | undefined {
  if (findWorkingProcess()?.versions?.deno) return undefined;
  return findEventsFunction('addAbortListener');
}

/**
 * The key that `for await` looks for. Hermes has no `Symbol.asyncIterator` up to React Native 0.84,
 * and the loop that Babel compiles for it looks for this string.
 */
export function asyncIteratorKey(): typeof Symbol.asyncIterator {
  const key = (Symbol as Partial<SymbolConstructor>).asyncIterator ?? '@@asyncIterator';
  return key as typeof Symbol.asyncIterator;
}

/**
 * The key that `using` looks for. It is read each time, since a polyfill may load after the kit. Where
 * the platform has none, compilers lower `using` to the registered symbol.
 */
export function disposeKey(): typeof Symbol.dispose {
  const key = (Symbol as Partial<SymbolConstructor>).dispose ?? Symbol.for('Symbol.dispose');
  return key as typeof Symbol.dispose;
}

/** An `AggregateError`, or on an older Hermes an `Error` with the same name and `errors`. */
export function createAggregateError(errors: unknown[], message: string): Error {
  if (typeof AggregateError === 'function') return new AggregateError(errors, message);
  return Object.assign(new Error(message), { name: 'AggregateError', errors });
}

/** Whether the engine is V8. An error has a `fileName` in Firefox, and a `line` in Safari and Bun. */
export function isV8(): boolean {
  const error = new Error();
  return !('fileName' in error || 'line' in error || 'HermesInternal' in globalThis);
}
