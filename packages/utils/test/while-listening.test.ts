import NodeEmitter from 'node:events';
import Emittery from '@eventable-kit/compat/emittery';
import EventEmitter3 from '@eventable-kit/compat/eventemitter3';
import { EventEmitter } from '@eventable-kit/core';
import { On } from '@eventable-kit/decorators';
import {
  allOff,
  hasListeners,
  iterate,
  onAny,
  pipe,
  subscribe,
  unify,
  waitFor,
  whileListening,
} from '@eventable-kit/utils';
import { expectRefusal, native } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

function watch(emitter, options, name = 'a') {
  const log = [];
  const start = () => (log.push('start'), () => log.push('stop'));
  return { log, subscription: whileListening(emitter, name, start, options) };
}

/** Each makes something hear `a`, and gives a way to end that. */
const hearers = [
  ['on', (emitter) => (emitter.on('a', noop), () => emitter.off('a', noop))],
  ['once', (emitter) => (emitter.once('a', noop), () => emitter.emit('a'))],
  ['a list of names', (emitter) => subscribe(emitter, ['b', 'a'], noop).close],
  ['a RegExp', (emitter) => subscribe(emitter, /^a/, noop).close],
  ['onAny', (emitter) => onAny(emitter, noop).close],
  ['iterate', (emitter) => iterate(emitter, 'a').close],
  ['a pipe', (emitter) => pipe(emitter, native(), { events: 'a' }).close],
  ['waitFor', (emitter) => (waitFor(emitter, 'a'), () => emitter.emit('a'))],
];

describe.each(hearers)('%s', (_title, hear) => {
  test.each([native, () => new EventEmitter3()])(
    'starts and stops the source, again and again',
    (create) => {
      const emitter = create();
      const { log } = watch(emitter);
      expect(log).toEqual([]);
      hear(emitter)();
      hear(emitter);
      expect(log).toEqual(['start', 'stop', 'start']);
    },
  );

  test('counts on a unified emitter, from before and after', () => {
    const [emitter, other] = [native(), native()];
    const { log } = watch(emitter);
    const end = hear(other);
    unify(other, emitter);
    end();
    hear(other);
    expect(log).toEqual(['start', 'stop', 'start']);
  });

  test("is not left behind when start throws, and its caller gets start's error", async () => {
    const emitter = native();
    whileListening(emitter, 'a', () => JSON.parse(''));
    const attempt = async () => (_title === 'waitFor' ? waitFor(emitter, 'a') : hear(emitter));
    await expect(attempt()).rejects.toThrow(SyntaxError);
    expect(hasListeners(emitter)).toBe(false);
    // A pipe that was left would start this one.
    expect(watch(emitter).log).toEqual([]);
  });
});

test('a list of names is taken back whole when start throws', () => {
  const emitter = native();
  whileListening(emitter, 'a', () => JSON.parse(''));
  expect(() => emitter.on(['b', 'a'], noop)).toThrow(SyntaxError);
  expect(emitter.eventNames()).toEqual([]);
});

test('what would not hear the event does not count, and only the last to leave stops it', () => {
  const emitter = native();
  const [{ log }, meta] = [watch(emitter), watch(emitter, {}, 'removeListener')];
  emitter.on('b', noop).on(/b/, noop);
  onAny(emitter, noop, { events: 'b' });
  pipe(emitter, native(), { events: 'b' });
  expect(log).toEqual([]);
  const ends = hearers.slice(2, 7).map(([, hear]) => hear(emitter));
  expect(ends.map((end) => (end(), log.length))).toEqual([1, 1, 1, 1, 2]);
  expect(meta.log).toEqual([]);
});

test("it starts at once for a declared listener, and for emittery's onAny", () => {
  class Deck extends EventEmitter {
    @On('a') hear() {}
  }
  const emittery = new Emittery();
  const { log } = watch(emittery);
  emittery.onAny(noop)();
  expect([watch(new Deck()).log, log]).toEqual([['start'], ['start', 'stop']]);
});

test('start can emit a current value, even to a listener that then leaves', async () => {
  const [emitter, stop, listener] = [native(), jest.fn(), jest.fn()];
  whileListening(emitter, 'a', () => (emitter.emit('a', 'current'), stop));
  emitter.once('a', listener, { signal: new AbortController().signal });
  expect([await waitFor(emitter, 'a'), listener.mock.calls]).toEqual([['current'], [['current']]]);
  expect([stop.mock.calls.length, emitter.listenerCount()]).toEqual([2, 0]);
});

