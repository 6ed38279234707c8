import NodeEmitter from 'node:events';
import { eventable, withEvents } from '@eventable-kit/core';
import * as lite from '@eventable-kit/core/lite';
import { On } from '@eventable-kit/decorators';
import { subscribe } from '@eventable-kit/utils';
import { LRUCache } from 'lru-cache';
import { expectRefusal, thrownBy } from './support/errors';
import { describeTiers } from './support/tiers';
import { noop } from './support/listeners';

/** The keys and values of a class and of its prototype, in a form that Jest compares without running getters. */
const membersOf = (Class) =>
  [Class, Class.prototype].flatMap((holder) =>
    Reflect.ownKeys(holder)
      .filter((key) => key !== 'prototype')
      .map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)]),
  );

describe.each([
  ['the main entry', withEvents],
  ['the lite entry', lite.withEvents],
])('in %s', (_title, extend) => {
  test.each([
    [Set, [['a']], (set) => set.has('a')],
    [Array, ['a', 'b'], (list) => Array.isArray(list) && list.map(String).length === 2],
    [Error, ['boom'], ({ message }) => message === 'boom'],
    [Date, [5], (date) => date.getTime() === 5],
    [URL, ['https://example.com/'], ({ host }) => host === 'example.com'],
    [EventTarget, [], (target) => target.dispatchEvent(new Event('a'))],
    [LRUCache, [{ max: 1 }], (cache) => cache.set('a', 1).get('a') === 1],
  ])('a subclass of %p has events, and the base is as it was', (Base, args, works) => {
    const [before, listener] = [membersOf(Base), jest.fn()];
    class Sub extends extend(Base) {}
    const instance = new Sub(...args).on('a', listener);
    expect([instance.emit('a', 1), works(instance), instance instanceof Base]).toEqual([
      true,
      true,
      true,
    ]);
    expect([listener.mock.calls, membersOf(Base)]).toEqual([[[1]], before]);
  });

  test('it keeps statics, private fields and new.target, and extends a frozen or an ES5 class', () => {
    class Device {
      static create() {
        return new this();
      }
      #isDevice = true;
      constructor() {
        this.kind = new.target;
      }
      isDevice() {
        return this.#isDevice;
      }
    }
    Object.freeze(Object.freeze(Device).prototype);
    class Deck extends extend(Device, { maxListeners: 3 }) {}
    function Old(size) {
      this.size = size;
    }
    const deck = Deck.create();
    expect([deck.kind, deck.isDevice(), deck.getMaxListeners()]).toEqual([Deck, true, 3]);
    expect(new (extend(Old))(2).on('a', noop).size).toBe(2);
  });

  test('its name shows in a stack trace and in a message', () => {
    class Lamp {
      constructor() {
        throw new Error('broken');
      }
      on() {}
    }
    expectRefusal(() => extend(Lamp), 'ERR_MEMBER_COLLISION', /^LampWithEvents.on already exists/);
    const Class = extend(Lamp, { rename: { on: 'listen' } });
    expect(thrownBy(() => new Class()).stack).toMatch(/new LampWithEvents/);
  });

  test.each([[{}], [() => {}], [undefined], [function* () {}], [Map.bind(null)], [new Map()]])(
    '%p is no class',
    (value) => expectRefusal(() => extend(value), 'ERR_INVALID_ARG_TYPE', /call eventable\(\)/),
  );

  test('static is refused, and bad options are as for eventable', () => {
    expectRefusal(() => extend(Map, { static: true }), 'ERR_UNKNOWN_NAME', /eventable\(Class/);
    expectRefusal(() => extend(Map, { obsreve: 'set' }), 'ERR_UNKNOWN_NAME', /'obsreve'/);
    expectRefusal(() => extend(Map, null), 'ERR_INVALID_ARG_TYPE', /options/);
  });
});

test('the lite entry refuses to observe', () => {
  expectRefusal(() => lite.withEvents(Map, { observe: 'set' }), 'ERR_UNKNOWN_NAME', /lite/);
});

describeTiers('a subclass', () => {
  test('is observed and hooked, also in its statics, and its base is not', () => {
    const [before, log] = [membersOf(Map), []];
    class Scores extends withEvents(Map, {
      observe: 'set',
      include: ['on', 'emit', '@listenerCount'],
      methods: {
        get(key) {
          return this.super(key) ?? 0;
        },
      },
      classMethods: {
        empty() {
          return new this.self();
        },
      },
    }) {
      @On('after:set') count() {
        log.push(this.size);
      }
    }
    expect([new Scores([['a', 1]]).set('b', 2).get('c'), log]).toEqual([0, [1, 2]]);
    expect([Scores.empty() instanceof Scores, membersOf(Map)]).toEqual([true, before]);
  });

  test('of an eventable class has one set of listeners', () => {
    const Base = eventable(class extends Map {}, { observe: 'set', rename: { emit: 'fire' } });
    const [scores, listener] = [new (withEvents(Base, { observe: ['set', 'clear'] }))(), jest.fn()];
    scores
      .on(/^after/, (name) => listener(name))
      .set('a', 1)
      .clear();
    expect(listener.mock.calls).toEqual([['after:set'], ['after:clear']]);
  });

  test("of another library's emitter takes include: []", () => {
    expectRefusal(() => withEvents(NodeEmitter), 'ERR_MEMBER_COLLISION', /include: \[]/);
    const Class = withEvents(NodeEmitter, { include: [], observe: 'getMaxListeners' });
    const [emitter, listener] = [new Class(), jest.fn()];
    subscribe(emitter, 'after:getMaxListeners', listener);
    emitter.getMaxListeners();
    expect(listener.mock.calls).toEqual([[10]]);
  });
});
