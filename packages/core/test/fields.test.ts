import assert from 'node:assert';
import { eventable } from '@eventable-kit/core';
import { reactive, toRaw } from '@vue/reactivity';
import { klona } from 'klona/full';
import { autorun, makeAutoObservable, runInAction } from 'mobx';
import NodeEmitter from 'node:events';
import { expectRefusal } from './support/errors';

const record = (emitter) => {
  const log = [];
  emitter.on(/:/, (...event) => log.push(event));
  return log;
};

describe('an observed field', () => {
  test('emits its changes once, and looks as it did', () => {
    const model = eventable({ count: NaN, tags: [], other: 1 }, { observe: ['count', 'tags'] });
    const log = record(eventable(model, { observe: 'count' }));
    for (const count of [NaN, 1, 1]) model.count = count;
    model.tags.push('a');
    expect(log).toEqual([['change:count', 1, NaN]]);
    const plain = { count: 1, tags: ['a'], other: 1 };
    for (const copy of [model, { ...model }]) assert.deepStrictEqual(copy, plain);
    expect([JSON.stringify(model), structuredClone(model)]).toEqual([JSON.stringify(plain), plain]);
  });

  test.each([(Class) => Class, eventable])(
    "is each instance's own, from the constructor",
    (prepare) => {
      const User = prepare(
        class {
          name = '';
          constructor() {
            eventable(this, { observe: 'name' });
          }
        },
      );
      const [one, other] = [new User(), new User()];
      const logs = [record(one), record(other)];
      one.name = 'one';
      expect([logs, other.name]).toEqual([[[['change:name', 'one', '']], []], '']);
    },
  );

  test.each([
    ['klona', klona],
    [
      'getOwnPropertyNames',
      (user) => {
        const copy = {};
        for (const name of Object.getOwnPropertyNames(user))
          Object.defineProperty(copy, name, Object.getOwnPropertyDescriptor(user, name));
        return copy;
      },
    ],
    ['descriptors', (user) => Object.defineProperties({}, Object.getOwnPropertyDescriptors(user))],
  ])('has a value of its own in a copy by %s', (_title, copyOf) => {
    const user = eventable({ name: 'a' }, { observe: 'name' });
    const copy = copyOf(user);
    user.name = 'b';
    expect(copy.name).toBe('a');
    copy.name = 'c';
    expect([user.name, copy.name]).toEqual(['b', 'c']);
  });

  test.each([
    ['nothing', () => undefined],
    ['a default', () => 'default'],
    ['an error', (key) => assert.fail(key)],
  ])('is read through a Proxy that gives %s for a key that it does not know', (_title, other) => {
    const user = eventable({ name: 'a' }, { observe: 'name' });
    const isKnown = (key) => typeof key === 'symbol' || key === 'name' || key === 'emit';
    const view = new Proxy(user, {
      get: (target, key, receiver) =>
        isKnown(key) ? Reflect.get(target, key, receiver) : other(key),
    });
    const log = record(user);
    view.name += 'b';
    expect([view.name, Object.create(view).name]).toEqual(['ab', 'ab']);
    expect(log).toEqual([['change:name', 'ab', 'a']]);
  });

  test('can be set on a copy that took no symbols', () => {
    const user = eventable({ name: 'a' }, { observe: 'name' });
    const copy = Object.defineProperty({}, 'name', Object.getOwnPropertyDescriptor(user, 'name'));
    copy.name = 'c';
    expect([user.name, copy.name]).toEqual(['a', 'c']);
  });

  test("stays current, and reactive, under MobX's makeAutoObservable", () => {
    class Counter {
      count = 0;
      constructor() {
        makeAutoObservable(eventable(this, { observe: 'count' }));
      }
    }
    const [counter, seen] = [new Counter(), []];
    const log = record(counter);
    const stop = autorun(() => seen.push(counter.count));
    runInAction(() => counter.count++);
    stop();
    expect([counter.count, seen, log]).toEqual([1, [0, 1], [['change:count', 1, 0]]]);
  });

  test('emits its plain values behind Vue', () => {
    const model = reactive(eventable({ tags: [] }, { observe: 'tags' }));
    const [log, tags] = [record(model), ['jazz']];
    model.tags = tags;
    expect([log[0][1] === tags, toRaw(model).tags === tags]).toEqual([true, true]);
  });

  test('is stopped by Object.freeze, and not by Object.seal', () => {
    const create = () => eventable({ count: 0 }, { observe: 'count' });
    expect(() => Object.freeze(create()).count++).toThrow(/count.*frozen/);
    expect(++Object.seal(create()).count).toBe(1);
  });

  test('works on a foreign emitter that takes no new properties', () => {
    const emitter = Object.preventExtensions(Object.assign(new NodeEmitter(), { count: 0 }));
    const listener = jest.fn();
    eventable(emitter, { include: [], observe: 'count' }).on('change:count', listener).count++;
    Object.create(emitter).count = 5;
    expect([emitter.count, listener.mock.calls]).toEqual([1, [[1, 0]]]);
  });

  test('is not written to by an heir of the object', () => {
    const defaults = eventable({ count: 0 }, { observe: 'count' });
    const heir = Object.assign(Object.create(defaults), { count: 1 });
    expect([defaults.count, { ...heir }]).toEqual([0, { count: 1 }]);
  });

  test('is refused on a class, with the two ways, and where it is locked or inherited', () => {
    class Model {
      count = 0;
    }
    Model.prototype.shared = 0;
    const ways = /@Observed or eventable\(this\)/;
    expectRefusal(() => eventable(Model, { observe: 'count' }), 'ERR_UNKNOWN_NAME', ways);
    for (const target of [Model, new Model(), Object.freeze({ shared: 0 })])
      expectRefusal(() => eventable(target, { observe: 'shared' }), 'ERR_MEMBER_COLLISION', ways);
    const list = [];
    expectRefusal(
      () => eventable(list, { observe: 'length' }),
      'ERR_TARGET_LOCKED',
      /Array.length/,
    );
    expect(Reflect.ownKeys(list)).toEqual(['length']);
  });
});

describe('static: true', () => {
  test('makes a class itself the emitter, with its own members observed and hooked', () => {
    class Registry {
      static size = 0;
      static add(step) {
        return (this.size += step);
      }
    }
    const methods = {
      add(step) {
        return this.super(step * 2);
      },
    };
    const log = record(eventable(Registry, { static: true, observe: ['add', 'size'], methods }));
    Registry.add(1);
    expect(log).toEqual([
      ['before:add', 1],
      ['change:size', 2, 0],
      ['after:add', 2, 1],
    ]);
    expect(['on' in new Registry(), class extends Registry {}.emit('before:add')]).toEqual([
      false,
      false,
    ]);
  });

  test('is named by the refusal of a member of the function, and needs a function', () => {
    const request = Object.assign(function () {}, { get() {} });
    expectRefusal(
      () => eventable(request, { observe: 'get' }),
      'ERR_UNKNOWN_NAME',
      /static option/,
    );
    expectRefusal(() => eventable({}, { static: true }), 'ERR_INVALID_ARG_TYPE', /a class/);
  });
});
