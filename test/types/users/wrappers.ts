// Functions that pass a name on.
import { eventable, EventEmitter } from 'eventable-kit';
import { emitParallel, subscribe, waitFor } from 'eventable-kit/utils';

interface Events {
  play: [track: string, from?: number];
  volume: [level: number];
  stop: [];
}
const bus = new EventEmitter<Events>();
declare const few: ReturnType<typeof createFew>;
declare const events: Events;
export const createFew = () => eventable({}, { events, include: ['on', 'emit'] });

export function emit<K extends keyof Events>(name: K, ...args: Events[K]) {
  bus.emit(name, ...args);
  bus.emit<K>(name, ...args);
  few.emit(name, ...args);
  void bus.emitAsync(name, ...args);
  void emitParallel(bus, name, ...args);
  // @ts-expect-error they may be another event's
  bus.emit(name, 'Naima');
  // @ts-expect-error they may be another event's
  bus.emit('play', ...args);
}

export function on<K extends keyof Events>(name: K, listener: (...args: Events[K]) => void) {
  bus.on(name, listener).once(name, listener).prependListener(name, listener).off(name, listener);
  few.on(name, listener);
  subscribe(bus, name, listener);
  bus.on(name, (...args) => args.length);
  // @ts-expect-error the event may give a number
  bus.on(name, (track: string) => track);
  // @ts-expect-error it may be another event's
  bus.on('play', listener);
}

export class Player<More = unknown> extends EventEmitter<Events & More> {
  send<K extends keyof Events>(name: K, ...args: Events[K]) {
    this.emit(name, ...args);
    // @ts-expect-error they may be another event's
    this.emit(name, 'Naima');
  }
  hear<K extends keyof Events>(name: K, listener: (...args: Events[K]) => void) {
    this.on(name, listener);
    // @ts-expect-error the event may give a number
    this.on(name, (track: string) => track);
  }
}

export class Channel<Map extends Record<keyof Map, unknown[]>> {
  private readonly bus = new EventEmitter<Map>();
  send<K extends keyof Map>(name: K, ...args: Map[K]) {
    this.bus.emit(name, ...args);
    // @ts-expect-error the map may ask for anything
    this.bus.emit(name, 'Naima');
  }
  listen<K extends keyof Map>(name: K, listener: (...args: Map[K]) => void) {
    this.bus.on(name, listener);
    // @ts-expect-error the map may give anything
    this.bus.on(name, (track: string) => track);
  }
}

const untyped = new EventEmitter();
export async function relay<K extends string>(name: K, value: number, ...rest: unknown[]) {
  untyped.emit(name);
  untyped.emit(name, value, ...rest);
  untyped.on(name, (text: string, size: number) => text + size).off(name, () => {});
  untyped.once(name, (event) => event.detail);
  subscribe(untyped, name, (text: string) => text);
  // @ts-expect-error this map has only some names
  bus.emit(name);
  // @ts-expect-error a listener is a function
  untyped.on(name, value);
  const [first] = await waitFor(untyped, name);
  return first;
}
