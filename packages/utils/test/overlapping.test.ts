// Emits that overlap, and a `unify` in the middle of one.
import NodeEmitter from 'node:events';
import { eventable } from '@eventable-kit/core';
import { dispatch, emitParallel, onAny, pipe, replay, unify, waitFor } from '@eventable-kit/utils';
import { native, nextTurn } from './support/emitters';

const emitAsync = (emitter, name) => emitter.emitAsync(name);

describe.each([
  ['emitAsync', emitAsync],
  ['emitParallel', emitParallel],
])('two calls of %s', (_title, emit) => {
  test.each([
    ['a once-listener', (emitter) => emitter.once('a', () => 'once'), ['once']],
    ['a once-listener of a RegExp', (emitter) => emitter.once(/a/, () => 'once'), ['once']],
    [
      'a piped once-listener',
      (emitter) =>
        pipe(
          emitter,
          native().once('a', () => 'once'),
        ),
      ['once'],
    ],
    ['a wait', (emitter) => void waitFor(emitter, 'a'), [undefined]],
  ])('have no result for %s that the other ran', async (_kind, listen, results) => {
    const emitter = native().on('a', () => 'first');
    listen(emitter);
    const both = await Promise.all([emit(emitter, 'a'), emit(emitter, 'a')]);
    expect(both).toStrictEqual([['first', ...results], ['first']]);
  });
});

test("two calls of emitAsync on Node's emitter have one result for a once-listener", async () => {
  const emitter = eventable(new NodeEmitter(), { include: 'emitAsync' });
  emitter.on('a', () => 'first').once('a', () => 'once');
  expect(await Promise.all([emitter.emitAsync('a'), emitter.emitAsync('a')])).toStrictEqual([
    ['first', 'once'],
    ['first'],
  ]);
});

describe.each([
  ['emit', (emitter, name) => emitter.emit(name, 1)],
  ['emitAsync', emitAsync],
  ['emitParallel', emitParallel],
  ['dispatch', dispatch],
])('a unify during %s', (_title, emit) => {
  test.each(['a', 'error'])('of %p has each listener on the way called once', async (name) => {
    const [a, b, c, log] = [native(), native(), native(), []];
    const both = () => log.push('both');
    pipe(a, b);
    pipe(b, c);
    a.on(name, () => (log.push('a'), unify(a, b))).on(name, both);
    b.on(name, () => log.push('b')).on(name, both);
    c.on(name, () => log.push('c'));
    onAny(a, () => log.push('any of a'));
    onAny(b, () => log.push('any of b'));
    await emit(a, name);
    expect(log).toEqual(['a', 'both', 'any of a', 'b', 'both', 'any of b', 'c']);
  });

  test('with one pipe and nothing else does too', async () => {
    const [a, b, log] = [native(), native(), []];
    pipe(a, b);
    a.on('a', () => (log.push('a'), unify(a, b)));
    b.on(/a/, () => log.push('b'));
    await emit(a, 'a');
    expect(log).toEqual(['a', 'b']);
  });

  test('of two targets does too', async () => {
    const [source, first, second, log] = [native(), native(), native(), []];
    pipe(
      source,
      first.on('a', () => (log.push('first'), unify(second, first))),
    );
    pipe(
      source,
      second.on('a', () => log.push('second')),
    );
    await emit(source, 'a');
    expect(log).toEqual(['first', 'second']);
  });
});

test('a listener that has had a replay of an emit does not get it again after a unify', async () => {
  const [a, b, late] = [native(), native(), jest.fn()];
  replay(a, 'a');
  pipe(a, b);
  a.on('a', () => (a.on('a', late), unify(a, b), nextTurn()));
  await a.emitAsync('a');
  expect(late).toHaveBeenCalledTimes(1);
});
