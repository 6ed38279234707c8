import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import {
  dispatch,
  emitParallel,
  EmitterEvent,
  onAny,
  pipe,
  transform,
  unify,
} from '@eventable-kit/utils';
import { expectRefusal, logging, native, nextTurn, Renamed } from './support/emitters';

describe('emitParallel', () => {
  test('starts all listeners in a microtask, and gives their results in order', async () => {
    const [source, target, log] = [native(), new Renamed(), []];
    source.on(
      'a',
      async (value) => (log.push('slow'), await nextTurn(), log.push('slow done'), value),
    );
    pipe(
      source.on('a', () => (log.push('quick'), 2)),
      target.listen('a', () => ({ then: (resolve) => resolve(3) })),
    );
    onAny(source, () => 'no result');
    const results = emitParallel(source, 'a', 1);
    source.on('a', () => 'too late');
    expect(log).toEqual([]);
    expect([await results, log]).toEqual([
      [1, 2, 3],
      ['slow', 'quick', 'slow done'],
    ]);
  });

  test('rejects with every failure, once all have settled', async () => {
    let settled = false;
    const emitter = native()
      .on('a', () => nextTurn().then(() => Promise.reject('late')))
      .on('a', () => {
        throw 'sync';
      })
      .on('a', () => Promise.reject('early'))
      .on('a', () =>
        nextTurn()
          .then(nextTurn)
          .then(() => (settled = true)),
      );
    await expect(emitParallel(emitter, 'a')).rejects.toMatchObject({
      name: 'AggregateError',
      code: 'ERR_LISTENERS_FAILED',
      message: expect.stringContaining("3 of 4 listeners of 'a'"),
      errors: ['late', 'sync', 'early'],
    });
    expect(settled).toBe(true);
  });

  test('loses neither an unhandled error nor a failure beside it', async () => {
    const [emitter, error] = [native(), new Error('boom')];
    await expect(emitParallel(emitter, 'error', error)).rejects.toBe(error);
    onAny(emitter, () => Promise.reject('observer'));
    await expect(emitParallel(emitter, 'error', error)).rejects.toMatchObject({
      errors: ['observer', error],
    });
  });

  test('runs a once-listener once when emits overlap', async () => {
    const listener = jest.fn();
    const emitter = native().once('a', listener);
    await Promise.all([emitParallel(emitter, 'a'), emitParallel(emitter, 'a')]);
    expect(listener).toHaveBeenCalledTimes(1);
  });
});

describe('dispatch', () => {
  test('gives listeners the event first, and returns it', () => {
    const [a, b, listener] = [native(), native(), jest.fn()];
    unify(a, b);
    expect(dispatch(a, 'get')).toMatchObject({ defaultPrevented: false, result: undefined });
    b.on('get', (event) => ((event.result = 5), event.preventDefault())).on('get', listener);
    const event = dispatch(a, 'get', 'key');
    expect(event).toBeInstanceOf(EmitterEvent);
    expect(event).toMatchObject({ type: 'get', args: ['key'], result: 5, defaultPrevented: true });
    expect([event.target === a, listener.mock.contexts[0] === a, listener.mock.calls]).toEqual([
      true,
      true,
      [[event, 'key']],
    ]);
  });

  test('bubbles along pipes, through foreign emitters too', () => {
    const chain = [native(), new NodeEmitter(), native()];
    const seen = [];
    chain.forEach((emitter, index) => {
      emitter.on('a', (event) =>
        seen.push([chain.indexOf(event.target), chain.indexOf(event.currentTarget)]),
      );
      pipe(emitter, chain[(index + 1) % 3]);
    });
    dispatch(chain[0], 'a');
    expect(seen).toEqual([
      [0, 0],
      [0, 1],
      [0, 2],
    ]);
  });

  test.each([
    ['stopPropagation', ['child', 'observer']],
    ['stopImmediatePropagation', []],
  ])('%s ends it', (method, expected) => {
    const [child, parent] = [native().on('a', (event) => event[method]()), native()];
    const log = logging({ child, parent });
    onAny(child, () => log.push('observer'));
    pipe(child, parent);
    expect([dispatch(child, 'a').currentTarget === child, log]).toEqual([true, expected]);
  });

  test('follows isolateErrors', () => {
    const emitter = new EventEmitter({ isolateErrors: true })
      .on('error', () => {})
      .on('a', () => JSON.parse(''));
    expect(
      dispatch(
        emitter.on('a', (event) => event.preventDefault()),
        'a',
      ).defaultPrevented,
    ).toBe(true);
  });
});

describe('transform', () => {
  test('passes the value on, and undefined keeps it', () => {
    const [source, foreign, target] = [
      native(),
      new NodeEmitter().on('a', () => 'unseen'),
      native(),
    ];
    expect(transform(source, 'a', 'same')).toBe('same');
    source.on('a', (_event, value, step) => value + step).on('a', () => {});
    onAny(source, () => 'unseen');
    pipe(source, foreign);
    pipe(
      foreign,
      target.on(/a/, (_name, event, value) => [event.args, value]),
    );
    expect(transform(source, 'a', 1, 2)).toEqual([[2], 3]);
    expect(
      transform(
        native().on('a', () => null),
        'a',
        1,
      ),
    ).toBeNull();
  });

  test('a listener that stops the event has the last word', () => {
    const emitter = native()
      .on('a', (event) => (event.stopPropagation(), 'final'))
      .on('a', () => 'later');
    expect(transform(emitter, 'a', 'first')).toBe('final');
  });
});

test('all three refuse a foreign emitter', async () => {
  expectRefusal(
    () => dispatch(new NodeEmitter(), 'a'),
    'ERR_UNSUPPORTED_EMITTER',
    /foreign.*dispatch\(\).*eventable\(\)/,
  );
  expectRefusal(
    () => transform(new EventTarget(), 'a', 1),
    'ERR_UNSUPPORTED_EMITTER',
    /transform\(\)/,
  );
  await expect(emitParallel(new NodeEmitter(), 'a')).rejects.toThrow('emitParallel()');
});
