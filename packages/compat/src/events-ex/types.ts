import type { EventName } from '@eventable-kit/core';
import type { Anything, Event } from './event';

export type Selector = EventName | RegExp;
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the original's types take `Function`
export type Callback = ((this: Event, ...args: Anything[]) => unknown) | Function;

/** How `emitAsync` runs its listeners and which of their results it gives. */
export interface AsyncOptions {
  asyncMode?: 'serial' | 'parallel' | undefined;
  resultMode?: 'last' | 'first' | 'collect' | undefined;
}

export interface EmitterOptions extends AsyncOptions {
  maxListeners?: number | undefined;
}

export interface Emitter {
  on(name: Selector, listener: Callback, index?: number | 'first' | 'last'): this;
  addListener(name: Selector, listener: Callback, index?: number | 'first' | 'last'): this;
  once(name: Selector, listener: Callback, index?: number | 'first' | 'last'): this;
  off(name: Selector, listener: Callback): this;
  removeListener(name: Selector, listener: Callback): this;
  removeAllListeners(name?: Selector): this;
  emit(name: EventName, ...args: unknown[]): Anything;
  emitAsync(name: EventName, ...args: unknown[]): Promise<Anything>;
  listeners(name: Selector): Callback[];
  listenerCount(name: Selector): number;
  setMaxListeners(limit: number): this;
  setEmitterOptions(options: EmitterOptions): this;
  /** A view of the emitter whose `emitAsync` uses these options. */
  configure(options: AsyncOptions): this;
  parallel(resultMode?: AsyncOptions['resultMode']): this;
}

export interface EventableOptions {
  include?: string | readonly string[];
  exclude?: string | readonly string[];
  rename?: Record<string, string>;
  methods?: Record<string, (this: Anything, ...args: Anything[]) => unknown>;
  classMethods?: Record<string, (this: Anything, ...args: Anything[]) => unknown>;
  emitterOptions?: EmitterOptions;
}

export interface Statics {
  defaultMaxListeners: number;
  listenerCount(emitter: object, name: Selector): number;
}
