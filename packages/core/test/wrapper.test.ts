// Whatever wraps a method must pass for it.
import 'reflect-metadata';
import assert from 'node:assert';
import NodeEmitter from 'node:events';
import { setTimeout as realTimeout } from 'node:timers';
import { promisify } from 'node:util';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { Emits } from '@eventable-kit/decorators';
import { hasListeners, intercept, onAny } from '@eventable-kit/utils';
import { makeAutoObservable } from 'mobx';
import shimmer from 'shimmer';
import { expectRefusal } from './support/errors';
import { noop } from './support/listeners';

function passOn(...args) {
  return this.super(...args);
}
const holderOf = (target) => target.prototype ?? target;

const inPlace = [
  ['a hook', (target, key) => eventable(target, { methods: { [key]: passOn } })],
  ['observe', (target, key) => eventable(target, { observe: key })],
  ['intercept', (target, key) => intercept(target, { [key]: (next, ...args) => next(...args) })],
];
const decorating = (target, key) => {
  const holder = holderOf(eventable(target));
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  Object.defineProperty(holder, key, Emits('done')(holder, key, descriptor));
};

describe.each([...inPlace, ['@Emits', decorating]])('%s', (_title, wrap) => {
  test.each([
    ['method', { run(_a, _b) {} }],
    ['function', { run: function named(_a) {} }],
    ['async method', { async run() {} }],
    ['generator', { *run() {} }],
    ['async generator', { async *run() {} }],
  ])('keeps the kind, properties and metadata of a %s', (_kind, { run }) => {
    Object.defineProperties(run, {
      hidden: { value: 1 },
      [Symbol.for('tag')]: { get: () => 2, enumerable: true },
    });
    Reflect.defineMetadata('path', '/list', run);
    class Thing {}
    Thing.prototype.run = run;
    wrap(Thing, 'run');

    const wrapper = Thing.prototype.run;
    expect(wrapper).not.toBe(run);
    expect(Object.getPrototypeOf(wrapper)).toBe(Object.getPrototypeOf(run));
    assert.deepStrictEqual(...[wrapper, run].map(Object.getOwnPropertyDescriptors));
    expect(Reflect.getOwnMetadata('path', wrapper)).toBe('/list');
    expect(Object.keys(Thing.prototype)).toEqual(['run']);
  });

  test('leaves a generator a MobX flow', async () => {
    class Store {
      value = 0;
      constructor() {
        makeAutoObservable(this);
      }
      *load() {
        return (this.value = yield Promise.resolve(5));
      }
    }
    wrap(Store, 'load');
    const store = new Store();
    expect([await store.load(), store.value]).toEqual([5, 5]);
  });
});

describe.each(inPlace)('%s', (_title, wrap) => {
  test('keeps what an inherited method has, and its enumerability', () => {
    function Base() {}
    Base.prototype.listed = Object.assign(async () => {}, { flag: true });
    Reflect.defineMetadata('path', '/', Base.prototype.listed);
    class Child extends Base {}
    wrap(Child, 'listed');
    wrap(Child, 'toString');
    const { listed } = Child.prototype;
    expect([listed.flag, listed.constructor.name, Reflect.getMetadata('path', listed)]).toEqual([
      true,
      'AsyncFunction',
      '/',
    ]);
    expect(Object.keys(Child.prototype)).toEqual(['listed']);

    const instance = new Base();
    wrap(instance, 'listed');
    expect({ ...instance }).toEqual({});
  });

  test("keeps promisify's custom form", async () => {
    const timers = { wait: realTimeout };
    wrap(timers, 'wait');
    expect(await promisify(timers.wait)(1, 'v')).toBe('v');
  });

  test('leaves a function or a built-in constructible, and refuses a class', () => {
    function Point(x) {
      this.x = x;
    }
    const library = { Point, Map, Number, Shape: class {} };
    for (const key of ['Point', 'Map', 'Number']) wrap(library, key);
    class Registry extends library.Map {}
    expect(new library.Point(1)).toStrictEqual(new Point(1));
    expect([new library.Map([[1, 2]]).get(1), new Registry().size, library.Number('3')]).toEqual([
      2, 0, 3,
    ]);
    expect(new Registry()).toBeInstanceOf(Registry);
    expectRefusal(() => wrap(library, 'Shape'), 'ERR_MEMBER_COLLISION', /Shape is not a method/);
  });

  test("on an emitter method is not taken for the kit's own", () => {
    const emitter = new (class extends EventEmitter {})();
    const spy = jest.spyOn(emitter, 'on');
    wrap(emitter, 'on');
    emitter.setMaxListeners(5).once('a', noop);
    expect(spy).toHaveBeenCalledTimes(1);
  });
});

