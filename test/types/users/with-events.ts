// Classes that extend `withEvents(Base)`.
import { eventable, EventEmitter, withEvents } from 'eventable-kit';
import { Emits, On } from 'eventable-kit/decorators';
import * as lite from 'eventable-kit/lite';
import { pipe, subscribe, trace, waitFor } from 'eventable-kit/utils';

export class Device {
  static count = 0;
  static open(name: string) {
    return name.length;
  }
  #secret = 1;
  private cache = 1;
  protected volume = 1;
  constructor(name: string);
  constructor(id: number, isLocal: boolean);
  constructor(public id: string | number) {}
  reset(): this {
    this.#secret = this.cache;
    return this;
  }
  load(track: string) {
    return track.length + this.#secret;
  }
}

export class Deck extends withEvents(Device)<{ play: [track: string] }> {
  static override open(name: string) {
    return super.open(name) + Deck.count;
  }
  play(track: string) {
    this.emit('play', track.repeat(this.volume));
    // @ts-expect-error no such event
    this.emit('plya', track);
    // @ts-expect-error it is private
    return this.cache;
  }
  override load(track: string) {
    return super.load(track) + 1;
  }
  @On('play') show(_track: string) {}
  @Emits('play') next() {
    return 'Naima';
  }
  // @ts-expect-error wrong parameter
  @On('play') count(_times: number) {}
}
export const deck = new Deck('a')
  .on('play', (track) => track.toUpperCase())
  .reset()
  .once('play', () => {});
deck.play('a');
export const device: Device = new Deck(1, true);
// @ts-expect-error no overload takes it
new Deck(1);
// @ts-expect-error it is protected
deck.volume;
// @ts-expect-error wrong payload
deck.emit('play', 1);
// @ts-expect-error the base has not changed
device.on('play', () => {});
subscribe(deck, 'play', (track) => track.length);
void waitFor(deck, 'play').then(([track]) => track.length);
trace(Deck, { include: ['play', 'load'] });
// @ts-expect-error play has other arguments there
pipe(deck, new EventEmitter<{ play: [number] }>());

export class Scores extends withEvents(Map<string, number>, { observe: ['set', 'delete'] }) {}
new Scores([['ada', 1]])
  .on('after:delete', (found, key) => found && key.length)
  .set('a', 1)
  .emit('before:delete', 'a');
// @ts-expect-error it is not observed
new Scores().on('after:clear', () => {});
// @ts-expect-error no such member
withEvents(Map<string, number>, { observe: 'sett' });

export class Store<T> extends withEvents(Device)<{ change: [value: T] }> {
  put(value: T) {
    this.emit('change', value);
    // @ts-expect-error wrong payload
    this.emit('change', 1);
  }
}
new Store<Date>('a').on('change', (date) => date.getTime());

// The type argument adds to the events option, and to what is observed.
declare const events: { loaded: [size: number] };
export class Tape extends withEvents(Device, {
  events,
  observe: 'reset',
  methods: {
    load(track) {
      const size = this.super(track);
      this.emit('loaded', size);
      return size;
    },
    rewind(seconds: number) {
      return seconds > 0;
    },
  },
  classMethods: { blank: () => 'blank' },
})<{ end: void }> {}
new Tape(Tape.blank()).on(['loaded', 'end', 'before:reset'], () => {}).rewind(1);
// @ts-expect-error no such event
new Tape('a').on('ned', () => {});

// With no map, any event passes.
export class Tags extends withEvents(Set<string>) {}
new Tags(['a'])
  .add('b')
  .on('any', (a: string, b) => a + b)
  .emit(Symbol(), 1);
export const Plain = withEvents(Device);
export const plain: InstanceType<typeof Plain> = new Plain('a');
plain.emit('any');
new Plain<{ a: number }>('a').on('a', (size) => size.toFixed());

export abstract class Shape {
  constructor(public sides: number) {}
  abstract area(): number;
}
export class Square extends withEvents(Shape)<{ grow: void }> {
  area() {
    return this.sides;
  }
}
new Square(4).emit('grow');
// @ts-expect-error it lacks area
export class Blob extends withEvents(Shape) {}
// @ts-expect-error it is abstract
new (withEvents(Shape))(4);

export class Guarded {
  protected constructor(public size: number) {}
}
export class Opened extends withEvents(Guarded)<{ open: void }> {
  constructor() {
    super(1);
    this.emit('open');
  }
}

export class Asset<More = unknown> extends withEvents(Device)<{ renamed: [name: string] } & More> {}
export class Folder<More = unknown> extends Asset<{ added: [count: number] } & More> {
  @On('renamed') async add(name: string) {
    this.emit('renamed', name);
    const [count] = await waitFor(this, 'added');
    // @ts-expect-error wrong payload
    this.emit('added', count.toFixed());
  }
}
new Folder<{ shared: void }>('a').on(['renamed', 'added', 'shared'], () => {});
export class Any<Events> extends withEvents(Device)<Events> {}
new Any<{ a: number }>('a').on('a', (size) => size.toFixed());

// A base that is eventable already.
export class Mixer extends withEvents(Deck, { observe: 'play' })<{ mix: void }> {}
new Mixer('a').on(['play', 'mix', 'after:play'], () => {}).play('a');
export class Same extends withEvents(Deck) {}
// @ts-expect-error no such event
new Same('a').emit('mix');
new (eventable(Deck, { observe: 'load' }))('a').on(['play', 'after:load'], () => {});

export class Failure extends withEvents(Error)<{ retry: void }> {}
new Failure('a', { cause: 1 }).on('retry', () => {}).message.trim();
export class List extends withEvents(Array<string>, { observe: 'push' }) {}
new List('a', 'b').on('after:push', (length) => length.toFixed())[0].trim();
export class Day extends withEvents(Date) {}
export const days = [new Day(), new Day(0), new Day(2020, 1, 1), Day.now()];
export class Bytes extends withEvents(Uint8Array) {}
export const bytes = [
  new Bytes(),
  new Bytes(8),
  new Bytes([1]),
  new Bytes(new ArrayBuffer(8), 1, 2),
];
export class Rating extends withEvents(HTMLElement)<{ rate: number }> {}
customElements.define('star-rating', Rating);

export class Lamp extends withEvents(Device, { rename: { on: 'listen' }, exclude: 'once' })<{
  glow: number;
}> {}
new Lamp('a').listen('glow', (level) => level.toFixed()).load('a');
// @ts-expect-error it was left out
new Lamp('a').once;

export class Radio extends lite.withEvents(Device, { maxListeners: 1 })<{ tune: number }> {}
new Radio('a').on('tune', (megahertz) => megahertz.toFixed());
// @ts-expect-error it is in the main entry
lite.withEvents(Device, { observe: 'load' });
// @ts-expect-error it is for eventable
withEvents(Device, { static: true });
// @ts-expect-error it is no class
withEvents({ size: 1 });
