// Every fast path falls back silently, so the tests of behaviour cannot tell when one stops being taken.
import { types } from 'node:util';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { findChannel, findState, isPristine } from '@eventable-kit/core/internal';
import { compileEmit } from '../src/compile/emit';
import { compileContext } from '../src/compile/hook-context';
import { compileListeners } from '../src/compile/listeners';
import { accelerators } from '../src/engine/accelerators';
import { HOT } from '../src/engine/run';
import { describeTiers } from './support/tiers';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const channelOf = (emitter, name = 'a') => findChannel(findState(emitter), name);

function withListeners(count) {
  const emitter = new EventEmitter({ maxListeners: 0 });
  const listeners = times(count, () => () => {});
  for (const listener of listeners) emitter.on('a', listener);
  return { emitter, listeners };
}

describeTiers('an event', () => {
  test('is specialised once it is hot, until its listeners change', () => {
    const { emitter } = withListeners(3);
    times(HOT - 1, () => emitter.emit('a'));
    expect(channelOf(emitter).run).toBeUndefined();
    emitter.emit('a');
    expect(channelOf(emitter).run).toBeInstanceOf(Function);
    expect(channelOf(emitter.on('a', isNaN)).run).toBeUndefined();
  });

  test('with four listeners is specialised only by generated code', () => {
    const { emitter } = withListeners(4);
    times(HOT, () => emitter.emit('a'));
    expect(!!channelOf(emitter).run).toBe(!!accelerators.listeners);
  });

  test('has an emit for its class only by generated code', () => {
    const { emit } = eventable(class {}).prototype;
    expect(emit !== EventEmitter.prototype.emit).toBe(!!accelerators.emit);
    expect(eventable({}).emit).toBe(EventEmitter.prototype.emit);
  });
});

test('an ordinary emitter is on the fast path, and keeps a lone once-listener unwrapped', () => {
  const emitter = new EventEmitter().setMaxListeners(5).once('a', isNaN);
  expect(findState(emitter)).toMatchObject({ direct: emitter, pending: isNaN, watched: false });
  expect(findState(emitter.on(/a/, isNaN)).direct).toBeUndefined();
  expect(findState(emitter.off(/a/, isNaN)).direct).toBe(emitter);
});

test('a list is copied only by a change during an emit', () => {
  const { emitter } = withListeners(2);
  const { list } = channelOf(emitter);
  emitter.emit('a');
  expect(channelOf(emitter.on('a', () => emitter.on('a', isNaN))).list).toBe(list);
  emitter.emit('a');
  expect(channelOf(emitter).list).not.toBe(list);
});

test('events go in a dictionary from the ninth on, which goes with the last of them', () => {
  const emitter = new EventEmitter();
  times(9, (index) => emitter.on(`event${index}`, isNaN));
  expect([...findState(emitter).overflow.keys()]).toEqual(['event8']);
  expect(findState(emitter.off('event8', isNaN)).overflow).toBeUndefined();
});

test('a long list is indexed, and the index holds only what is there', () => {
  const { emitter, listeners } = withListeners(300);
  const { crowd } = channelOf(emitter);
  for (const listener of listeners.splice(0, 100)) emitter.off('a', listener);
  expect(channelOf(emitter).crowd).toBe(crowd);
  expect([...crowd.ranks.keys()]).toEqual(listeners);

  times(5000, () => emitter.on('a', isNaN).off('a', isNaN));
  expect(channelOf(emitter).crowd.added).toBeLessThan(1000);
  for (const listener of listeners.splice(0, 100)) emitter.off('a', listener);
  expect(channelOf(emitter).crowd).toBeUndefined();
});

describe('generated code', () => {
  test.each([0, 2, 8])('for %i arguments calls each listener with any number of them', (arity) => {
    for (const args of [times(arity, String), times(arity + 1, String)]) {
      const calls = [];
      const listeners = times(
        32,
        (id) =>
          function (...heard) {
            calls.push([id, this, heard]);
          },
      );
      compileListeners(listeners, arity).apply('self', args);
      expect(calls).toEqual(times(32, (id) => [id, 'self', args]));
    }
  });

  test('is not made for too many listeners or arguments', () => {
    expect(compileListeners(Array(33).fill(isNaN), 1)).toBeUndefined();
    expect(compileListeners([isNaN, isNaN], 9)).toBeUndefined();
  });

  test('is shared by listeners of the same source, and holds none of their text', () => {
    const sources = [];
    const Real = Function;
    const construct = (target, args) => (sources.push(args.join()), new target(...args));
    globalThis.Function = new Proxy(Real, { construct });
    try {
      const marker = `secret${Math.random().toString().slice(2)}`;
      const make = (text) => new Real(`return '${marker}${text}'`);
      for (const text of ['one', 'one', 'two']) compileListeners([make(text), isNaN], 1);
    } finally {
      globalThis.Function = Real;
    }
    expect(sources).toHaveLength(2);
    expect(sources.join()).not.toContain('secret');
  });

  test("as a class's emit reaches each event with each number of arguments", () => {
    const emitter = Object.assign(new EventEmitter(), { emit: compileEmit() });
    expect(isPristine(emitter.emit)).toBe(true);
    const names = times(6, (index) => `event${index}`);
    const heard = [];
    for (const name of names) emitter.on(name, (...args) => heard.push([name, ...args]));
    const emits = names.flatMap((name) => times(6, (arity) => [name, ...times(arity, String)]));
    expect(emits.map((args) => emitter.emit(...args))).not.toContain(false);
    expect(heard).toEqual(emits);
  });
});

describe('a hook context without a Proxy', () => {
  test('is made only for a hook that does nothing with `this` but name members', () => {
    const named = function () {
      return this.super(this.size);
    };
    const whole = function () {
      return [this.size, this];
    };
    expect(types.isProxy(compileContext(named)({}, undefined))).toBe(false);
    expect([compileContext(whole), compileContext(new Proxy(named, {}))]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
