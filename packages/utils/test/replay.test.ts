import NodeEmitter, { once } from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import Emittery from '@eventable-kit/compat/emittery';
import {
  allOff,
  dispatch,
  emitParallel,
  hasListeners,
  iterate,
  onAny,
  pipe,
  replay,
  subscribe,
  unify,
  waitFor,
  whileListening,
} from '@eventable-kit/utils';
import { nextTurn } from '../../core/test/support/errors';
import { expectRefusal } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

let app, keeping, listener;
beforeEach(() => {
  [app, listener] = [new EventEmitter(), jest.fn()];
  keeping = replay(app, ['ready', 1]);
});
const calls = async () => (await nextTurn(), listener.mock.calls);

test('a late listener gets the last arguments once, in a microtask', async () => {
  app.on('ready', () => {}).emit('ready', 1);
  app.emit('ready', 2, 3);
  app.emit('other', 4);
  app.on(['ready', 'other', '1'], listener);
  expect(listener).not.toHaveBeenCalled();
  await Promise.resolve();
  expect([listener.mock.calls, listener.mock.contexts[0] === app]).toEqual([[[2, 3]], true]);
  expect(await calls()).toHaveLength(1);
});

test('it serves every way to listen by name, and no RegExp, onAny or pipe', async () => {
  app.emit('ready', 80);
  app.on(/ready/, listener);
  onAny(app, listener);
  pipe(app, new EventEmitter().on('ready', listener));
  const results = await Promise.all([
    new Promise((resolve) => app.once('ready', (...args) => resolve(args))),
    new Promise((resolve) => subscribe(app, 'ready', (...args) => resolve(args))),
    waitFor(app, 'ready'),
    once(app, 'ready'),
    iterate(app, 'ready')
      .next()
      .then(({ value }) => value),
  ]);
  expect([results, await calls(), app.listenerCount('ready')]).toEqual([
    Array(5).fill([80]),
    [],
    2,
  ]);
});

test.each([
  ['it is removed', () => app.off('ready', listener), []],
  ['its event is cleared', () => allOff(app, 'ready'), []],
  ['all are cleared', () => allOff(app), []],
  ['the replay is closed', () => keeping.close(), []],
  ['the event comes again', () => app.emit('ready', 2), [[2]]],
  ['it is removed and added again', () => app.off('ready', listener).on('ready', listener), [[1]]],
  ['it is added twice', () => app.on('ready', listener), [[1], [1]]],
  ['one of two is removed', () => app.on('ready', listener).off('ready', listener), [[1]]],
  ['another is removed', () => app.on('ready', noop).off('ready', noop), [[1]]],
])('when %s first', async (_title, change, expected) => {
  app.emit('ready', 1);
  app.on('ready', listener);
  change();
  expect(await calls()).toEqual(expected);
});

test.each([
  ['emitAsync', () => app.emitAsync('ready', 1)],
  ['emitParallel', () => emitParallel(app, 'ready', 1)],
  ['dispatch', () => dispatch(app, 'ready', 1)],
  ['an emit with one pipe', () => (pipe(app, new EventEmitter()), app.emit('ready', 1))],
  [
    'a pipe from a foreign emitter',
    (source = new NodeEmitter()) => (pipe(source, app), source.emit('ready', 1)),
  ],
  [
    'a unified emitter',
    (twin = new EventEmitter()) => (
      replay(twin, ['a', 'b', 'c']),
      unify(twin, app),
      twin.emit('ready', 1)
    ),
  ],
])('it keeps what comes by %s', async (_title, emit) => {
  await emit();
  expect((await waitFor(app, 'ready')).at(-1)).toBe(1);
  keeping.close();
  app.on('ready', listener);
  expect(await calls()).toEqual([]);
});

test('a listener that is added during the emit is late, even if the emit fails', async () => {
  app.once('ready', () => app.on('ready', listener) && JSON.parse(''));
  expect(() => app.emit('ready', 1)).toThrow(SyntaxError);
  expect(await calls()).toEqual([[1]]);
});

test('two replays of one event give one call, until both are closed', async () => {
  const controller = new AbortController();
  replay(app, 'ready', { signal: controller.signal });
  app.emit('ready', 1);
  app.on('ready', listener);
  keeping.close();
  expect(await calls()).toEqual([[1]]);
  controller.abort();
  app.on('ready', listener);
  expect(await calls()).toEqual([[1]]);
});

test("it is no listener, and a replay follows the emitter's options", async () => {
  const start = jest.fn();
  whileListening(app, 'ready', start);
  expect([app.emit('ready'), hasListeners(app), start.mock.calls]).toEqual([false, false, []]);

  const isolated = new EventEmitter({ isolateErrors: true }).on('error', listener);
  replay(isolated, 'ready');
  isolated.emit('ready');
  isolated.on('ready', () => JSON.parse(''));
  expect(await calls()).toEqual([[expect.any(SyntaxError), 'ready']]);
});

test('bad input is refused', () => {
  for (const foreign of [new NodeEmitter(), new EventTarget(), new Emittery()])
    expectRefusal(() => replay(foreign, 'a'), 'ERR_UNSUPPORTED_EMITTER', /pipe\(\)/);
  expectRefusal(() => replay(app, /a/), 'ERR_INVALID_ARG_TYPE', /names/);
  expectRefusal(() => replay(app, 'a', { signl: 1 }), 'ERR_UNKNOWN_NAME', /signl/);
});

test.each([
  ['first', (other) => unify(app, other)],
  ['second', (other) => unify(other, app)],
])(
  'it lasts through unify, as the %s, with an emitter that has only pipes',
  async (_title, join) => {
    const other = new EventEmitter();
    pipe(other, new EventEmitter());
    app.emit('ready', 1);
    join(other);
    other.on('ready', listener);
    expect(await calls()).toEqual([[1]]);
  },
);

test('a listener that is added three times and removed once has two replays', async () => {
  app.emit('ready', 1);
  app.on('ready', listener).on('ready', listener).on('ready', listener).off('ready', listener);
  expect(await calls()).toEqual([[1], [1]]);
});
