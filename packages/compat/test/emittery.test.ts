import Ours from '@eventable-kit/compat/emittery';
import Original from 'emittery';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  oneOf,
  value,
} from './support/differential';
import { noop, otherNoop } from '../../core/test/support/listeners';

test('random programs behave as on the original', () => {
  const names = oneOf('a', 'a', 'b', ['a', 'c'], 'error');
  const removals = [
    call('off', names, listener),
    call('offAny', listener),
    call('clearListeners', oneOf('a', ['b', 'c'], undefined)),
  ];
  return expectSameBehaviour(
    () => new Ours(),
    () => new Original(),
    {
      calls: [
        call('on', names, listener),
        call('on', names, listener),
        call('onAny', listener),
        ...removals,
        call('emit emitSerial', name, value),
        call('emit emitSerial', name),
        call('listenerCount', oneOf('a', ['a', 'b'], undefined)),
      ],
      nested: removals,
      behave: (id) => (id === 0 ? Promise.reject(new Error('failed')) : undefined),
      settle: (result) => (typeof result === 'function' ? 'unsubscriber' : result),
    },
  );
});

const take = async (iterator, count) => {
  const results = [];
  while (results.length < count) results.push(await iterator.next());
  return results;
};

test.each([
  (Class) => new Class().on({}, () => {}),
  (Class) => new Class().off('a'),
  (Class) => new Class().onAny(),
  (Class) => new Class().once('a', 1),
  (Class) => new Class().once(null),
  (Class) => new Class().events(),
  (Class) => new Class().emit(true),
  (Class) => new Class().emitSerial(Class.listenerAdded),
  (Class) => new Class().listenerCount(null),
  (Class) => new Class().bindMethods(null),
  (Class) => new Class().bindMethods({ on: 1 }),
  ...['on', [1], ['nope']].map((names) => (Class) => new Class().bindMethods({}, names)),
  (Class) => Class.mixin('events')(1),
  (Class) =>
    Class.mixin('events')(
      class {
        emit() {}
      },
    ),
  (Class) => Object.getOwnPropertyNames(Class.prototype).sort(),
  async (Class) => {
    const [emitter, api] = [new (Class.mixin('events')(class {}))(), {}];
    emitter.bindMethods(api, ['emit']);
    const [waiting, cancelled] = [emitter.once(['a', 'b'], (data) => data > 1), emitter.once('c')];
    cancelled.off();
    for (const data of [1, 2]) await api.emit('b', data);
    return [await waiting, emitter.listenerCount(), emitter.events instanceof Class];
  },
  async (Class) => {
    const emitter = new Class();
    const [some, all] = [emitter.events(['a', 'b']), emitter.anyEvent()];
    const count = emitter.listenerCount('a');
    emitter.emit('a', Promise.resolve(1));
    emitter.emitSerial('c', 2);
    emitter.clearListeners('b');
    return [
      count,
      await take(some, 2),
      await take(all, 2),
      await all.return(Promise.resolve(5)),
      await some.return(),
      await all.next(),
      emitter.listenerCount(),
    ];
  },
  async (Class) => {
    const [emitter, log, controller] = [new Class(), [], new AbortController()];
    for (const meta of [Class.listenerAdded, Class.listenerRemoved])
      emitter.on(meta, (data) => log.push([meta.description, data]));
    emitter.on('a', noop, { signal: controller.signal });
    emitter.onAny(otherNoop, { signal: AbortSignal.abort() });
    emitter.on('b', noop)();
    controller.abort();
    await emitter.emit('a');
    return [log, emitter.listenerCount('a')];
  },
  async (Class) => {
    const logger = jest.fn();
    const emitter = new Class({ debug: { name: 'bus', enabled: true, logger } });
    emitter.on('a', noop)();
    emitter.onAny(noop)();
    await emitter.emitSerial('a', 1);
    emitter.clearListeners();
    return logger.mock.calls.map((args) => args.map(String));
  },
  async (Class) => {
    const log = jest
      .spyOn(console, 'log')
      .mockClear()
      .mockImplementation(() => {});
    const emitter = new Class({ debug: { name: 'bus' } });
    await emitter.emit('quiet');
    Class.isDebugEnabled = true;
    for (const data of [{ a: 1 }, { big: 1n }]) await emitter.emit(Symbol('s'), data);
    Class.isDebugEnabled = false;
    return log.mock.calls.map(([line]) => line.replace(/^\[\d+:\d+:\d+\.\d+/, ''));
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));