test("the tap passes for a foreign emitter's emit", () => {
  const emitter = new (class extends NodeEmitter {
    async emit(_name, _value) {}
  })();
  const original = Object.assign(emitter.emit, { flag: true });
  Reflect.defineMetadata('traced', true, original);
  onAny(emitter, noop);
  const { emit } = emitter;
  expect(emit).not.toBe(original);
  expect([
    emit.length,
    emit.flag,
    emit.constructor.name,
    Reflect.getMetadata('traced', emit),
  ]).toEqual([2, true, 'AsyncFunction', true]);
});

describe('the same hook, applied again', () => {
  function tag() {
    return `hook(${this.super()})`;
  }
  const hook = (Class) => eventable(Class, { methods: { run: tag } });
  const define = () =>
    hook(
      class {
        run() {
          return 'run';
        }
      },
    );

  test("does nothing beneath another library's wrapper, here or on a subclass", () => {
    const Class = define();
    shimmer.wrap(
      Class.prototype,
      'run',
      (original) =>
        function (...args) {
          return `traced(${original.apply(this, args)})`;
        },
    );
    expect(new (hook(Class))().run()).toBe('traced(hook(run))');
    expect(new (hook(class extends Class {}))().run()).toBe('traced(hook(run))');
  });

  test('runs once around a wrapper that does not look like one', () => {
    const Class = define();
    const inner = Class.prototype.run.bind(new Class());
    Class.prototype.run = () => `traced(${inner()})`;
    expect(new (hook(Class))().run()).toBe('hook(traced(run))');
  });

  test('takes effect on a method that was replaced', () => {
    const Class = define();
    Class.prototype.run = () => 'new';
    expect(new (hook(Class))().run()).toBe('hook(new)');
  });
});

test('no getter is run, on the class or on an instance', () => {
  const touched = jest.fn();
  class Switch {
    #on = true;
    get on() {
      touched();
      return this.#on;
    }
    get listeners() {
      return touched();
    }
  }
  expectRefusal(() => eventable(Switch), 'ERR_MEMBER_COLLISION', /Switch.on/);
  eventable(Switch, { rename: { on: 'subscribe' }, exclude: 'listeners' });
  const [object, listener] = [new Switch(), jest.fn()];
  object.subscribe('a', listener).once('b', listener).emit('b');
  expect([hasListeners(object), listener.mock.calls.length]).toEqual([true, 1]);
  expect(touched).not.toHaveBeenCalled();
});

test('a hook on a constructor sees the object that new made, and new.target is the original', () => {
  function Plain() {
    this.own = this;
  }
  function Aware() {
    this.target = new.target;
  }
  const seen = [];
  const hook = function () {
    seen.push(this.self);
    this.super();
  };
  const kinds = eventable({ Plain, Aware }, { methods: { Plain: hook, Aware: hook } });
  const plain = new kinds.Plain();
  expect([plain.own === plain, seen[0] === plain]).toEqual([true, true]);
  expect(new kinds.Aware().target).toBe(Aware);
});

test('a constructor is no method, also that of an ES5 class', () => {
  expect(() => eventable(function Old() {}, { observe: 'constructor' })).toThrow(/is not a method/);
});

test.each([
  ['observe', (library) => eventable(library, { observe: 'Point' })],
  ['intercept', (library) => intercept(library, { Point: (next) => next() })],
  [
    'a hook that returns nothing',
    (library) =>
      eventable(library, {
        methods: {
          Point() {
            this.super();
          },
        },
      }),
  ],
])('under %s, a constructor keeps new.target', (_title, wrap) => {
  function Point() {
    this.target = new.target;
  }
  const library = { Point };
  wrap(library);
  wrap(library);
  class Pixel extends library.Point {}
  library.Point();
  expect([new Pixel().target, library.target]).toEqual([Pixel, undefined]);
  expect(new library.Point().target.prototype).toBe(Point.prototype);
});
