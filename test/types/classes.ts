// Classes with members that are not public, or that are overloaded.
import {
  eventable,
  Eventable,
  type DecoratorOptions,
  type EmitterSubset,
  type HookContext,
  type MethodName,
} from 'eventable-kit';
import { typeOf } from './expect.js';

export class Device {
  private secret = 1;
  protected render(frame: number): string {
    return String(frame + this.secret);
  }
  private reset() {}
  parse(text: string): string[];
  parse(code: number, base?: number): number;
  parse(input: string | number, _base?: number): string[] | number {
    return typeof input === 'string' ? [input] : input;
  }
}

// An exported class cannot extend an anonymous one that has such members. It can extend a named one.
class EventableDevice extends Device {}
export class Deck extends eventable(EventableDevice, { events: {} as { play: void } }) {
  play() {
    return this.emit('play') && this.render(1);
  }
}

eventable(Device, {
  methods: {
    render(frame) {
      typeOf(frame).is<number>();
      typeOf(this.super(frame)).is<string>();
      // @ts-expect-error wrong argument
      this.super('1');
      return this.super(frame);
    },
    reset(this: HookContext<Device, () => void>) {
      typeOf(this.super()).is<void>();
    },
    parse(input, base) {
      typeOf(input).is<string | number>();
      typeOf(base).is<number | undefined>();
      typeOf(this.super('a')).is<string[]>();
      typeOf(this.super(1)).is<number>();
      // @ts-expect-error no overload takes it
      this.super(true);
      return this.super(input, base);
    },
  },
});
eventable(Device, {
  methods: {
    parse(...args) {
      return this.super(...args);
    },
  },
});
eventable(Device, {
  methods: {
    render(...args: unknown[]) {
      return this.super(...args);
    },
  },
});
declare const decoratorOptions: DecoratorOptions;
eventable(Device, decoratorOptions);
eventable(Device, { methods: { parse: (code: number) => code } });
// @ts-expect-error no overload gives it
eventable(Device, { methods: { parse: () => true } });

export class Registry {
  static readonly main = new Registry();
  static version = 1;
  static create(_name: string) {
    return new Registry();
  }
  static async load() {
    return new Registry();
  }
  private constructor() {}
  find(key: string) {
    return key.length;
  }
}
export const LiveRegistry = eventable(Registry, {
  observe: 'find',
  methods: {
    find(key) {
      return this.super(key.trim());
    },
  },
});
LiveRegistry.create('a').on('after:find', (length) => typeOf(length).is<number>());
LiveRegistry.main.on('before:find', () => {}).find('a');
LiveRegistry.load().then((registry) => registry.on('before:find', () => {}));
typeOf(LiveRegistry.version).is<number>();
export const asRegistry: typeof Registry = LiveRegistry;
// @ts-expect-error the class itself is no emitter
LiveRegistry.on('before:find', () => {});
// @ts-expect-error the constructor is still private
new LiveRegistry();

export class Shape {
  protected constructor(public sides: number) {}
}
export class Square extends eventable(Shape, { events: {} as { grow: void } }) {
  constructor() {
    super(4);
    this.emit('grow');
  }
}

@Eventable({ rename: { on: 'listen' } })
export class Lamp {
  on() {
    return 'lit';
  }
}
export interface Lamp extends EmitterSubset<{ glow: number }, MethodName, { on: 'listen' }> {}
typeOf(new Lamp().listen('glow', (level) => typeOf(level).is<number>()).on()).is<string>();

declare const anyFunction: CallableFunction;
eventable(anyFunction).on('a', () => {});
