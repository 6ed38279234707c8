// Each row of "What does not compile" on the page on types: what fails, and the form that compiles.
/* eslint-disable @typescript-eslint/no-explicit-any -- the page's forms have it */
import { eventable, EventEmitter, withEvents } from 'eventable-kit';
import type { Emitter, EventName, Listenable, ObservedEvents } from 'eventable-kit';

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

export class LikeNodes extends EventEmitter {
  // @ts-expect-error a name may also be a number
  override emit(name: string | symbol, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
}
export class Logged extends EventEmitter {
  override emit(name: EventName, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
}

// @ts-expect-error a base class cannot use the type parameters
export class Refused<K, V> extends withEvents(Map<K, V>) {}
export class Cache<K, V> extends Map<K, V> {}
export interface Cache<K, V> extends Emitter<{ evict: [key: K, value: V] }> {}
eventable(Cache);
new Cache<string, number>().on('evict', (key, value) => key.repeat(value));
