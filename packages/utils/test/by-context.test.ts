import { EventEmitter } from '@eventable-kit/core';
import Emittery from '@eventable-kit/compat/emittery';
import EventEmitter3 from '@eventable-kit/compat/eventemitter3';
import Events from '@eventable-kit/compat/events';
import EventsEx from '@eventable-kit/compat/events-ex';
import { EventEmitterMixin } from '@eventable-kit/compat/silvermine';
import { EventEmitter as Tseep } from '@eventable-kit/compat/tseep';
import { EventEmitter as UEvent } from '@eventable-kit/compat/uevent';
import UEvents from '@eventable-kit/compat/uevents';
import Wolfy from '@eventable-kit/compat/wolfy87-eventemitter';
import { connect, Subscribe } from '@eventable-kit/decorators';
import { allOff, describeEmitter, subscribe, unify, whileListening } from '@eventable-kit/utils';
import fc from 'fast-check';
import { expectRefusal, native, Renamed } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

const contextsOf = (emitter) => describeEmitter(emitter).listeners.map(({ context }) => context);

test('allOff removes what was added with a context by any means, and nothing else', () => {
  class View {
    @Subscribe('a') show() {}
  }
  const [bus, context, stop] = [native(), new View(), jest.fn()];
  const posing = Object.assign(() => {}, { context });
  bus.on('a', noop, { context: 'other' }).on('a', noop, { context }).on('a', noop).on('a', posing);
  bus.once('b', noop, { context }).prependListener(/c/, noop, { context, priority: 1 });
  whileListening(bus, 'b', () => stop);
  const subscriptions = [subscribe(bus, { a: noop, d: noop }, { context }), connect(context, bus)];
  allOff(bus, { context });
  expect(contextsOf(bus)).toEqual(['other', undefined, undefined]);
  expect([subscriptions.map(({ closed }) => closed), stop.mock.calls.length]).toEqual([
    [true, true],
    1,
  ]);
});

test('with a name it removes those of that event, and a subscription ends with its last', () => {
  const bus = new Renamed();
  const subscription = subscribe(bus, ['a', 'b', /c/], noop, { context: null });
  allOff(bus, 'a', { context: null });
  expect([bus.eventNames(), subscription.closed]).toEqual([['b'], false]);
  allOff(bus, ['b', /c/, 'unheard'], { context: null });
  expect(subscription.closed).toBe(true);
});

test('an override and a removeListener listener each see a removal once', () => {
  const [bus, removed] = [native(), jest.fn()];
  const spy = jest.spyOn(bus, 'removeListener');
  allOff(bus.on('removeListener', removed).on('a', noop, { context: 1 }), { context: 1 });
  expect([spy.mock.calls.length, removed.mock.calls]).toEqual([1, [['a', noop]]]);
});

test('each listener is looked at a fixed number of times, however many there are', () => {
  const readsFor = (count) => {
    const bus = new EventEmitter({ maxListeners: 0 });
    for (let index = 0; index < count; index++) bus.on('a', noop, { context: index % 2 });
    let reads = 0;
    for (const raw of bus.rawListeners('a')) {
      Object.defineProperty(raw, 'listener', { get: () => (reads++, noop) });
    }
    allOff(bus, { context: 0 });
    expect(bus.listenerCount('a')).toBe(count / 2);
    return reads;
  };
  expect(readsFor(4000)).toBeLessThan(readsFor(1000) * 5);
});

test.each([
  ['events', () => new Events()],
  ['events-ex', () => new EventsEx()],
  ['eventemitter3', () => new EventEmitter3().on('a', noop, 'view').once('b', noop, 'view')],
  ['tseep', () => new Tseep().addListenerBound('a', noop, 'view')],
  ['wolfy87-eventemitter', () => new Wolfy()],
  ['emittery', () => new Emittery()],
  ['uevents', () => new UEvents()],
  ['uevent', () => new UEvent()],
  ['silvermine', () => ({ ...EventEmitterMixin }).on('a', noop, 'view')],
])('it works on the %s entry', (_title, create) => {
  const emitter = create();
  const [kept, gone] = ['other', 'view'].map((context) =>
    subscribe(emitter, 'a', noop, { context }),
  );
  allOff(emitter, { context: 'view' });
  expect([contextsOf(emitter), kept.closed, gone.closed]).toEqual([['other'], false, true]);
});

test.each([[{}], [{ context: undefined }], ['a', {}], [undefined, {}], [new (class View {})()]])(
  'a slip never clears the emitter: %p',
  (...args) => {
    const bus = native().on('a', noop);
    expectRefusal(() => allOff(bus, ...args), 'ERR_INVALID_ARG_TYPE', /Invalid context/);
    expect(bus.listenerCount()).toBe(1);
  },
);

test.each([
  ['one event', () => 'a'],
  ['an event each', (index) => `event${index}`],
])("with %s, removing an owner looks at no other's listener", (_title, nameOf) => {
  const bus = new EventEmitter({ maxListeners: 0 });
  for (let index = 0; index < 300; index++) bus.on(nameOf(index), noop, { context: index });
  allOff(bus, { context: 0 });
  const read = jest.fn(() => 299);
  Object.defineProperty(bus.rawListeners(nameOf(299)).at(-1), 'context', { get: read });
  for (let context = 1; context < 100; context++) allOff(bus, { context });
  expect([bus.listenerCount(), read.mock.calls.length]).toEqual([200, 0]);
});

test('it removes just what a search would find, whatever has happened since the last time', () => {
  const contexts = [{}, {}, 1, '1', Symbol(), null, '__proto__'];
  const step = fc.tuple(
    fc.nat(8),
    fc.nat(1),
    fc.constantFrom('a', 'b', /c/),
    fc.constantFrom(...contexts),
  );
  const check = (steps) => {
    const buses = [0, 1].map(() => new EventEmitter({ maxListeners: 0 }));
    for (const [action, index, name, context] of steps) {
      const bus = buses[index];
      const removeOwned = () => {
        const others = contextsOf(bus).filter((each) => each !== context);
        allOff(bus, { context });
        expect(contextsOf(bus)).toEqual(others);
      };
      const actions = [
        () => bus.on(name, noop, { context }),
        () => bus.once(name, noop, { context, priority: 1 }),
        () => subscribe(bus, name, noop, { context }),
        () => bus.on(name, bus.rawListeners(name)[0] ?? noop),
        () => bus.off(name, noop).emit('a'),
        () => (context === 1 ? unify(...buses) : bus.removeAllListeners(name)),
      ];
      (actions[action] ?? removeOwned)();
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), check), { seed: 1 });
});
