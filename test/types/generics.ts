// Generic classes and mixin functions.
import { eventable, Eventable, EventEmitter } from 'eventable-kit';
import type { Emitter, EventArguments } from 'eventable-kit';
import { Emits, Observed, On, Once } from 'eventable-kit/decorators';
import {
  allOff,
  dispatch,
  dispatchAsync,
  emitParallel,
  hasListeners,
  iterate,
  onAny,
  pipe,
  replay,
  subscribe,
  transform,
  transformAsync,
  waitFor,
  whileListening,
  type EmitterEvent,
} from 'eventable-kit/utils';
import { typeOf } from './expect.js';

interface AssetEvents {
  renamed: [name: string];
  saved: void;
  size: [value: number, previous: number];
  remove: [event: EmitterEvent<boolean>, path: string];
}

export class Asset<More = unknown> extends EventEmitter<AssetEvents & More> {
  rename() {
    this.emit('renamed', 'a');
    this.emit('saved');
    // @ts-expect-error wrong payload
    this.emit('renamed', 1);
    // @ts-expect-error no such event
    this.emit('renmaed', 'a');
  }
}

export class Folder<More = unknown> extends Asset<{ added: [count: number] } & More> {
  methods() {
    this.emit('added', 1);
    void this.emitAsync('renamed', 'b');
    this.on('added', (count) => typeOf(count).is<number>())
      .once('renamed', (name) => typeOf(name).is<string>())
      .prependListener(['added', 'size'], (first) => typeOf(first).is<number>())
      .prependOnceListener('saved', () => {})
      .addListener('error', (error) => typeOf(error).is<Error>())
      .on(/^re/, (name, ...args) => [name.length, args.length])
      .off('added', (_count: number) => {})
      .removeAllListeners('added');
    for (const listener of this.listeners('added')) listener(1);
    this.listenerCount('added');
    // @ts-expect-error wrong payload
    void this.emitAsync('added', '1');
    // @ts-expect-error wrong listener
    this.on('added', (_count: string) => {});
    // @ts-expect-error no such event
    this.on('adedd', () => {});
  }

  async utilities() {
    subscribe(this, 'added', (count) => typeOf(count).is<number>());
    subscribe(this, { renamed: (name) => typeOf(name).is<string>(), error: () => {} });
    subscribe(this, /a/, (name) => name.length);
    typeOf(await waitFor(this, 'added', { filter: (count) => count > 1 })).is<[count: number]>();
    for await (const [name] of iterate(this, 'renamed', { until: 'saved' }))
      typeOf(name).is<string>();
    await emitParallel(this, 'added', 1);
    dispatch(this, 'remove', 'a').result satisfies boolean | undefined;
    (await dispatchAsync(this, 'remove', 'a')).preventDefault();
    transform(this, 'remove', 'a').toUpperCase();
    (await transformAsync(this, 'remove', 'a')) satisfies string;
    onAny(this, (name, ...args) => [String(name), args.length], { events: ['added', /a/] });
    pipe(this, new EventEmitter(), { events: 'added', rename: { added: 'grown' }, prefix: 'a:' });
    replay(this, 'added');
    whileListening(this, 'added', () => {});
    hasListeners(this, 'added');
    allOff(this, 'added');
    // @ts-expect-error wrong listener
    subscribe(this, 'added', (_count: string) => {});
    // @ts-expect-error no such event
    subscribe(this, { adedd() {} });
    // @ts-expect-error no such event
    void waitFor(this, 'adedd');
    // @ts-expect-error wrong payload
    void emitParallel(this, 'added', '1');
    // @ts-expect-error wrong argument
    dispatch(this, 'remove', 1);
    // @ts-expect-error its listeners take no event
    dispatch(this, 'added');
  }

  @On('added') @Once(['added', 'size']) hear(_count: number) {}
  @On('error') fail(_error: Error) {}
  @On(/a/) match(_name: string) {}
  @Emits('added', { before: 'renamed' }) add(_name: string) {
    return 1;
  }
  @Observed('size') accessor size = 1;
  // @ts-expect-error no such event
  @On('adedd') wrongName() {}
  // @ts-expect-error wrong parameter
  @On('added') wrongParameter(_count: string) {}
  // @ts-expect-error wrong result
  @Emits('added') wrongResult() {
    return '1';
  }
}

export class Album extends Folder<{ shared: [user: string] }> {}
new Album().on('shared', (user) => typeOf(user).is<string>()).emit('added', 1);
new Folder().on('renamed', (name) => typeOf(name).is<string>());
// @ts-expect-error only an album has it
new Folder().emit('shared', 'a');

