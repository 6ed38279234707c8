import assert from 'node:assert';
import { eventable } from '@eventable-kit/core';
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
