// Prints the nanoseconds for each item that one way of adding and removing takes at one size.
import assert from 'node:assert/strict';
import { eventable } from 'eventable-kit';
import ee from 'eventable-kit/compat/event-emitter';
import { EventEmitter as UEvent } from 'eventable-kit/compat/uevent';
import UEvents from 'eventable-kit/compat/uevents';
import Wolfy from 'eventable-kit/compat/wolfy87-eventemitter';
import { allOff, hasListeners, onAny, pipe, unify } from 'eventable-kit/utils';

const [size, way] = process.argv.slice(2);
const count = Number(size.replace(/\D/g, ''));
const Emitter = eventable(class {}, { maxListeners: 0 });
const noop = () => {};
const indexes = Array.from({ length: count }, (_, index) => index);
const listeners = indexes.map((index) => () => index);
const names = indexes.map((index) => `event${index}`);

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
const ranked = (pick) => (emitter) => {
  for (const index of indexes) emitter.on('a', listeners[pick(index)], { priority: index % 5 });
  for (const index of orders.scattered) emitter.off('a', listeners[pick(index)]);
};
const fireOnce = (method, pick) => (emitter) => {
  for (const index of indexes) emitter[method]('a', listeners[pick(index)]);
  emitter.emit('a');
};
const openThenClose = (open) => (emitter) => {
  const subscriptions = listeners.map((listener) => open(emitter, listener));
  for (const index of orders.scattered) subscriptions[index].close();
};
const comeAndGo = (nameOf, name) => (emitter) => {
  for (const index of indexes) emitter.on(nameOf(index), listeners[index]);
  for (let turn = 0; turn < count; turn++) emitter.on(name, noop).off(name, noop);
  emitter.removeAllListeners();
};
const ownerByOwner = (nameOf) => (emitter) => {
  const owners = indexes.map((index) => ({ index }));
  for (const context of owners) emitter.on(nameOf(context.index), noop, { context });
  for (const index of orders.scattered) allOff(emitter, { context: owners[index] });
};
const dropIn = (create) => () => {
  const emitter = create();
  addThenRemove('on', orders.scattered)(emitter);
  return emitter;
};

const ways = {
  'on, off oldest first': addThenRemove('on', orders.oldest),
  'on, off newest first': addThenRemove('on', orders.newest),
  'on, off scattered': addThenRemove('on', orders.scattered),
  'prepend, off scattered': addThenRemove('prependListener', orders.scattered),
  'five priorities': ranked((index) => index),
  'allOff by context'(emitter) {
    for (const index of indexes) emitter.on('a', listeners[index], { context: index % 2 });
    for (const context of [0, 1]) allOff(emitter, { context });
  },
  'allOff, owner by owner': ownerByOwner(() => 'a'),
  'allOff, owner by owner, a name each': ownerByOwner((index) => names[index]),
  'one function: five priorities': ranked(() => 0),
  'once, emit': fireOnce('once', (index) => index),
  'one function: once, emit': fireOnce('once', () => 0),
  'one function: prepend once, emit': fireOnce('prependOnceListener', () => 0),
  'one function comes and goes': comeAndGo(() => 'a', 'a'),
  'one name comes and goes': comeAndGo((index) => names[index], 'a'),
  'one signal for all'(emitter) {
    const controller = new AbortController();
    for (const index of indexes) emitter.on(names[index], noop, { signal: controller.signal });
    controller.abort();
  },
  'pipe, close': openThenClose((emitter) => pipe(emitter, new Emitter())),
  'onAny, close': openThenClose(onAny),
  'unify(newcomer, hub)'(hub) {
    for (const listener of listeners) unify(new Emitter().on('a', listener), hub);
    hub.removeAllListeners();
  },
  'event-emitter: on, off': dropIn(ee),
  'wolfy87: on, off': dropIn(() => new Wolfy()),
  'uevents: on, off': dropIn(() => UEvents({}, { maxListeners: 0 })),
  'uevent: on, off': dropIn(() => new UEvent()),
};

const times = Array.from({ length: 4 }, () => {
  const emitter = new Emitter();
  const start = performance.now();
  const used = ways[way](emitter) ?? emitter;
  const time = performance.now() - start;
  assert.equal(hasListeners(used), false);
  return (time * 1e6) / count;
});
console.log(Math.min(...times));