// A payload that is generic too.
export class Cache<Item, More = unknown> extends EventEmitter<{ put: [item: Item] } & More> {
  put(item: Item) {
    this.on('put', (stored) => typeOf(stored).is<Item>()).emit('put', item);
  }
}

// A merged interface.
@Eventable()
export class Shape<More = unknown> extends Map<string, More> {
  move() {
    this.emit('moved', 1);
  }
}
export interface Shape<More = unknown> extends Emitter<{ moved: [x: number] } & More> {}
export class Circle<More = unknown> extends Shape<{ grown: [by: number] } & More> {
  @On('moved') grow(x: number) {
    this.emit('grown', x);
    subscribe(this, 'moved', (x) => typeOf(x).is<number>());
    // @ts-expect-error wrong payload
    this.emit('moved', '1');
  }
}

// The second type parameter, in a middle class.
export class Job<Extra> extends EventEmitter<{ done: [seconds: number] }, Extra> {}
export class Transfer<Extra> extends Job<{ progress: [percent: number] } & Extra> {
  @On('done') async send(_seconds: number) {
    this.emit('progress', 1);
    this.emit('done', 2);
    this.on('progress', (percent) => typeOf(percent).is<number>());
    this.on('done', (seconds) => typeOf(seconds).is<number>());
    typeOf(await waitFor(this, 'progress')).is<[percent: number]>();
    typeOf(await waitFor(this, 'done')).is<[seconds: number]>();
    // @ts-expect-error wrong payload
    this.emit('progress', '1');
    // @ts-expect-error no such event
    this.emit('porgress', 1);
  }
}
export class Retry<Extra> extends Job<Extra> {
  async again() {
    typeOf(await waitFor(this, 'done')).is<[seconds: number]>();
  }
}

// Maps that the compiler cannot list are as they were.
const users = new EventEmitter<{ [name: `user:${string}`]: [id: number]; ready: void }>();
users.on('user:add', (id) => typeOf(id).is<number>()).emit('user:add', 1);
subscribe(users, { 'user:add': (id) => typeOf(id).is<number>(), ready() {} });
new EventEmitter<ReturnType<typeof JSON.parse>>().on('a', (a, b) => a + b).emit('a', 1, 2);

// A generic function can pass an event on, also under a map that is a union.
type Either = { open: [path: string]; size: number } | { open: [path: string]; close: void };
export const forward = <Name extends keyof Either>(
  emitter: EventEmitter<Either>,
  name: Name,
  ...args: EventArguments<Either, Name>
) => emitter.emit(name, ...args);

// Mixin functions.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires it of a mixin
type Constructor = new (...args: any[]) => object;

export function Closable<Base extends Constructor>(Parent: Base) {
  class Inner extends Parent {}
  return class extends eventable(Inner, { events: {} as { close: [code: number] } }) {
    close() {
      this.emit('close', 0);
      // @ts-expect-error wrong payload
      this.emit('close', '0');
      // @ts-expect-error no such event
      this.on('clsoe', () => {});
    }
  };
}

export function Openable<Base extends Constructor>(Parent: Base) {
  class Inner extends Parent {
    reset(_hard: boolean) {}
  }
  return class extends eventable(Inner, {
    events: {} as { open: string },
    observe: 'reset',
    methods: {
      reset(hard) {
        this.emit('open', 'again');
        this.super(hard);
      },
    },
  }) {
    open() {
      this.on('before:reset', (hard) => typeOf(hard).is<boolean>()).emit('open', 'a');
    }
  };
}

export class Door {
  static material = 'oak';
  constructor(public width: number) {}
}
export class Gate extends Openable(Closable(Door)) {
  swing() {
    this.emit('close', this.width);
    this.emit('open', Gate.material);
  }
}
const gate = new Gate(2).on('close', (code) => typeOf(code).is<number>());
gate.on('open', (path) => typeOf(path).is<string>()).close();
gate.open();
typeOf(gate.width).is<number>();
typeOf(waitFor(gate, 'close')).is<Promise<[code: number]>>();
typeOf(waitFor(gate, 'open')).is<Promise<[payload: string]>>();
new (Closable(Album))().on('shared', (user) => typeOf(user).is<string>()).emit('close', 1);
// @ts-expect-error the constructor still needs its width
new Gate();
// @ts-expect-error no such event
gate.emit('slam');
