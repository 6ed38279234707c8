import { EventEmitter as Native } from '@eventable-kit/core';
import Ours from '@eventable-kit/compat/events';
import Original from 'events/';
import fc from 'fast-check';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  oneOf,
  value,
} from './support/differential';

test('random programs behave as on the original', () => {
  const anyName = oneOf('a', 'a', 'b', 'newListener', 'removeListener');
  const changes = [
    call(
      'on addListener once prependListener prependOnceListener off removeListener',
      anyName,
      listener,
      oneOf(undefined, true),
    ),
    call('emit', name, value),
  ];
  return expectSameBehaviour(
    () => new Ours().setMaxListeners(0),
    () => new Original().setMaxListeners(0),
    {
      calls: [
        ...changes,
        ...changes,
        call('listeners rawListeners listenerCount', anyName),
        call('eventNames getMaxListeners'),
        fc.constant({
          method: (emitter) => [{ ...emitter._events }, emitter._eventsCount],
          args: [],
        }),
        call('removeAllListeners', oneOf('c')),
      ],
      nested: changes,
    },
  );
});

test.each([
  (Class) => new Class({ anything: 1 }).on('a', null),
  (Class) => new Class().once('a', 'f'),
  (Class) => new Class().prependListener('a'),
  (Class) => new Class().prependOnceListener('a', 1),
  (Class) => new Class().off('a', {}),
  (Class) => new Class().setMaxListeners('many'),
  (Class) => (Class.defaultMaxListeners = -1),
  (Class) => (
    (Class.defaultMaxListeners = 10),
    [Class.defaultMaxListeners, Class.EventEmitter === Class]
  ),
  (Class) => new Class().emit('error', new Error('boom')),
  (Class) =>
    Class.listenerCount(
      new Class().on('a', () => {}),
      'a',
    ),
  (Class) =>
    Object.assign({}, Class.prototype)
      .on('a', () => {})
      .emit('a'),
  (Class) => Class.once({}, 'a'),
  ...['a', 'error'].flatMap((awaited) =>
    ['a', 'error'].map((emitted) => async (Class) => {
      const emitter = new Class().on('error', () => {});
      const waiting = Class.once(emitter, awaited).catch((error) => `rejected ${error}`);
      emitter.emit(emitted, 1, 2);
      return [
        await Promise.race([waiting, new Promise((resolve) => setImmediate(resolve))]),
        emitter.listenerCount('a'),
        emitter.listenerCount('error'),
      ];
    }),
  ),
  async (Class) => {
    const target = new EventTarget();
    const waiting = Class.once(target, 'a');
    target.dispatchEvent(new Event('a'));
    return (await waiting)[0].type;
  },
  (Class) => {
    const warn = jest
      .spyOn(console, 'warn')
      .mockClear()
      .mockImplementation(() => {});
    new Class().setMaxListeners(1).on('a', warn).on('a', warn);
    return warn.mock.calls.map(([warning]) => [warning.name, warning.count]);
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));

test('it is a native EventEmitter', () => {
  expect(new Ours()).toBeInstanceOf(Native);
});
