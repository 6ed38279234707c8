import { eventable, Eventable, type Emitter, type EventsOf } from 'eventable-kit';
import { typeOf, type PlayerEvents } from './expect.js';

// Each export is also a test that a consumer's declaration files can name the type.
export class Legacy {
  static version = 1;
  static open(path: string) {
    return new Legacy(path);
  }
  #secret = 0;
  constructor(public path: string) {}
  load(track: string) {
    return track.length > this.#secret;
  }
  chain() {
    return this;
  }
  async save(_force?: boolean) {
    return 1;
  }
}

export const Player = eventable(Legacy, {
  events: {} as PlayerEvents,
  methods: {
    load(track) {
      typeOf(track).is<string>();
      typeOf(this.super(track)).is<boolean>();
      this.emit('play', this.path);
      this.self.emit('stop');
      // @ts-expect-error wrong argument
      this.super(1);
      // @ts-expect-error no such event
      this.emit('pause');
      return true;
    },
    chain() {
      return this;
    },
    async save(force) {
      return (await this.super(force)) + 1;
    },
    emit(name, ...args) {
      return this.super(name, ...args);
    },
    on(name, listener) {
      return this.super(name, listener);
    },
    added(times: number) {
      typeOf(this.super()).is<undefined>();
      return times;
    },
  },
  classMethods: {
    open(path) {
      return this.super(path + this.version);
    },
  },
});
export const player = new Player('a');
player.on('volume', (volume) => typeOf(volume).is<number>()).load('b');
typeOf(player.added(1)).is<number>();
typeOf(Player.version).is<number>();
typeOf({} as EventsOf<InstanceType<typeof Player>>).is<PlayerEvents>();
export const asLegacy: Legacy = player;
// @ts-expect-error the constructor still needs its path
new Player();
declare const unknownValue: unknown;
if (unknownValue instanceof Player) unknownValue.emit('stop');

export class Special extends Player {
  extra = 1;
  constructor() {
    super('a');
  }
  override load(track: string) {
    return this.emit('play', track);
  }
}
typeOf(new Special().on('stop', () => {})).is<Special>();
export const More = eventable(Special, { events: {} as { more: [count: number] } });
new More().on('more', (count) => typeOf(count).is<number>()).emit('stop');

// @ts-expect-error wrong parameter
eventable(Legacy, { methods: { load: (track: number) => track > 0 } });
// @ts-expect-error wrong result
eventable(Legacy, { methods: { load: () => 'yes' } });
// @ts-expect-error not a method
eventable(Legacy, { methods: { path: () => 'a' } });
// @ts-expect-error no such option
eventable(Legacy, { inclde: 'on' });
// @ts-expect-error no such method
eventable(Legacy, { include: ['on', 'emitt'] });
// @ts-expect-error no such method
eventable(Legacy, { rename: { on: 'a', onn: 'b' } });
// @ts-expect-error not an object
eventable('Legacy');

// include, exclude and rename.
export const Few = eventable(Legacy, {
  events: {} as PlayerEvents,
  include: ['on', 'off', 'emit', '@listenerCount'],
  exclude: 'off',
});
export const few = new Few('a');
few
  .on('volume', (volume) => typeOf(volume).is<number>())
  .on(/a/, () => {})
  .load('a');
typeOf(Few.listenerCount(few, 'stop')).is<number>();
typeOf({} as Exclude<keyof typeof few, keyof Legacy | '~events'>).is<'on' | 'emit'>();
// @ts-expect-error still left out after a chained call
few.on('stop', () => {}).off;
// @ts-expect-error wrong payload
few.emit('volume', '1');
// @ts-expect-error not asked for
Player.listenerCount;

export class Lamp {
  on() {
    return 'lit';
  }
}
export const SmartLamp = eventable(Lamp, {
  events: {} as { lit: void },
  rename: { on: 'subscribe' },
  methods: {
    on() {
      this.emit('lit');
      return this.super();
    },
  },
});
typeOf(
  new SmartLamp()
    .subscribe('lit', () => {})
    .setMaxListeners(1)
    .removeAllListeners()
    .on(),
).is<string>();
// @ts-expect-error it is the lamp's own
new SmartLamp().on('lit', () => {});
// @ts-expect-error no such event
new SmartLamp().subscribe('dark', () => {});

// Generic and abstract classes, constructors, objects.
export class Cell<Value> {
  constructor(public value: Value) {}
}
export const LiveCell = eventable(Cell);
typeOf(new LiveCell(1).on('any', () => {}).value).is<number>();
typeOf(new LiveCell<string>('a').value).is<string>();
export const LiveMap = eventable(class extends Map<string, number> {}, {
  methods: {
    set(key, value) {
      return this.super(key, value);
    },
  },
});
new LiveMap().on('a', () => {}).set('a', 1);

export abstract class Shape {
  abstract area(): number;
}
export const LiveShape = eventable(Shape);
// @ts-expect-error still abstract
new LiveShape();
// @ts-expect-error area is still due
export class Blob extends LiveShape {}
export class Square extends LiveShape {
  area() {
    return this.emit('measured') ? 1 : 0;
  }
}

export function Old(this: { name: string }, name: string) {
  this.name = name;
}
typeOf(new (eventable(Old))('a').on('b', () => {}).name).is<string>();
export const settings = eventable(
  {
    theme: 'dark',
    set(theme: string) {
      this.theme = theme;
    },
  },
  {
    events: {} as { change: string },
    methods: {
      set(theme) {
        this.emit('change', theme);
      },
    },
  },
);
typeOf(settings.on('change', (theme) => typeOf(theme).is<string>()).theme).is<string>();
export const callable = eventable((count: number) => count, { events: {} as { called: void } });
typeOf(callable.on('called', () => {})(1)).is<number>();

// The decorator.
@Eventable()
export class Deck extends Legacy {}
export interface Deck extends Emitter<PlayerEvents> {}
typeOf(new Deck('a').on('volume', (volume) => typeOf(volume).is<number>())).is<Deck>();

@Eventable
export abstract class Bare {}
@Eventable({
  exclude: 'on',
  methods: {
    load(track) {
      return this.super(track);
    },
  },
})
export class Loose extends Legacy {}
@Eventable<Deck>({
  methods: {
    load() {
      // @ts-expect-error wrong argument
      return this.super(1);
    },
  },
})
export class Checked extends Deck {}
