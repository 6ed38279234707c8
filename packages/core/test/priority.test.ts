import NodeEmitter, { getEventListeners } from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { dispatch, emitParallel, pipe, subscribe, unify } from '@eventable-kit/utils';
import fc from 'fast-check';
import { HOT } from './support/heat';
import { expectRefusal } from './support/errors';
import { describeTiers } from './support/tiers';
import { noop } from './support/listeners';

const priorities = fc.constantFrom(undefined, 0, -0, 1, 2.5, -1, Infinity, -Infinity);
const adding = fc.constantFrom('on', 'once', 'prependListener', 'prependOnceListener', 'subscribe');
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ method: adding, id: fc.nat(3), priority: priorities }) },
    { weight: 2, arbitrary: fc.record({ method: fc.constant('off'), id: fc.nat(3) }) },
    { weight: 1, arbitrary: fc.record({ method: fc.constantFrom('emit', 'heat', 'unify') }) },
  ),
  { maxLength: 40, size: 'max' },
);

describeTiers('priority', () => {
  test('orders listeners as a sorted list would', () => {
    const property = fc.property(steps, fc.constantFrom(0, 0, 130), (program, standing) => {
      const emitter = new EventEmitter({ maxListeners: 0 });
      let heard = [];
      const listeners = [0, 1, 2, 3, 4].map((id) => () => heard.push(id));
      let model = Array(standing).fill({ id: 4, priority: 0 });
      for (const _ of model) emitter.on('a', listeners[4]);

      for (const { method, id, priority } of program) {
        if (method === 'unify') unify(new EventEmitter(), emitter);
        else if (method === 'off') {
          emitter.off('a', listeners[id]);
          const last = model.findLastIndex((entry) => entry.id === id);
          model = model.filter((_, index) => index !== last);
        } else if (id !== undefined) {
          if (method === 'subscribe') subscribe(emitter, 'a', listeners[id], { priority });
          else emitter[method]('a', listeners[id], { priority });
          const entry = { id, priority: priority ?? 0, once: /once/i.test(method) };
          const ahead = model.filter((other) =>
            method.startsWith('prepend')
              ? other.priority > entry.priority
              : other.priority >= entry.priority,
          );
          model.splice(ahead.length, 0, entry);
        } else {
          for (let turn = 0; method === 'heat' && turn <= HOT; turn++) emitter.emit('a');
          if (method === 'heat') model = model.filter(({ once }) => !once);
          heard = [];
          emitter.emit('a');
          expect(heard).toEqual(model.map((entry) => entry.id));
          model = model.filter(({ once }) => !once);
        }
        expect(
          emitter
            .listeners('a')
            .map((each) => listeners.indexOf(each))
            .join(),
        ).toBe(model.map((entry) => entry.id).join());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test('it holds for every way to emit, within a name and within a RegExp, and after unify', async () => {
  const log = [];
  const [source, one, other] = [new EventEmitter(), new EventEmitter(), new EventEmitter()];
  const add = (emitter, name, priority) => emitter.on(name, () => log.push(priority), { priority });
  for (const [name, priority] of [
    [/a/, 8],
    ['a', -1],
    ['a', 2],
  ])
    add(one, name, priority);
  for (const [name, priority] of [
    [/a/, 9],
    ['a', 0],
    ['a', 3],
  ])
    add(other, name, priority);
  unify(one, other);
  pipe(source, one);
  for (const emit of [
    () => source.emit('a'),
    () => other.emitAsync('a'),
    () => emitParallel(one, 'a'),
    () => dispatch(one, 'a'),
  ]) {
    await emit();
    expect(log.splice(0)).toEqual([3, 2, 0, -1, 9, 8]);
  }
});

test("an event without it has a plain list, whatever a listener's own properties", () => {
  const ranked = Object.assign(() => {}, { priority: 5 });
  const emitter = new EventEmitter().on('a', noop).on('a', ranked, { priority: 0 });
  expect(emitter.rawListeners('a')).toEqual([noop, ranked]);
});

test('NaN, another type and a foreign emitter are refused', () => {
  const [native, foreign] = [new EventEmitter(), new NodeEmitter()];
  for (const priority of [NaN, '1', null, 1n])
    expectRefusal(
      () => native.on('a', noop, { priority }),
      'ERR_INVALID_ARG_TYPE',
      /priority.*a number/,
    );
  expectRefusal(
    () => subscribe(foreign, 'a', noop, { priority: 0 }),
    'ERR_UNSUPPORTED_EMITTER',
    /no priority/,
  );
  expect([native.eventNames(), foreign.eventNames()]).toEqual([[], []]);
});

test('a once-listener with a priority is bound to its emitter, or to one that is unified with it', () => {
  const [own, joined, stranger] = [new EventEmitter(), new EventEmitter(), new EventEmitter()];
  const listener = jest.fn();
  const add = () => own.once('a', listener, { priority: 1 }).rawListeners('a')[0];
  add().call(joined);
  unify(own, joined);
  for (const receiver of [joined, stranger, undefined]) add().call(receiver);
  expect(listener.mock.contexts.map((each) => [own, joined].indexOf(each))).toEqual([0, 1, 0, 0]);
});

test('listeners with a priority count toward the leak warning', () => {
  const logger = { warn: jest.fn() };
  const emitter = new EventEmitter({ maxListeners: 2, logger });
  for (const priority of [1, 2, 3]) emitter.on('a', noop, { priority });
  expect(logger.warn.mock.calls.map(([warning]) => warning.count)).toEqual([3]);
});

test('one that fires while it is being added leaves nothing on its signal', () => {
  class Eager extends EventEmitter {
    on(name, ...rest) {
      super.on(name, ...rest).emit(name);
      return this;
    }
  }
  const [{ signal }, listener] = [new AbortController(), jest.fn()];
  new Eager().once('a', listener, { priority: 1, signal });
  expect([listener.mock.calls, getEventListeners(signal, 'abort')]).toEqual([[[]], []]);
});
