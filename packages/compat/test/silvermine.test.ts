import { EventEmitterMixin } from '@eventable-kit/compat/silvermine';
import { nextTurn } from '../../core/test/support/errors';

let emitter, log;
const [first, second] = ['first', 'second'].map(
  (label) =>
    function (...args) {
      log.push([label, this, ...args].join(' ').trim());
    },
);
const heard = async (...emitted) => (
  emitted.forEach((names) => emitter.emit(names)),
  await nextTurn(),
  log.splice(0)
);

beforeEach(() => {
  emitter = Object.create(EventEmitterMixin);
  log = [];
});

test('it is four chaining methods, and listeners run later with their context', async () => {
  expect(Object.keys(EventEmitterMixin).sort()).toEqual(['emit', 'off', 'on', 'once']);
  expect(emitter.on(['a', 'b'], first, 'x').once('b', second).off('c').emit(['a', 'b'], 1)).toBe(
    emitter,
  );
  expect(log).toEqual([]);
  expect(await heard()).toEqual(['first x 1', 'first x 1', 'second  1']);
});

test('each listener has a microtask of its own, queued at the emit', async () => {
  emitter.on('a', first).on('a', second).emit('a').off();
  await Promise.resolve();
  expect(log).toEqual(['first', 'second']);
});

test('on keeps one registration for each pair, moves it last, and ends a once', async () => {
  emitter.once('a', first).on('a', first, 'x').on('a', second).on('a', first);
  expect(await heard('a', 'a')).toEqual([
    'first x',
    'second',
    'first',
    'first x',
    'second',
    'first',
  ]);
});

test('once adds nothing to a registered pair, runs once, and not if removed before its turn', async () => {
  emitter.on('a', first).once('a', first).once('a', second, 'x').once('a', second, 'x');
  expect(await heard('a', 'a')).toEqual(['first', 'second x', 'first']);
  emitter.once('b', first).emit('b').off('b', first);
  expect(await heard()).toEqual([]);
});

test.each([
  [[], []],
  [[null], []],
  [[''], []],
  [['a'], ['first']],
  [[['a', 'b'], first], ['second']],
  [
    ['a', first, 'x'],
    ['first', 'second', 'first'],
  ],
])('off(%j) removes just that', async (args, expected) => {
  emitter
    .on('a', first, 'x')
    .on(['a', 'b'], first)
    .on('a', second)
    .off(...args);
  expect(await heard(['a', 'b'])).toEqual(expected);
});

test.each([
  () => emitter.on(1, first),
  () => emitter.on(['a', 1], first),
  () => emitter.on('a', 'f'),
  () => emitter.once(['a'], first),
  () => emitter.once('a'),
  () => emitter.emit(Symbol()),
])('bad input %# throws and adds nothing', async (use) => {
  expect(use).toThrow(TypeError);
  expect(await heard('a')).toEqual([]);
});

test('a listener with a listener or a once property is an ordinary one', async () => {
  const marked = Object.assign(() => log.push('marked'), { listener: first, once: true });
  emitter.on('a', marked).off('a', first);
  expect(await heard('a', 'a')).toEqual(['marked', 'marked']);
});
