// One caller gets the first failure, and each other one is a warning.
import { eventable, EventEmitter } from '@eventable-kit/core';
import { allOff, pipe, subscribe, whileListening } from '@eventable-kit/utils';
import { collectWarnings, native, nextTurn, throwing, thrownBy } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

const refuseRemovals = (bus) =>
  bus.on('removeListener', (name) => throwing(name === 'a' ? 'first' : 'second')());
const failToStop = (bus, first, second) => {
  whileListening(bus, first, () => throwing('first'));
  whileListening(bus, second, () => throwing('second'));
};

test.each([
  ['closing a subscription', (bus) => subscribe(refuseRemovals(bus), ['a', 'b'], noop).close],
  [
    'allOff by context',
    (bus) => {
      refuseRemovals(bus).on(['a', 'b'], noop, { context: 1 });
      return () => allOff(bus, { context: 1 });
    },
  ],
  [
    'two sources that fail to start',
    (bus) => {
      for (const failure of ['first', 'second']) whileListening(bus, 'a', throwing(failure));
      return () => bus.on('a', noop);
    },
  ],
  [
    'two sources that fail to stop',
    (bus) => {
      failToStop(bus.on(['a', 'b'], noop), 'a', 'b');
      return () => bus.removeAllListeners();
    },
  ],
  [
    'two subscriptions that removeAllListeners ends',
    (bus) => {
      const failures = ['first', 'second'];
      bus.removeListener = () => throwing(failures.shift())();
      for (const name of ['a', 'b']) subscribe(bus, name, noop);
      return () => bus.removeAllListeners();
    },
  ],
  ...[
    ['on', (bus) => bus.on('b', noop)],
    ['on with a list', (bus) => bus.on(['c', 'b'], noop)],
    ['subscribe', (bus) => subscribe(bus, ['c', 'b'], noop)],
  ].map(([title, add]) => [
    `taking back ${title}`,
    (bus) => {
      whileListening(bus, 'b', throwing('first'));
      bus.on('removeListener', (name) => name === 'b' && throwing('second')());
      return () => add(bus);
    },
  ]),
])('in %s', (_title, prepare) => {
  const logger = { warn: jest.fn() };
  expect(thrownBy(prepare(new EventEmitter({ logger })))).toBe('first');
  expect(logger.warn.mock.calls).toMatchObject([
    [{ name: 'FurtherFailureWarning', cause: 'second' }],
  ]);
});

test('in the calls that share a promise', async () => {
  const [warnings, cached, failures] = [collectWarnings(), Promise.resolve(), ['first', 'second']];
  const job = eventable({ run: () => cached }, { observe: 'run' });
  job.on('after:run', () => throwing(failures.shift())());
  await expect(Promise.all([job.run(), job.run()])).rejects.toBe('first');
  expect(warnings.map(({ cause }) => cause)).toEqual(['second']);
});

describe('a failure under another name', () => {
  const pipeBothWays = (options, listener) => {
    const [a, b] = [new EventEmitter(options), new EventEmitter(options)];
    pipe(a.on('peer:error', listener), b, { prefix: 'peer:' });
    pipe(b.on('peer:error', listener), a, { prefix: 'peer:' });
    return a;
  };

  test('is captured once', async () => {
    const then = jest.fn((_, reject) => then.mock.calls.length < 20 && reject(new Error('again')));
    const listener = jest.fn(() => ({ then }));
    pipeBothWays({ captureRejections: true }, listener).emit('error', new Error('first'));
    await nextTurn();
    expect([listener.mock.calls.length, then.mock.calls.length]).toEqual([2, 1]);
  });

  test("ends with the listener's error, under isolateErrors", () => {
    const listener = () => throwing(new Error('again'))();
    const aliased = new EventEmitter({ isolateErrors: true }).on('failed', listener);
    pipe(aliased, aliased, { rename: { error: 'failed' } });
    for (const emitter of [aliased, pipeBothWays({ isolateErrors: true }, listener)]) {
      expect(() => emitter.emit('error', new Error('first'))).toThrow('again');
    }
  });

  test("is still reported to a parent whose listener fails on a child's error", () => {
    const [child, onError] = [native(), jest.fn()];
    const parent = new EventEmitter({ isolateErrors: true }).on('error', onError);
    pipe(child, parent.on('child:error', throwing('own')), { prefix: 'child:' });
    child.emit('error', new Error('first'));
    expect(onError.mock.calls).toEqual([['own', 'child:error']]);
  });
});
