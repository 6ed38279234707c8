// Prints the nanoseconds for each listener that one way of adding and removing takes at one size.
import assert from 'node:assert/strict';
import { eventable } from 'eventable-kit';

const [size, way] = process.argv.slice(2);
const count = Number(size.replace(/\D/g, ''));
const Emitter = eventable(class {}, { maxListeners: 0 });
const indexes = Array.from({ length: count }, (_, index) => index);
const listeners = indexes.map((index) => () => index);

/** 7919 is prime, so stepping by it visits each index once. */
const orders = {
  oldest: indexes,
  newest: indexes.toReversed(),
  scattered: indexes.map((index) => (index * 7919) % count),
};
const addThenRemove = (method, order) => (emitter) => {
  for (const listener of listeners) emitter[method]('a', listener);
  for (const index of order) emitter.off('a', listeners[index]);
};
const fireOnce = (method, pick) => (emitter) => {
  for (const index of indexes) emitter[method]('a', listeners[pick(index)]);
  emitter.emit('a');
};

const ways = {
  'on, off oldest first': addThenRemove('on', orders.oldest),
  'on, off newest first': addThenRemove('on', orders.newest),
  'on, off scattered': addThenRemove('on', orders.scattered),
  'prepend, off scattered': addThenRemove('prependListener', orders.scattered),
  'once, emit': fireOnce('once', (index) => index),
  'one function: once, emit': fireOnce('once', () => 0),
  'one function: prepend once, emit': fireOnce('prependOnceListener', () => 0),
};

const times = Array.from({ length: 4 }, () => {
  const emitter = new Emitter();
  const start = performance.now();
  ways[way](emitter);
  const time = performance.now() - start;
  assert.equal(emitter.listenerCount(), 0);
  return (time * 1e6) / count;
});
console.log(Math.min(...times));
