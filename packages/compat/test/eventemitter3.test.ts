import { inherits } from 'node:util';
import Ours from '@eventable-kit/compat/eventemitter3';
import Original from 'eventemitter3';
import fc from 'fast-check';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  oneOf,
  value,
} from './support/differential';
import { noop } from '../../core/test/support/listeners';

const name = oneOf('a', 'a', 'error', 'newListener', 'removeListener', '__proto__', Symbol('s'));
const context = oneOf(undefined, undefined, 0, 'x', 'y');
const changes = [
  call('on addListener', name, listener, context),
  call('off removeListener', name, listener, context, oneOf(false, false, true)),
];
/** What pixi.js reads. */
const view = fc.constant({
  method: (emitter) => [{ ...emitter._events }, emitter._eventsCount],
  args: [],
});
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
        view,
        emit,
        emit,
        call('listeners listenerCount eventNames', name),
        call('off removeAllListeners', oneOf('a', undefined)),
      ],
      nested,
      show: (subject) => (subject?.fn ? { ...subject } : subject),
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

test('_events cannot be written to, but a subclass can have a field of that name', () => {
  const emitter = new Ours().on('a', noop);
  expect(() => delete emitter._events.a).toThrow(TypeError);
  emitter._events = 'own';
  expect([emitter._events, emitter.emit('a')]).toEqual(['own', true]);
});

test('off picks among the contexts of a long list', () => {
  const emitter = new Ours();
  const contexts = Array.from({ length: 200 }, () => ({}));
  for (const context of [...contexts, undefined, 'text']) emitter.on('a', noop, context);
  for (const context of [...contexts.slice(1), emitter, 'text']) emitter.off('a', noop, context);
  expect(emitter._events.a.context).toBe(contexts[0]);
});
