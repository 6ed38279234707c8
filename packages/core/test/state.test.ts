import assert from 'node:assert';
import { eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import { effect, reactive } from '@vue/reactivity';
import { noop } from './support/listeners';

class Base {
  field = 1;
}
const Thing = eventable(class extends Base {});

test('the state is invisible', () => {
  const [quiet, heard] = [new Thing(), new Thing().on('a', () => {}).setMaxListeners(3)];
  expect(JSON.stringify(heard)).toBe('{"field":1}');
  expect(Object.getOwnPropertyNames(heard)).toEqual(['field']);
  expect(Reflect.ownKeys({ ...heard })).toEqual(['field']);
  expect(structuredClone(heard)).toEqual({ field: 1 });
  assert.deepStrictEqual(heard, quiet);
});

test('an object that nobody listens to gets no state', () => {
  const thing = new Thing();
  thing.off('a', () => {}).removeAllListeners();
  const seen = [
    thing.emit('a'),
    thing.listeners('a'),
    thing.listenerCount('a'),
    thing.listenerCount(),
    thing.eventNames(),
    thing.getMaxListeners(),
  ];
  expect(seen).toEqual([false, [], 0, 0, [], 10]);
  expect(Reflect.ownKeys(thing)).toEqual(['field']);
  expect(Reflect.ownKeys(new EventEmitter())).toEqual([]);
});

test('listeners are not inherited', () => {
  const parent = new Thing().on('a', () => {});
  const child = Object.create(parent);
  expect(child.emit('a')).toBe(false);
  child.on('b', () => {}).off('a', parent.listeners('a')[0]);
  expect([parent.eventNames(), child.eventNames()]).toEqual([['a'], ['b']]);
});

test.each([Object.freeze, Object.seal, Object.preventExtensions])(
  'works with %p, before or after listening',
  (lock) => {
    const listener = jest.fn();
    const things = [lock(new Thing()), lock(new Thing().on('b', listener))];
    for (const thing of things) thing.on('a', listener).emit('a');
    expect(listener).toHaveBeenCalledTimes(2);
    expect(lock(new Thing()).emit('a')).toBe(false);
  },
);

const deepProxy = (target) =>
  new Proxy(target, {
    get(object, key) {
      const value = object[key];
      return typeof value === 'object' && value !== null ? deepProxy(value) : value;
    },
  });

describe.each([
  ['a bare Proxy', (target) => new Proxy(target, {})],
  ['a Proxy that wraps what it reads', deepProxy],
  ["Vue's reactive", reactive],
])('%s', (_title, wrap) => {
  test.each([0, 1])('shares listeners with its target, whichever listens first (%i)', (first) => {
    const raw = new Thing();
    const sides = [raw, wrap(raw)];
    const listener = jest.fn();
    sides[first].on('a', listener);
    sides[1 - first].once('a', listener).on(/b/, listener);
    for (const side of sides) side.emit('a');
    expect(listener).toHaveBeenCalledTimes(3);
    expect(listener.mock.contexts[2]).toBe(sides[1]);
    for (const side of sides) expect(side.emit('b')).toBe(true);
    sides[1].off('a', listener);
    expect(raw.listenerCount('a')).toBe(0);
  });
});

test('a Vue effect that emits does not depend on the listeners', () => {
  const thing = reactive(new Thing()).on('a', () => {});
  const run = jest.fn(() => thing.emit('a'));
  effect(run);
  thing.on('a', () => {});
  expect(run).toHaveBeenCalledTimes(1);
});

test('the mixin is a plain object of enumerable methods', () => {
  expect(Object.getPrototypeOf(EventEmitterMixin)).toBe(Object.prototype);
  expect(Reflect.ownKeys(EventEmitterMixin)).toEqual(Object.keys(EventEmitterMixin));
  expect(Object.values(EventEmitterMixin).map((value) => typeof value)).toEqual(
    Array(16).fill('function'),
  );

  function Old() {}
  Object.assign(Old.prototype, EventEmitterMixin);
  const [one, other] = [new Old().on('a', () => {}), new Old()];
  expect([one.emit('a'), other.emit('a')]).toEqual([true, false]);
});

test.each([
  ['a plain object with the mixin', () => Object.assign({}, EventEmitterMixin)],
  [
    'a class whose prototype is frozen',
    () => Object.create(Object.freeze(Object.assign({}, EventEmitterMixin))),
  ],
  ['a subclass of EventEmitter', () => new (class extends EventEmitter {})()],
])('the listeners of %s are found once it is frozen', (_title, create) => {
  expect([Object.freeze(create()).on('a', noop).emit('a'), create().emit('a')]).toEqual([
    true,
    false,
  ]);
});
