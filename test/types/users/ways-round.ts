// Each row of "What does not compile" on the page on types: what fails, and the form that compiles.
import { eventable, EventEmitter, withEvents } from 'eventable-kit';
import type { Emitter, EventName, Listenable, ObservedEvents } from 'eventable-kit';

type Closing = { close: [code: number] };

class Socket extends EventEmitter<Closing & { data: [text: string] }> {}
class Port extends EventEmitter<Closing & { open: void }> {}
declare const either: Socket | Port;
// @ts-expect-error
either.on('close', () => {});
const shared: Listenable<Closing> = either;
shared.on('close', (code) => code.toFixed());

export function finish<T>(
  bare: EventEmitter<{ done: T }>,
  tupled: EventEmitter<{ done: [T] }>,
  value: T,
) {
  // @ts-expect-error
  bare.emit('done', value);
  tupled.emit('done', value);
}

export class Constrained<E extends Closing> extends EventEmitter<E> {
  // @ts-expect-error
  close = () => this.emit('close', 1);
}
export class Joined<More = unknown> extends EventEmitter<Closing & More> {
  close = () => this.emit('close', 1);
}

// @ts-expect-error
new EventEmitter<'open' | 'close'>().emit('open');
new EventEmitter<Record<'open' | 'close', any[]>>().emit('open');

// @ts-expect-error
export const mixed: EventEmitter<{ ok: [] }> = new EventEmitter<{ ok: void }>();
export const alike: EventEmitter<{ ok: [] }> = new EventEmitter<{ ok: []; more: void }>();

class Queue<T> {
  push(_item: T) {}
}
// @ts-expect-error
new (eventable(Queue, { observe: 'push' }))<string>().on('before:push', (item) => item.length);
new (eventable(Queue<string>, { observe: 'push' }))().on('before:push', (item) => item.length);

export class Plain {
  size = 0;
  constructor() {
    // @ts-expect-error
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
  // @ts-expect-error
  override emit(name: string | symbol, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
}
export class Logged extends EventEmitter {
  override emit(name: EventName, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
}

// @ts-expect-error
export class Refused<K, V> extends withEvents(Map<K, V>) {}
export class Cache<K, V> extends Map<K, V> {}
export interface Cache<K, V> extends Emitter<{ evict: [key: K, value: V] }> {}
eventable(Cache);
new Cache<string, number>().on('evict', (key, value) => key.repeat(value));
