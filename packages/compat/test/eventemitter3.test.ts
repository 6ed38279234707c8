import { inherits } from 'node:util';
import Ours from '@eventable-kit/compat/eventemitter3';
import Original from 'eventemitter3';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  oneOf,
  value,
} from './support/differential';

const name = oneOf('a', 'a', 'error', 'newListener', 'removeListener', '__proto__', Symbol('s'));
const context = oneOf(undefined, undefined, 0, 'x', 'y');
const changes = [
  call('on addListener', name, listener, context),
  call('off removeListener', name, listener, context, oneOf(false, false, true)),
];
const emit = call('emit', name, value, value);

test.each([
  ['with changes during an emit', { once: [], nested: [...changes, emit] }],
  ['with once', { once: [call('once', name, listener, context)] }],
])('random programs behave as on the original, %s', (_title, { once, nested }) =>
  expectSameBehaviour(
    () => new Ours(),
    () => new Original(),
    {
      calls: [
        ...changes,
        changes[0],
        ...once,
        emit,
        emit,
        call('listeners listenerCount eventNames', name),
        call('off removeAllListeners', oneOf('a', undefined)),
      ],
      nested,
    },
  ),
);

test.each([
  (Class) => new Class().on('a', 'f'),
  (Class) => new Class().once('a'),
  (Class) => [Class.prefixed, Class.EventEmitter === Class, Class.name],
  (Class) => {
    const emitter = new Class().on('a', Math.abs);
    return emitter.off('a', Math.abs, emitter).listenerCount('a');
  },
  (Class) => {
    function Old() {
      Class.call(this);
    }
    inherits(Old, Class);
    return [new Old().on('a', () => {}).emit('a'), new Old().emit('a')];
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));

test('unlike the original, a nested emit does not call a once-listener twice', () => {
  const later = jest.fn();
  const emitter = new Ours();
  emitter
    .once('a', () => emitter.emit('a'))
    .once('a', later)
    .emit('a');
  expect(later).toHaveBeenCalledTimes(1);
});
