// Nothing that walks, clones, freezes or proxies an object can reach its state.
import { inspect } from 'node:util';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { onAny, pipe } from '@eventable-kit/utils';
import NodeEmitter from 'node:events';
import { autorun, makeAutoObservable } from 'mobx';
import { proxy, subscribe } from 'valtio/vanilla';
import { noop } from './support/listeners';

/** Every object that own properties lead to, symbols and hidden ones included. */
function reachable(root, found = new Set()) {
  if (Object(root) !== root || found.has(root)) return found;
  found.add(root);
  if (typeof root === 'object')
    for (const key of Reflect.ownKeys(root)) reachable(root[key], found);
  return found;
}

function deepClone(value) {
  if (typeof value !== 'object' || value === null) return value;
  const clone = Object.create(Object.getPrototypeOf(value));
  for (const key of Reflect.ownKeys(value)) clone[key] = deepClone(value[key]);
  return clone;
}

const Thing = eventable(class {});

test('a walk finds no listener, and sees no change', () => {
  const secret = () => {};
  const thing = new Thing().on('a', secret).on('a', secret);
  const look = () => inspect(thing, { showHidden: true, depth: null });
  const before = look();
  thing.on('b', secret).emit('a');
  expect([reachable(thing).has(secret), look()]).toEqual([false, before]);
});

test.each([
  ['an instance', () => new Thing()],
  ['a plain object', () => eventable({})],
])('%s works after a deep freeze, which leaves its logger alone', (_title, create) => {
  const [listener, logger] = [jest.fn(), { warn() {} }];
  const thing = eventable(create(), { logger }).on('a', listener).on('a', listener);
  reachable(thing).forEach(Object.freeze);
  for (let turn = 0; turn < 300; turn++) thing.emit('a');
  thing.off('a', listener).once('b', listener).emit('b');
  expect([listener.mock.calls.length, Object.isFrozen(logger)]).toEqual([601, false]);
});

test('a piped foreign emitter shows nothing of its pipes', () => {
  const [source, target] = [new NodeEmitter(), new EventEmitter()];
  pipe(source, target);
  expect(reachable(source).has(target)).toBe(false);
});

test('a foreign emitter that is frozen while piped can be piped again', () => {
  const [source, listener] = [new NodeEmitter(), jest.fn()];
  const first = pipe(source, new EventEmitter());
  Object.freeze(source);
  first.close();
  pipe(source, new EventEmitter().on('a', listener));
  source.emit('a');
  expect(listener).toHaveBeenCalledTimes(1);
});

test('a deep clone starts with no listeners', () => {
  const thing = new Thing().on('a', noop);
  const clone = deepClone(thing);
  expect([clone.emit('a'), clone.on('b', noop).eventNames(), thing.eventNames()]).toEqual([
    false,
    ['b'],
    ['a'],
  ]);
});

test('a sealed object works behind a Proxy that wraps what it reads', () => {
  const get = (object, key) =>
    typeof object[key] === 'object' ? new Proxy(object[key], {}) : object[key];
  expect(new Proxy(Object.seal(new Thing().on('a', noop)), { get }).emit('a')).toBe(true);
});

describe.each([{}, { autoBind: true }])("under MobX's makeAutoObservable with %j", (options) => {
  const define = () =>
    eventable(
      class {
        count = 0;
        constructor(listener) {
          if (listener) this.listen('a', listener);
          makeAutoObservable(this, {}, options);
        }
      },
      { rename: { on: 'listen' } },
    );

  test('a constructor may listen first, for some instances and not others', () => {
    const [Store, listener] = [define(), jest.fn()];
    const stores = [new Store(listener), new Store().listen('a', listener), new Store(listener)];
    for (const store of stores) store.once('a', listener).emit('a');
    expect(listener).toHaveBeenCalledTimes(6);
  });

  test('nothing shows in a spread, and a reaction does not depend on the listeners', () => {
    const store = new (define())().listen('a', noop);
    const run = jest.fn(() => store.emit('a'));
    const stop = autorun(run);
    store.listen('a', noop);
    stop();
    expect([Reflect.ownKeys({ ...store }), run.mock.calls.length]).toEqual([['count'], 1]);
  });
});

test.each(['before', 'after'])('Valtio sees no change, with listeners added %s it', (when) => {
  const [raw, listener, changed] = [new Thing(), jest.fn(), jest.fn()];
  if (when === 'before') raw.on('a', listener);
  const state = proxy(raw);
  subscribe(state, changed, true);
  if (when === 'after') state.on('a', listener);
  onAny(state.on('a', listener), listener);
  state.emit('a');
  raw.emit('a');
  expect([listener.mock.calls.length, changed.mock.calls.length]).toEqual([6, 0]);
});
