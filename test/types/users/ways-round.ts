// Each row of "What does not compile" on the page on types: what fails, and the form that compiles.
/* eslint-disable @typescript-eslint/no-explicit-any -- the page's form has it */
import { eventable, EventEmitter, withEvents } from 'eventable-kit';
import type { Emitter, Listenable, ObservedEvents } from 'eventable-kit';
import { onAny, type Prefixed } from 'eventable-kit/utils';

type Closing = { close: [code: number] };

class Socket extends EventEmitter<Closing & { data: [text: string] }> {}
class Port extends EventEmitter<Closing & { open: void }> {}
declare const either: Socket | Port;
// @ts-expect-error a union has no common signature
either.on('close', () => {});
const shared: Listenable<Closing> = either;
shared.on('close', (code) => code.toFixed());

export function finish<T>(
  bare: EventEmitter<{ done: T }>,
  tupled: EventEmitter<{ done: [T] }>,
  value: T,
) {
  // @ts-expect-error a bare generic payload may be a tuple or a function
  bare.emit('done', value);
  tupled.emit('done', value);
}

export class Constrained<E extends Closing> extends EventEmitter<E> {
  // @ts-expect-error a subclass may narrow the arguments
  close = () => this.emit('close', 1);
}
export class Joined<More = unknown> extends EventEmitter<Closing & More> {
  close = () => this.emit('close', 1);
}

// @ts-expect-error names alone are no map
new EventEmitter<'open' | 'close'>().emit('open');
new EventEmitter<Record<'open' | 'close', any[]>>().emit('open');

// @ts-expect-error the two spellings differ
export const mixed: EventEmitter<{ ok: [] }> = new EventEmitter<{ ok: void }>();
export const alike: EventEmitter<{ ok: [] }> = new EventEmitter<{ ok: []; more: void }>();

class Queue<T> {
  push(_item: T) {}
}
// @ts-expect-error the argument is unknown
new (eventable(Queue, { observe: 'push' }))<string>().on('before:push', (item) => item.length);
new (eventable(Queue<string>, { observe: 'push' }))().on('before:push', (item) => item.length);

export class Plain {
  size = 0;
  constructor() {
    // @ts-expect-error the members of `this` are not known yet
    eventable(this, { observe: 'size' }).on('change:size', () => {});
  }
}
export class Box extends EventEmitter<ObservedEvents<Box, 'size'>> {
  size = 0;
  constructor() {
    super();
    eventable(this, { observe: 'size' });
    this.on('change:size', (size) => size.toFixed());
  }
}

const hub = new EventEmitter();
// @ts-expect-error the rest parameter is a union of tuples, so that it narrows
onAny(new Socket(), (...event) => hub.emit(...event));
onAny(new Socket(), (name, ...args) => hub.emit(name, ...args));

type Implied = Prefixed<Closing, 'port:'>;
// @ts-expect-error its `error` is optional
export type Refusal = <K extends keyof Implied>(name: K, ...args: Implied[K]) => void;
type Declared = Prefixed<Closing, 'port:'> & { 'port:error': [error: Error] };
const app = new EventEmitter<Declared>();
export function hear<K extends keyof Declared>(name: K, listener: (...args: Declared[K]) => void) {
  app.on(name, listener);
}
hear('port:error', (error) => error.message);

// @ts-expect-error a base class cannot use the type parameters
export class Refused<K, V> extends withEvents(Map<K, V>) {}
export class Cache<K, V> extends Map<K, V> {}
export interface Cache<K, V> extends Emitter<{ evict: [key: K, value: V] }> {}
eventable(Cache);
new Cache<string, number>().on('evict', (key, value) => key.repeat(value));
