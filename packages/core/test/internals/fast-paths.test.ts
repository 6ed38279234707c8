// Every fast path falls back silently, so the tests of behaviour cannot tell when one stops being taken.
import { eventable, EventEmitter } from '@eventable-kit/core';
import { isKitMethod } from '@eventable-kit/core/internal';
import { compileEmit } from '../../src/compile/emit';
import { compileListeners } from '../../src/compile/run';
import { compileObserver } from '../../src/compile/observer';
import { accelerators } from '../../src/engine/accelerators';
import { HOT } from '../../src/engine/run';
import { findState } from '../../src/engine/state';
import { findChannel } from '../../src/engine/table';
import { readHook } from '../../src/hooks/reading';
import * as heat from '../support/heat';
import { describeTiers } from '../support/tiers';
import { noop, otherNoop } from '../support/listeners';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const channelOf = (emitter, name = 'a') => findChannel(findState(emitter), name);

function withListeners(count) {
  const emitter = new EventEmitter({ maxListeners: 0 });
  const listeners = times(count, () => () => {});
  for (const listener of listeners) emitter.on('a', listener);
  return { emitter, listeners };
}

function sourcesGeneratedBy(action) {
  const [sources, Real] = [[], Function];
  const construct = (target, args) => (sources.push(args.join()), new target(...args));
  globalThis.Function = new Proxy(Real, { construct });
  try {
    action();
  } finally {
    globalThis.Function = Real;
  }
  return sources;
}

describeTiers('an event', () => {
  test('is specialised once it is hot, until its listeners change', () => {
    const { emitter } = withListeners(3);
    times(HOT - 1, () => emitter.emit('a'));
    expect(channelOf(emitter).run).toBeUndefined();
    emitter.emit('a');
    expect(channelOf(emitter).run).toBeInstanceOf(Function);
    expect(channelOf(emitter.on('a', noop)).run).toBeUndefined();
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
  const emitter = new EventEmitter().setMaxListeners(5).once('a', noop);
  expect(findState(emitter)).toMatchObject({ direct: emitter, loneOnce: noop, announces: false });
  expect(findState(emitter.on(/a/, noop)).direct).toBeUndefined();
  expect(findState(emitter.off(/a/, noop)).direct).toBe(emitter);
});

test('a list is copied only by a change during an emit', () => {
  const { emitter } = withListeners(2);
  const { list } = channelOf(emitter);
  emitter.emit('a');
  expect(channelOf(emitter.on('a', () => emitter.on('a', noop))).list).toBe(list);
  emitter.emit('a');
  expect(channelOf(emitter).list).not.toBe(list);
});

test('events go in a dictionary from the ninth on, which goes with the last of them', () => {
  const emitter = new EventEmitter();
  times(9, (index) => emitter.on(`event${index}`, noop));
  expect(Object.keys(findState(emitter).overflow.channels)).toEqual(['event8']);
  expect(findState(emitter.off('event8', noop)).overflow).toBeUndefined();
});

test('a long list is indexed, until it is down to one listener', () => {
  const { emitter, listeners } = withListeners(300);
  const { crowd } = channelOf(emitter);
  for (const listener of listeners.splice(0, 298)) emitter.off('a', listener);
  expect(crowd).toBeDefined();
  expect(channelOf(emitter).crowd).toBe(crowd);
  expect(channelOf(emitter.off('a', listeners[0]))).toMatchObject({
    crowd: undefined,
    run: listeners[1],
  });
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

  test('wraps an observed method, and does not hold its name as text', () => {
    const key = '*/ secret';
    Object.assign(accelerators, { observer: compileObserver });
    class Vault {
      [key]() {
        return 1;
      }
    }
    const sources = sourcesGeneratedBy(() => eventable(Vault, { observe: key, include: 'on' }));
    const listener = jest.fn();
    new Vault().on(`after:${key}`, listener)[key]();
    expect(listener.mock.calls).toEqual([[1]]);
    expect(sources).toEqual([expect.stringContaining(String(Vault.prototype[key]))]);
    expect(sources.join()).not.toContain('secret');
  });

  test('is not made again for an instance of an observed class that is hooked', () => {
    Object.assign(accelerators, { observer: compileObserver });
    class Job {
      run() {}
    }
    eventable(Job, { observe: 'run' });
    const listener = jest.fn();
    const methods = {
      run() {
        return this.super();
      },
    };
    const hookAndRun = () => eventable(new Job(), { methods }).on('after:run', listener).run();
    expect(sourcesGeneratedBy(() => times(3, hookAndRun))).toEqual([]);
    expect(listener).toHaveBeenCalledTimes(3);
  });

  test('is not made for too many listeners or arguments', () => {
    expect(compileListeners(Array(33).fill(noop), 1)).toBeUndefined();
    expect(compileListeners([noop, noop], 9)).toBeUndefined();
  });

  test('is shared by listeners of the same source, and holds none of their text', () => {
    const make = (text) => new Function(`return 'secret ${text}'`);
    const listeners = ['one', 'one', 'two'].map(make);
    const sources = sourcesGeneratedBy(() => {
      for (const listener of listeners) compileListeners([listener, noop], 1);
    });
    expect(sources).toHaveLength(2);
    expect(sources.join()).not.toContain('secret');
  });

  test("as a class's emit reaches each event with each number of arguments", () => {
    const emitter = Object.assign(new EventEmitter(), { emit: compileEmit() });
    expect(isKitMethod(emitter.emit)).toBe(true);
    const names = times(6, (index) => `event${index}`);
    const heard = [];
    for (const name of names) emitter.on(name, (...args) => heard.push([name, ...args]));
    const emits = names.flatMap((name) => times(6, (arity) => [name, ...times(arity, String)]));
    expect(emits.map((args) => emitter.emit(...args))).not.toContain(false);
    expect(heard).toEqual(emits);
  });
});

test.each([
  [true, 'run() { return this.super(this.size); }'],
  [true, 'set(key) { this.super(key); this.emit("set", key); return this; }'],
  [true, 'set(e){return this.super(e),this.emit("set",e),this}'],
  [true, 'run(a) { if (a) return this; this.emit("ran", this); }'],
  [true, 'run(list) { list.forEach((item) => this.add(item)); return this; }'],
  [false, 'run() { return [this.size, this]; }'],
  [false, 'run(list) { return list.map(() => this); }'],
  [false, 'run() { delete this.size; }'],
  [false, '*run() { return this; }'],
])('whether a hook runs with no Proxy is %p for %s', (isFast, source) => {
  const [hook] = Object.values(new Function(`return { ${source} };`)());
  expect([readHook(hook).needsProxy, readHook(new Proxy(hook, {})).needsProxy]).toEqual([
    !isFast,
    true,
  ]);
});

test('the other suites emit often enough to make an event hot', () => {
  expect(heat.HOT).toBeGreaterThanOrEqual(HOT);
});

test('a priority of 0 needs no crowd', () => {
  const emitter = new EventEmitter().on('a', noop).on('a', otherNoop, { priority: 0 });
  expect(channelOf(emitter).crowd).toBeUndefined();
});
