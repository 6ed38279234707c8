import Ours from '@eventable-kit/compat/uevents';
import Original from 'uevents';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  oneOf,
  value,
} from './support/differential';
import { noop } from '../../core/test/support/listeners';

test('random programs behave as on the original', () => {
  // The original remembers an emptied event, which changes what `emit` returns for it.
  const create = (EventEmitter) => () =>
    EventEmitter(
      {
        send(...args) {
          this.emit(...args);
        },
      },
      { maxListeners: 0 },
    );
  const anyName = oneOf('a', 'a', 'b', 'error', 'newListener');
  const changes = [
    call('on addListener', anyName, listener),
    call('off removeListener', anyName, listener),
    call('send', oneOf('a', 'b', 'error'), value),
  ];
  return expectSameBehaviour(create(Ours), create(Original), {
    calls: [
      ...changes,
      ...changes,
      call('listeners listenerCount', anyName),
      call('listenerCount'),
      call('off removeAllListeners', name),
    ],
    nested: changes,
  });
});

test.each([
  (EventEmitter) => [
    Object.keys(EventEmitter()),
    new EventEmitter() instanceof EventEmitter,
    EventEmitter.EventEmitter === EventEmitter,
  ],
  (EventEmitter) => Object.getOwnPropertyNames(EventEmitter()).sort(),
  (EventEmitter) => [
    EventEmitter().maxListeners,
    EventEmitter().setMaxListeners(3).maxListeners,
    EventEmitter().emit('a'),
  ],
  (EventEmitter) => EventEmitter().emit('error', new Error('boom')),
  (EventEmitter) => EventEmitter().on('a', 5).on('b', 6).listenerTypes(),
  (EventEmitter) => {
    const [shared, own] = [0, 1].map(() => ({ warn: jest.fn(), trace: jest.fn() }));
    EventEmitter.setLogger(shared);
    for (const emitter of [EventEmitter(), EventEmitter().setLogger(own)])
      emitter.setMaxListeners(1).on('a', noop).on('a', noop).on('a', noop);
    return [shared, own].map(({ warn, trace }) => [warn.mock.calls, trace.mock.calls]);
  },
  (EventEmitter) => {
    const log = [];
    const { on, once, emit, off, listenerCount } = EventEmitter();
    on('removeListener', (removed) => log.push(removed));
    once('a', () => {});
    on('b', () => {}).on('b', () => {});
    emit('a');
    off();
    return [log, listenerCount()];
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));

test('unlike the original, listenerCount counts the names given, and once does not mark the function', () => {
  const heard = jest.fn();
  const emitter = Ours().on('a', heard).once('b', heard).on('b', heard);
  expect(emitter.listenerCount(['b', 'c'])).toEqual([2, 0]);
  emitter.emit('a').emit('a');
  expect(heard).toHaveBeenCalledTimes(2);
});
