import Ours from '@eventable-kit/compat/wolfy87-eventemitter';
import fc from 'fast-check';
import Original from 'wolfy87-eventemitter';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  oneOf,
  value,
} from './support/differential';

const selector = oneOf('a', 'a', 'ab', 'c', 'error', /a/, /./);
const list = fc.array(listener, { maxLength: 3 });
const changes = [
  call('on addListener off removeListener', selector, listener),
  call('on', selector, listener),
];
const emits = [
  call('emit', selector, value),
  call('emitEvent trigger', selector, oneOf(undefined, [1, 2])),
];
const others = [
  call('addListeners removeListeners', selector, list),
  call('addListeners removeListeners', fc.record({ a: listener, c: list })),
  call('getListeners getListenersAsObject', selector),
  call('defineEvents', oneOf(['ab', 'd'])),
  call('setOnceReturnValue', oneOf(true, 1, undefined)),
];

test.each([
  ['with changes during an emit', { extra: [], nested: changes }],
  [
    'with once',
    {
      extra: [
        call('once addOnceListener', selector, listener),
        call('removeEvent removeAllListeners', oneOf('a', /b/, undefined)),
      ],
    },
  ],
])('random programs behave as on the original, %s', (_title, { extra, nested }) =>
  expectSameBehaviour(
    () => new Ours(),
    () => new Original(),
    {
      calls: [...changes, ...emits, ...others, ...extra],
      nested,
      behave: (id) => [true, 1, false, 'text'][id],
    },
  ),
);

test.each([
  (Class) => new Class().on('a', 'f'),
  (Class) => new Class().once('a', null),
  (Class) => new Class().off('a').flattenListeners([{ listener: 1 }]),
  (Class) => Class.noConflict() === Class,
  (Class) =>
    Object.keys(Class.prototype)
      .filter((key) => key[0] !== '_')
      .sort(),
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));
