import { EventEmitter as Ours } from '@eventable-kit/compat/tseep';
import { EventEmitter as Safe } from '@eventable-kit/compat/tseep/lib/ee-safe';
import { EventEmitter as Fallback } from '@eventable-kit/compat/tseep/lib/fallback';
import { EventEmitter as Plain } from '@eventable-kit/compat/tseep/lib/ee';
import { EventEmitter as Index } from '@eventable-kit/compat/tseep/lib/index';
import fc from 'fast-check';
import { EventEmitter as Original } from 'tseep';
import { expectSameOutcome } from './support/differential';
import { noop } from '../../core/test/support/listeners';

/**
 * The original appends when it prepends to one listener. Its `off` removes any lone once-listener,
 * and silences later ones when it removes the last regular listener.
 */
function meetsBug(ours, method, name) {
  const once = ours.rawListeners(name).filter((raw) => raw.once).length;
  const regular = ours.listenerCount(name) - once;
  return method === 'off'
    ? once === 1 || regular === 1
    : method === 'prependListener' && regular === 1;
}

test('random programs behave as on the original, short of its bugs', () => {
  const method = fc.constantFrom(
    'on',
    'addListener',
    'prependListener',
    'once',
    'prependOnceListener',
    'off',
    'emit',
    'emit',
    'removeAllListeners',
  );
  const step = fc.tuple(method, fc.constantFrom('a', 'a', 'error', 'newListener'), fc.nat(2));
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    const sides = [Ours, Original].map((Class) => {
      const log = [];
      return {
        emitter: new Class(),
        log,
        listeners: [0, 1, 2].map((id) => (value) => log.push([id, value])),
      };
    });
    for (const [method, name, id] of steps) {
      if (meetsBug(sides[0].emitter, method, name)) continue;
      for (const { emitter, listeners } of sides)
        emitter[method](name, method === 'emit' ? id : listeners[id]);
    }
    for (const { emitter } of sides) emitter.emit('a', 'last');
    expect(sides[0].log).toEqual(sides[1].log);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  (Class) => new Class().on('a', 1),
  (Class) => new Class().prependListener('a', 1),
  (Class) => [new Class()._eventsCount, new Class().on('a', noop).on('b', noop)._eventsCount],
  (Class) => {
    const log = [];
    const marked = Object.assign(() => log.push('marked'), { listener: noop, once: true });
    const emitter = new Class()
      .once('b', noop)
      .on('a', marked)
      .on('a', () => log.push('next'));
    emitter.off('a', noop).emit('a');
    return [log, emitter.listeners('a')[0] === marked];
  },
  (Class) => new Class().once('a', 1).off('b').getMaxListeners(),
  (Class) => [
    new Class().emit('error', 1),
    new Class().on('a', () => {}).emit('a'),
    new Class().getMaxListeners(),
  ],
  (Class) => [
    new Class().on('a', () => {}).hasListeners('a'),
    new Class()
      .on('a', () => {})
      .removeAllListeners()
      .eventNames(),
  ],
  (Class) => {
    const warn = jest
      .spyOn(console, 'warn')
      .mockClear()
      .mockImplementation(() => {});
    new Class()
      .setMaxListeners(3)
      .on('a', warn)
      .on('a', warn)
      .on('a', warn)
      .once('a', warn)
      .on('a', warn)
      .prependListener('a', warn);
    return [...warn.mock.calls];
  },
  (Class) => {
    const listener = jest.fn();
    const emitter = new Class()
      .addListenerBound('a', listener, 'context')
      .addListenerBound('b', listener);
    for (const name of ['a', 'b']) emitter.emit(name);
    return [
      listener.mock.contexts[0],
      listener.mock.contexts[1] === emitter,
      emitter.removeListenerBound('b', listener).listenerCount('b'),
    ];
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Original, use));

test('unlike the original, it passes every argument and removes the right once-listener', () => {
  const calls = [];
  const emitter = new Ours()
    .once('a', (...args) => calls.push(args))
    .once('a', Math.abs)
    .off('a', () => {})
    .off('a', Math.abs);
  expect(emitter.listenerCount('a')).toBe(1);
  emitter.emit('a', 1, 2, 3, 4, 5, 6);
  expect(calls).toEqual([[1, 2, 3, 4, 5, 6]]);
  expect(() => emitter.once('b', 1).emit('b')).toThrow(TypeError);
});

test('the subpaths give the same class', () => {
  expect([Safe, Fallback, Plain, Index]).toEqual([Ours, Ours, Ours, Ours]);
});
