import {
  eventable,
  Eventable,
  type Emitter,
  type EventsOf,
  type ObservedEvents,
} from 'eventable-kit';
import { On } from 'eventable-kit/decorators';
import { intercept, waitFor, type Subscription } from 'eventable-kit/utils';
import { typeOf } from './expect.js';

export class Client {
  static open(url: string) {
    return new Client(url);
  }
  #volume = 0;
  constructor(public url: string) {}
  get volume() {
    return this.#volume;
  }
  set volume(value: number) {
    this.#volume = value;
  }
  async send(message: string, retries?: number) {
    return message.length + (retries ?? 0);
  }
  query(): PromiseLike<string[]> {
    return Promise.resolve([]);
  }
  read(key: string): string;
  read(index: number, fallback: Date): Date;
  read(key: string | number, fallback?: Date) {
    return fallback ?? String(key);
  }
}

export const Cache = eventable(class extends Map<string, number> {}, {
  observe: ['set', 'delete'],
});
new Cache()
  .on('after:delete', (...args) => typeOf(args).is<[result: boolean, key: string]>())
  .on('before:set', (...args) => typeOf(args).is<[key: string, value: number]>())
  .on('error:set', (error, key) => [typeOf(error).is<unknown>(), typeOf(key).is<string>()]);
// @ts-expect-error the observed events are the whole map
new Cache().on('after:delte', () => {});
// @ts-expect-error not observed
new Cache().on('after:clear', () => {});
// @ts-expect-error no such member
eventable(Client, { observe: 'sned' });
// @ts-expect-error no such member
eventable(Client, { observe: ['send', 'sned'] });

export const Live = eventable(Client, {
  events: {} as { idle: void },
  observe: ['send', 'volume', 'query', 'read'],
  methods: {
    send(message) {
      this.on('change:volume', (volume) => typeOf(volume).is<number>()).emit('idle');
      return this.super(message);
    },
  },
});
export const live = new Live('a');
live.on('after:send', (length) => typeOf(length).is<number>());
live.on('after:query', (query) => typeOf(query).is<PromiseLike<string[]>>());
live.on('after:read', (result, key) => [
  typeOf(result).is<string | Date>(),
  typeOf(key).is<string | number>(),
]);
typeOf(waitFor(live, 'change:volume')).is<Promise<[value: number, previous: number]>>();
// @ts-expect-error an accessor has only change:
live.on('after:volume', () => {});
// @ts-expect-error a method has no change:
live.on('change:send', () => {});

export const counter = eventable({ add: (step: number) => step }, { observe: 'add' });
typeOf({} as keyof EventsOf<typeof counter>).is<'before:add' | 'after:add' | 'error:add'>();

@Eventable<Deck>({ observe: 'load' })
export class Deck {
  load(track: string) {
    return track.length;
  }
  @On('after:load') loaded(length: number): number {
    return length;
  }
}
export interface Deck extends Emitter<ObservedEvents<Deck, 'load'> & { stop: void }> {}
new Deck().on('after:load', (length) => typeOf(length).is<number>()).emit('stop');
// @ts-expect-error no such member
Eventable<Deck>({ observe: 'laod' });

// intercept
export const retrying: Subscription = intercept(Client, {
  async send(next, message) {
    typeOf(this).is<Client>();
    typeOf(next).is<Client['send']>();
    return next(message);
  },
  read(next, ...args) {
    typeOf(next('key')).is<string>();
    return next(...args);
  },
});
intercept(Client.prototype, { query: (next) => next() });
intercept(live, { emit: (next, name, ...args) => next(name, ...args) });
intercept(Client, { open: (next, url) => next(url.trim()) }, { static: true });
// @ts-expect-error it is static
intercept(Client, { open: () => new Client('') });
// @ts-expect-error it is not static
intercept(Client, { query: () => Promise.resolve([]) }, { static: true });
// @ts-expect-error wrong argument
intercept(live, { send: (next) => next(1) });
// @ts-expect-error wrong result
intercept(live, { send: () => 'sent' });
// @ts-expect-error not a method
intercept(live, { url: () => '' });
