import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { describeEmitter, subscribe, whileListening } from '@eventable-kit/utils';
import fc from 'fast-check';
import { expectRefusal, kinds, native } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

test('the option does what the method does, with any other options', () => {
  const METHODS = { on: 'once', addListener: 'once', prependListener: 'prependOnceListener' };
  const names = fc.constantFrom('a', 'b', ['a', 'b'], /a/);
  const options = fc.record(
    { context: fc.nat(1), priority: fc.nat(2), signal: fc.constant(true) },
    { requiredKeys: [] },
  );
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(METHODS), 'off', 'emit', 'nest', 'abort'),
    names,
    options,
  );
  function play(steps, byOption) {
    const [bus, log, controller] = [
      new EventEmitter({ maxListeners: 0 }),
      [],
      new AbortController(),
    ];
    function listener(...args) {
      log.push([this === bus || this, args]);
      if (args[0] === 'nest') bus.emit('a');
    }
    bus.on(['newListener', 'removeListener'], (name, added) =>
      log.push([name, added === listener]),
    );
    for (const [action, name, given] of steps) {
      const options = {
        ...given,
        signal: given.signal && controller.signal,
        once: byOption || undefined,
      };
      if (action === 'abort') controller.abort();
      else if (action === 'emit' || action === 'nest')
        log.push(bus.emit(name === 'b' ? 'b' : 'a', action));
      else bus[(!byOption && METHODS[action]) || action](name, listener, options);
    }
    return [log, describeEmitter(bus).listeners.map(({ event, once }) => [event, once])];
  }
  const check = (steps) => void expect(play(steps, true)).toEqual(play(steps, false));
  fc.assert(fc.property(fc.array(step, { maxLength: 20, size: 'max' }), check), {
    seed: 1,
    numRuns: 300,
  });
});

test('an override of on sees the call once', () => {
  const bus = native();
  const spy = jest.spyOn(bus, 'on');
  bus.on('a', noop, { once: true });
  expect([spy.mock.calls.length, bus.emit('a'), bus.emit('a')]).toEqual([1, true, false]);
});

test('false changes nothing, and anything but a boolean is refused', () => {
  const bus = native().on('a', noop, { once: false }).once('a', noop, { once: false });
  bus.emit('a');
  expect(bus.listenerCount()).toBe(1);
  expectRefusal(() => bus.on('a', noop, { once: 1 }), 'ERR_INVALID_ARG_TYPE', /true or false/);
});

test.each([...kinds, ['an EventTarget', () => new EventTarget()]])(
  'a subscription to %s closes with its last listener',
  (_title, create) => {
    const [emitter, listener] = [create(), jest.fn()];
    const subscription = subscribe(emitter, ['a', 'b'], listener, { once: true });
    const closed = ['a', 'a', 'b', 'b'].map((name) => {
      if (emitter.emit) emitter.emit(name);
      else emitter.dispatchEvent(new Event(name));
      return subscription.closed;
    });
    expect([closed, listener.mock.calls.length]).toEqual([[false, false, true, true], 2]);
    expect(emitter.listenerCount?.('a') ?? NodeEmitter.getEventListeners(emitter, 'a').length).toBe(
      0,
    );
  },
);

test('a subscription that fires while it is being added leaves nothing', () => {
  class Eager extends NodeEmitter {
    on(name, listener) {
      super.on(name, listener).emit(name);
    }
  }
  const [bus, stop] = [native(), jest.fn()];
  whileListening(bus, 'a', () => (bus.emit('a'), stop));
  for (const emitter of [new Eager(), bus]) {
    const listener = jest.fn();
    const { closed } = subscribe(emitter, { a: listener }, { once: true });
    expect([closed, listener.mock.calls.length, emitter.listenerCount('a')]).toEqual([true, 1, 0]);
  }
  expect(stop).toHaveBeenCalledTimes(1);
});