test.each([
  allOff,
  (emitter) => allOff(emitter, 'a'),
  (emitter) => emitter.on('removeListener', noop).removeAllListeners(),
])('clearing %# stops the source and keeps the watch', (clear) => {
  const emitter = native().on('a', noop).on('a', noop);
  const { log, subscription } = watch(emitter);
  clear(emitter);
  emitter.on('a', noop);
  expect([log, subscription.closed]).toEqual([['start', 'stop', 'start'], false]);
});

test('closing or aborting stops the source for good, and leaves other watches', () => {
  const [emitter, controller] = [native().on('a', noop), new AbortController()];
  const [closed, aborted, kept] = [
    watch(emitter),
    watch(emitter, { signal: controller.signal }),
    watch(emitter),
  ];
  closed.subscription.close();
  controller.abort();
  emitter.removeAllListeners().on('a', noop);
  expect([closed.log, aborted.log, kept.log.length]).toEqual([
    ['start', 'stop'],
    ['start', 'stop'],
    3,
  ]);
});

test('a watch is no listener', () => {
  const emitter = native();
  watch(emitter, {}, 'error');
  expect([hasListeners(emitter), emitter.emit('a')]).toEqual([false, false]);
  expect(() => emitter.emit('error', new Error('boom'))).toThrow('boom');
});

test.each([
  [() => watch(new NodeEmitter()), 'ERR_UNSUPPORTED_EMITTER', /foreign.*whileListening/],
  [() => watch(native(), {}, /a/), 'ERR_INVALID_ARG_TYPE', /one event name/],
  [() => whileListening(native(), 'a'), 'ERR_INVALID_ARG_TYPE', /start/],
  [
    () => whileListening(native().on('a', noop), 'a', async () => {}),
    'ERR_INVALID_ARG_TYPE',
    /\[Promise].*function that stops/,
  ],
])('bad input %# is refused', expectRefusal);

describe('a source that emits at once', () => {
  function createSource(emitter = new EventEmitter()) {
    whileListening(emitter, 'data', () => {
      emitter.emit('data', 1);
      emitter.emit('end');
    });
    return emitter;
  }

  test('ends an iteration', async () => {
    const items = [];
    for await (const item of iterate(createSource(), 'data', { until: 'end' })) items.push(item);
    expect(items).toEqual([[1]]);
  });

  test.each([
    (source, listener) => subscribe(source, { data: listener, end: listener }),
    (source, listener) => source.on(['data', 'end'], listener),
    (source, listener) => source.once(['data', 'end'], listener),
  ])('finds all the listeners of one call in place (%#)', (listen) => {
    const listener = jest.fn();
    listen(createSource(), listener);
    expect(listener.mock.calls).toEqual([[1], []]);
  });

  test('reaches the error listener of a wait, and takes all back if it throws', async () => {
    const source = new EventEmitter();
    whileListening(source, 'data', () => void source.emit('error', 'early'));
    await expect(waitFor(source, 'data')).rejects.toBe('early');
    expect(() => source.on(['other', 'data', 'end'], noop)).toThrow(/early/);
    expect(source.eventNames()).toEqual([]);
  });
});

test.each([
  ['on', (emitter) => emitter.on(['a', /a/], noop)],
  ['once', (emitter) => emitter.once([/a/, 'a', 'a'], noop)],
  ['subscribe', (emitter) => subscribe(emitter, ['a', /a/], noop)],
])('%s with a name and a RegExp starts a failing source once, and leaves nothing', (_, listen) => {
  const [emitter, start] = [native(), jest.fn(() => JSON.parse(''))];
  whileListening(emitter, 'a', start);
  expect(() => listen(emitter)).toThrow(SyntaxError);
  expect([start.mock.calls.length, emitter.listenerCount()]).toEqual([1, 0]);
});

test("subscribe leaves Error.stackTraceLimit to the user's code", () => {
  const [emitter, usual, seen] = [native(), Error.stackTraceLimit, []];
  whileListening(emitter, 'a', () => {
    seen.push(Error.stackTraceLimit);
    Error.stackTraceLimit = 3;
  });
  subscribe(emitter, 'a', noop);
  seen.push(Error.stackTraceLimit);
  Error.stackTraceLimit = usual;
  expect(seen).toEqual([usual, 3]);
});
