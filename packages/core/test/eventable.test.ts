import NodeEmitter from 'node:events';
import { eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import { intercept } from '@eventable-kit/utils';
import { expectRefusal } from './support/errors';

const ALL = Object.keys(EventEmitterMixin);
const membersOf = (Class) =>
  Object.getOwnPropertyNames(Class.prototype).filter((name) => name !== 'constructor');
const defineLamp = () =>
  class Lamp {
    on() {
      return 'lit';
    }
  };

function expectUnchangedRefusal(Class, options, code, message) {
  const snapshot = () =>
    [Class, Class.prototype].map((holder) => Object.getOwnPropertyDescriptors(holder));
  const before = snapshot();
  expectRefusal(() => eventable(Class, options), code, message);
  expect(snapshot()).toEqual(before);
}

test('a class keeps its identity, and gains hidden, replaceable methods', () => {
  class Base {}
  class Player extends Base {
    static kind = 'audio';
  }
  expect(eventable(Player, { events: {}, include: undefined })).toBe(Player);
  expect([
    Player.name,
    Object.keys(Player),
    Object.getPrototypeOf(Player),
    Object.keys(Player.prototype),
  ]).toEqual(['Player', ['kind'], Base, []]);
  expect(membersOf(Player)).toEqual(ALL);
  expect(Object.getOwnPropertyDescriptor(Player.prototype, 'on')).toMatchObject({
    writable: true,
    configurable: true,
  });
  expect(['on' in Base.prototype, 'listenerCount' in Player]).toEqual([false, false]);
});

test.each([
  ['an ES5 constructor', () => new (eventable(function () {}))()],
  ['a prototype', () => Object.create(eventable(class {}.prototype))],
  ['a plain object', () => eventable({})],
  ['an object with no prototype', () => eventable(Object.create(null))],
  ['an arrow function', () => eventable(() => {})],
  ['a subclass of Map', () => new (eventable(class extends Map {}))()],
])('%s becomes eventable', (_title, create) => {
  const listener = jest.fn();
  create().on('a', listener).emit('a', 1);
  expect(listener.mock.calls).toEqual([[1]]);
});

describe('include and exclude', () => {
  test('take a name or a list, and exclude wins', () => {
    expect(membersOf(eventable(class {}, { include: 'emit' }))).toEqual(['emit']);
    expect(
      membersOf(eventable(class {}, { include: ['on', 'on', 'off'], exclude: 'off' })),
    ).toEqual(['on']);
    expect(membersOf(eventable(class {}, { exclude: ['on', 'off'] }))).toHaveLength(ALL.length - 2);
    expect(membersOf(eventable(class {}, { include: [] }))).toEqual([]);
  });

  test('a subset needs none of the other methods', () => {
    const thing = new (eventable(class {}, {
      include: ['once', 'prependOnceListener', 'emitAsync', 'removeAllListeners'],
    }))();
    const heard = [];
    thing
      .once('newListener', (name) => heard.push(name))
      .prependOnceListener('a', () => heard.push('ran'));
    thing.emitAsync('a');
    thing.emitAsync('a');
    thing
      .once('b', () => {})
      .once('removeListener', (name) => heard.push(name))
      .removeAllListeners();
    expect(heard).toEqual(['a', 'ran', 'b']);
  });

  test('@listenerCount is the static method, of a class or of a prototype', () => {
    const Class = eventable(class {}, { include: ['on', '@listenerCount'] });
    expect(
      Class.listenerCount(
        new Class().on('a', () => {}),
        'a',
      ),
    ).toBe(1);
    expect(eventable(Class, { include: '@listenerCount' })).toBe(Class);
    class Other {}
    eventable(Other.prototype, {
      include: '@listenerCount',
      rename: { '@listenerCount': 'count' },
    });
    expect(
      Other.count(
        new NodeEmitter().on('a', () => {}),
        'a',
      ),
    ).toBe(1);
    expectRefusal(
      () => eventable({}, { include: '@listenerCount' }),
      'ERR_INVALID_ARG_TYPE',
      /static methods.*Pass a class/,
    );
  });
});

describe('a name that is taken', () => {
  test('is refused, with the way out', () => {
    expectUnchangedRefusal(
      defineLamp(),
      {},
      'ERR_MEMBER_COLLISION',
      "Lamp.on already exists. Keep it with exclude: 'on', or give the emitter's method another name with rename.",
    );
    expectUnchangedRefusal(
      class Heir extends NodeEmitter {},
      {},
      'ERR_MEMBER_COLLISION',
      /Heir.on/,
    );
    expectUnchangedRefusal(
      class {
        get emitAsync() {
          return 1;
        }
      },
      {},
      'ERR_MEMBER_COLLISION',
      /Object.emitAsync/,
    );
    expectUnchangedRefusal(
      class A {},
      { rename: { on: 'once' } },
      'ERR_MEMBER_COLLISION',
      /A.once/,
    );
    expectUnchangedRefusal(
      class A {
        static listenerCount() {}
      },
      { include: '@listenerCount' },
      'ERR_MEMBER_COLLISION',
      /A.listenerCount/,
    );
  });

  test.each([{ exclude: 'on' }, { rename: { on: 'subscribe' } }])(
    'is left alone under %j',
    (options) => {
      const Lamp = eventable(defineLamp(), options);
      const on = jest.spyOn(Lamp.prototype, 'on');
      const listener = jest.fn();
      new Lamp().once('a', listener).emit('a');
      expect([listener.mock.calls.length, on.mock.calls.length]).toEqual([1, 0]);
      expect(new (eventable(class extends eventable(Lamp) {}))().on()).toBe('lit');
      expectRefusal(() => eventable(Lamp, { include: 'on' }), 'ERR_MEMBER_COLLISION', /Lamp.on/);
      expectRefusal(
        () => eventable(Lamp, { rename: { off: 'on' } }),
        'ERR_MEMBER_COLLISION',
        /Lamp.on/,
      );
    },
  );
});

test('the engine calls renamed methods by their new names', () => {
  const fire = Symbol('fire');
  const seen = [];
  class Child extends eventable(class {}, { rename: { on: 'subscribe', emit: fire } }) {
    subscribe(name, listener) {
      seen.push(`subscribe ${name}`);
      return super.subscribe(name, listener);
    }
    [fire](name, ...args) {
      seen.push(`fire ${name}`);
      return super[fire](name, ...args);
    }
  }
  new Child().addListener('newListener', () => {}).once('a', () => {});
  expect(seen).toEqual(['subscribe a', 'fire newListener']);
  expect(['on' in Child.prototype, 'emit' in Child.prototype]).toEqual([false, false]);
});

test.each([
  ['an eventable class', () => eventable(class {}, { maxListeners: 4 })],
  ['a mixed-in class', () => Object.assign(class {}.prototype, EventEmitterMixin).constructor],
  ['EventEmitter', () => EventEmitter],
])('a subclass of %s keeps its overrides, and its options stay its own', (_title, defineParent) => {
  const Parent = defineParent();
  const limit = new Parent().getMaxListeners();
  class Child extends Parent {
    emit() {
      return 'overridden';
    }
  }
  eventable(eventable(Child, { isolateErrors: true }), { include: 'emit' });
  expect([membersOf(Child), new Child().emit(), new Child().getMaxListeners()]).toEqual([
    ['emit'],
    'overridden',
    limit,
  ]);
  expect(() =>
    new Parent()
      .on('error', () => {})
      .on('a', () => JSON.parse(''))
      .emit('a'),
  ).toThrow(SyntaxError);
});

test('a second call adds methods, and its options reach an object that has listeners', () => {
  const thing = eventable({}, { include: 'on' }).on('a', () => {});
  expect(eventable(thing, { maxListeners: 2 }).getMaxListeners()).toBe(2);
  expect(thing.emit('a')).toBe(true);
});

describe('bad input', () => {
  test.each([undefined, null, 1, 'Player'])('the target %p is refused', (target) => {
    expectRefusal(
      () => eventable(target),
      'ERR_INVALID_ARG_TYPE',
      /Invalid target.*Pass a class or an object/,
    );
  });

  test.each([
    [null, 'ERR_INVALID_ARG_TYPE', /options/],
    [{ inclde: 'on' }, 'ERR_UNKNOWN_NAME', /option 'inclde'.*include/],
    [{ include: ['on', 'emitt'] }, 'ERR_UNKNOWN_NAME', /method 'emitt'.*emit,/],
    [{ exclude: '@on' }, 'ERR_UNKNOWN_NAME', /'@on'/],
    [{ rename: { onn: 'x' } }, 'ERR_UNKNOWN_NAME', /'onn'/],
    [{ rename: { on: 1 } }, 'ERR_INVALID_ARG_TYPE', /rename.*a string or a symbol/],
    [{ rename: { on: '' } }, 'ERR_INVALID_ARG_TYPE', /rename/],
    [{ rename: 'on' }, 'ERR_INVALID_ARG_TYPE', /rename.*an object/],
    [{ methods: 1 }, 'ERR_INVALID_ARG_TYPE', /methods/],
    [
      { methods: { ok() {} }, classMethods: { make: 1 } },
      'ERR_INVALID_ARG_TYPE',
      /hook for A.make/,
    ],
    [{ methods: { size() {} } }, 'ERR_MEMBER_COLLISION', /A.size is not a method/],
    [{ methods: { constructor() {} } }, 'ERR_MEMBER_COLLISION', /A.constructor is not a method/],
  ])('the options %j are refused', (options, code, message) => {
    expectUnchangedRefusal(
      class A {
        get size() {
          return 1;
        }
      },
      options,
      code,
      message,
    );
  });

  test('a locked prototype, class or method is refused', () => {
    class A {}
    Object.freeze(A.prototype);
    expectUnchangedRefusal(A, {}, 'ERR_TARGET_LOCKED', /A.on.*frozen.*subclass/);
    expectUnchangedRefusal(
      Object.freeze(
        class B {
          static make() {}
        },
      ),
      { classMethods: { make() {} } },
      'ERR_TARGET_LOCKED',
      /B.make/,
    );
  });
});

test('messages call a class with no name by the name of its base', () => {
  class Lamp {
    on() {}
  }
  expectRefusal(() => eventable(class extends Lamp {}), 'ERR_MEMBER_COLLISION', /^Lamp\.on /);
  expectRefusal(
    () => eventable({}).on('a', new (class extends Lamp {})()),
    'ERR_INVALID_ARG_TYPE',
    /got \[Lamp]/,
  );
  expectRefusal(
    () => eventable({}).on('a', new (class {})()),
    'ERR_INVALID_ARG_TYPE',
    /got \[Object]/,
  );
});

test('a target that does not keep what is defined on it is refused, and left as it was', () => {
  const items = { theme: 'dark' };
  class Store {
    getItem() {}
    removeItem(key) {
      delete items[key];
    }
  }
  // As a browser's storage does, it keeps text, and hides an item that is named like a method.
  const storage = new Proxy(new Store(), {
    defineProperty: (_, key, { value }) => !!(items[key] = String(value)),
  });
  for (const change of [() => eventable(storage), () => intercept(storage, { getItem() {} })])
    expectRefusal(
      change,
      'ERR_TARGET_LOCKED',
      /Store\.\w+: the object does not keep it. Pass its class/,
    );
  expect(items).toEqual({ theme: 'dark' });
});

test('one message names every collision, and the way for a class that is an emitter', () => {
  class Lamp {
    on() {}
    off() {}
  }
  expectRefusal(
    () => eventable(Lamp),
    'ERR_MEMBER_COLLISION',
    /Lamp.on and Lamp.off .*\['on', 'off'].*rename\.$/,
  );
  expectRefusal(
    () => eventable(class Job extends NodeEmitter {}),
    'ERR_MEMBER_COLLISION',
    /Job.emit.*include: \[]/,
  );
});
