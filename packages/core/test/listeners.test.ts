import { getEventListeners, once } from 'node:events';
import { inherits } from 'node:util';
import { runInNewContext } from 'node:vm';
import { eventable, EventEmitter } from '@eventable-kit/core';
import fc from 'fast-check';
import { HOT } from './support/heat';
import { expectRefusal } from './support/errors';
import { describeTiers } from './support/tiers';

const ADDERS = ['on', 'addListener', 'once', 'prependListener', 'prependOnceListener'];

describeTiers('hot events', () => {
  test.each([1, 2, 3, 4, 10, 40])('%i listeners get `this` and the exact arguments', (count) => {
    for (const arity of [0, 1, 2, 3, 4, 9]) {
      const emitter = new (eventable(class {}, { maxListeners: 0 }))();
      let calls = [];
      for (let id = 0; id < count; id++) {
        emitter.on('a', function (...args) {
          calls.push([id, this === emitter, args]);
        });
      }
      const usual = Array.from({ length: arity }, (_, index) => index);
      for (let turn = 0; turn <= HOT; turn++) emitter.emit('a', ...usual);
      for (const args of [usual, [], [undefined], [...usual, 'more']]) {
        calls = [];
        expect(emitter.emit('a', ...args)).toBe(true);
        expect(calls).toStrictEqual(Array.from({ length: count }, (_, id) => [id, true, args]));
      }
    }
  });

  test('each of many events reaches its own listener', () => {
    const emitter = new (eventable(class {}))();
    const names = Array.from({ length: 12 }, (_, index) => `event${index}`);
    const heard = [];
    for (const name of names) emitter.on(name, () => heard.push(name));
    for (const name of names) emitter.emit(name);
    expect(heard).toEqual(names);
    expect(emitter.emit('missing')).toBe(false);
    emitter.removeAllListeners(names.slice(0, 9));
    emitter.on('late', () => {});
    expect(emitter.emit('event11')).toBe(true);
    expect(emitter.eventNames()).toEqual([...names.slice(9), 'late']);
  });

  test('a long run of once-listeners under an overridden removeListener all fire and leave', () => {
    const emitter = new EventEmitter();
    jest.spyOn(emitter, 'removeListener');
    const listener = jest.fn();
    for (let turn = 0; turn < 2 * HOT; turn++) emitter.once('a', listener).emit('a');
    expect([listener.mock.calls.length, emitter.listenerCount()]).toEqual([2 * HOT, 0]);
  });

  test('names and listeners never become code', () => {
    const sources = [];
    jest.spyOn(globalThis, 'Function').mockImplementation((...args) => {
      sources.push(args.join());
      return new (() => {}).constructor(...args);
    });
    globalThis.Function.prototype = Object.getPrototypeOf(() => {});
    const emitter = new (eventable(class {}))();
    const name = '*/ secretName(); /*';
    let calls = 0;
    emitter.on(name, () => ['secretText', calls++]).on(name, () => calls++);
    for (let turn = 0; turn < 2 * HOT; turn++) emitter.emit(name);
    expect(calls).toBe(4 * HOT);
    expect(sources.join()).not.toContain('secret');
  });
});

describe('lists of names', () => {
  test.each(ADDERS)('%s adds to each, and off removes from each', (method) => {
    const emitter = new EventEmitter();
    const listener = jest.fn();
    emitter[method](['a', 'b', 'c'], listener).off(['b', 'c'], listener);
    expect(['a', 'b', 'c'].map((name) => emitter.emit(name, name))).toEqual([true, false, false]);
    expect(listener.mock.calls).toEqual([['a']]);
  });

  test('once runs once for each name', () => {
    const listener = jest.fn();
    const emitter = new EventEmitter().once(['a', 'b'], listener);
    for (const name of ['a', 'a', 'b', 'b']) emitter.emit(name, name);
    expect(listener.mock.calls).toEqual([['a'], ['b']]);
  });
});

describe('RegExp listeners', () => {
  test('hear the name first, after the exact listeners, for any name but a symbol', () => {
    const heard = [];
    const emitter = new EventEmitter()
      .on(/^user|1/g, function (...args) {
        heard.push([this === emitter, ...args]);
      })
      .on('user.in', (id) => heard.push(id));
    const results = ['user.in', 'user.in', 'other', 1, Symbol('user')].map((name) =>
      emitter.emit(name, 5),
    );
    expect(results).toEqual([true, true, false, true, false]);
    expect(heard).toEqual([5, [true, 'user.in', 5], 5, [true, 'user.in', 5], [true, '1', 5]]);
  });

  test('are removed by an equal RegExp, even from another realm, and by nothing else', () => {
    const listener = jest.fn();
    const emitter = new EventEmitter().on(/a/i, listener).on(/b/, listener);
    emitter.off(/a/, listener).off('/a/i', listener);
    expect(emitter.listeners(/a/i)).toEqual([listener]);
    expect([emitter.listenerCount(), emitter.listenerCount('a'), emitter.eventNames()]).toEqual([
      2,
      0,
      [],
    ]);
    emitter.off(runInNewContext('/a/i'), listener);
    expect([emitter.emit('A'), emitter.emit('b')]).toEqual([false, true]);
  });

  test('can run once, handle errors, and be announced', () => {
    const [listener, removed] = [jest.fn(), jest.fn()];
    const emitter = new EventEmitter()
      .once(/err/, listener)
      .on(/x/, listener)
      .on('removeListener', removed);
    emitter.emit('error', 1);
    expect(listener.mock.calls).toEqual([['error', 1]]);
    expect(() => emitter.emit('error', new Error('late'))).toThrow('late');
    emitter.removeAllListeners();
    expect(removed.mock.calls).toEqual([
      [/err/, listener],
      [/x/, listener],
    ]);
    expect(emitter.listenerCount()).toBe(0);
  });
});

describe('context', () => {
  test.each(ADDERS)('is the `this` of a listener added by %s', (method) => {
    const listener = jest.fn();
    const emitter = new EventEmitter()[method]('a', listener, { context: 0 });
    expect(emitter.listeners('a')).toEqual([listener]);
    emitter.emit('a');
    expect(listener.mock.contexts).toEqual([0]);
  });

  test('picks one registration for off', () => {
    const listener = jest.fn();
    const emitter = new EventEmitter();
    for (const context of ['x', 'y', 'z']) emitter.on('a', listener, { context });
    emitter
      .off('a', listener, { context: 'x' })
      .off('a', listener, { context: 'other' })
      .off('a', listener);
    emitter.emit('a');
    expect(listener.mock.contexts).toEqual(['y']);
  });

  test('a long list keeps the order of a plain array through any changes', () => {
    const change = fc.tuple(
      fc.constantFrom('on', 'prependListener', 'off', 'off'),
      fc.nat(20),
      fc.option(fc.nat(20), { nil: undefined }),
    );
    const property = fc.property(
      fc.array(change, { minLength: 900, maxLength: 900 }),
      (changes) => {
        let heard = [];
        const listeners = Array.from(
          { length: 21 },
          (_, id) =>
            function () {
              heard.push([id, this === emitter ? undefined : this]);
            },
        );
        const emitter = new EventEmitter({ maxListeners: 0 });
        const model = [];
        changes.forEach(([method, id, context], index) => {
          const op = index < 200 ? 'on' : method;
          emitter[op]('a', listeners[id], { context });
          const last = model.findLastIndex(
            (entry) => entry[0] === id && (context === undefined || entry[1] === context),
          );
          if (op !== 'off') model[op === 'on' ? 'push' : 'unshift']([id, context]);
          else if (last >= 0) model.splice(last, 1);
        });
        emitter.emit('a');
        expect(heard).toEqual(model);
        for (const [id] of model.slice(1)) emitter.off('a', listeners[id]);
        heard = [];
        emitter.emit('a');
        expect(heard.map(([id]) => id)).toEqual([model[0][0]]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

describe('signal', () => {
  test.each(ADDERS)('removes what %s added', (method) => {
    const controller = new AbortController();
    const listener = jest.fn();
    const emitter = new EventEmitter().on('a', listener);
    emitter[method](['a', 'b'], listener, { signal: controller.signal });
    controller.abort();
    expect(emitter.rawListeners('a')).toEqual([listener]);
    expect(emitter.listenerCount()).toBe(1);
  });

  test('adds nothing once aborted, even while the listener is being added', () => {
    const controller = new AbortController();
    const announced = jest.fn(() => controller.abort());
    const emitter = new EventEmitter().on('newListener', announced);
    emitter
      .on('a', () => {}, { signal: controller.signal })
      .on('b', () => {}, { signal: controller.signal });
    expect(emitter.eventNames()).toEqual(['newListener']);
    expect(announced).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['off', (emitter, listener) => emitter.off('a', listener)],
    ['firing', (emitter) => emitter.emit('a')],
    ['removeAllListeners(name)', (emitter) => emitter.removeAllListeners('a')],
    ['removeAllListeners()', (emitter) => emitter.removeAllListeners()],
  ])('keeps no abort handler after %s', (_title, end) => {
    const { signal } = new AbortController();
    const listener = () => {};
    const emitter = new EventEmitter().once('a', listener, { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    end(emitter, listener);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('emitAsync', () => {
  test('awaits each listener in turn and resolves to their results', async () => {
    const order = [];
    const emitter = new EventEmitter()
      .on('a', async (value) => order.push(await value))
      .on('a', () => order.push('second'))
      .on(/a/, (name) => name);
    expect(await emitter.emitAsync('a', 'first')).toEqual([1, 2, 'a']);
    expect(order).toEqual(['first', 'second']);
    expect(await new EventEmitter().emitAsync('a')).toEqual([]);
  });

  test('rejects at the first failure, and on an unhandled error', async () => {
    const later = jest.fn();
    const emitter = new EventEmitter()
      .on('a', () => Promise.reject(new Error('no')))
      .on('a', later);
    await expect(emitter.emitAsync('a')).rejects.toThrow('no');
    await expect(emitter.emitAsync('error', new Error('alone'))).rejects.toThrow('alone');
    expect(later).not.toHaveBeenCalled();
  });

  test('runs a once-listener once when emits overlap', async () => {
    const listener = jest.fn();
    const emitter = new EventEmitter().on('a', async () => {}).once('a', listener);
    await Promise.all([emitter.emitAsync('a', 1), emitter.emitAsync('a', 2)]);
    expect(listener.mock.calls).toEqual([[1]]);
  });
});

describe('as with Node', () => {
  test('overrides see once, its removal, the meta events and each cleared name', () => {
    const seen = [];
    class Spied extends EventEmitter {}
    for (const method of [
      'on',
      'prependListener',
      'removeListener',
      'removeAllListeners',
      'emit',
    ]) {
      Spied.prototype[method] = function (...args) {
        seen.push(`${method} ${args[0]}`);
        return EventEmitter.prototype[method].apply(this, args);
      };
    }
    const emitter = new Spied().addListener('z', () => {});
    emitter.once('a', () => {}).emit('a');
    emitter.prependOnceListener('removeListener', () => {}).removeAllListeners();
    expect(seen).toEqual([
      'on a',
      'emit a',
      'removeListener a',
      'prependListener removeListener',
      'removeAllListeners undefined',
      'removeAllListeners z',
      'removeListener z',
      'emit removeListener',
      'removeListener removeListener',
      'removeAllListeners removeListener',
    ]);
  });

  test('an override of removeListener alone sees a lone once-listener go', () => {
    const emitter = new EventEmitter().setMaxListeners(5).once('a', () => {});
    const spy = jest.spyOn(emitter, 'removeListener');
    emitter.emit('a');
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('removeListener listeners get the function that was added, never a wrapper', () => {
    const [listener, removed] = [jest.fn(), jest.fn()];
    new EventEmitter()
      .on('removeListener', removed)
      .on('a', () => {})
      .once('a', listener)
      .emit('a');
    expect(removed.mock.calls).toEqual([['a', listener]]);
  });

  test('ES5 constructors can inherit', () => {
    function Old() {
      EventEmitter.call(this, { maxListeners: 3 });
    }
    inherits(Old, EventEmitter);
    const old = new Old().on('a', () => {});
    expect([
      old instanceof EventEmitter,
      old.getMaxListeners(),
      EventEmitter.listenerCount(old, 'a'),
    ]).toEqual([true, 3, 1]);
  });

  test("Node's own helpers accept it", async () => {
    const emitter = new EventEmitter();
    const waiting = once(emitter, 'a');
    expect(getEventListeners(emitter, 'a')).toHaveLength(1);
    emitter.emit('a', 1, 2);
    expect(await waiting).toEqual([1, 2]);
    expect(emitter.listenerCount()).toBe(0);
  });

  test('undefined and null are names', () => {
    const emitter = new EventEmitter()
      .on('a', () => {})
      .on(null, () => {})
      .removeAllListeners(undefined);
    expect(emitter.eventNames()).toEqual(['a', 'null']);
  });
});

describe('bad input', () => {
  test.each([...ADDERS, 'off', 'removeListener'])('%s refuses it and changes nothing', (method) => {
    const emitter = new EventEmitter();
    const call =
      (...args) =>
      () =>
        emitter[method](['a', 'b'], ...args);
    expectRefusal(call('f'), 'ERR_INVALID_ARG_TYPE', "Invalid listener: got 'f'. Pass a function.");
    expectRefusal(
      () => emitter[method]('a', Object.create(null)),
      'ERR_INVALID_ARG_TYPE',
      /got \[Object\]/,
    );
    expectRefusal(
      call(() => {}, true),
      'ERR_INVALID_ARG_TYPE',
      'Invalid options: got true. Pass an object.',
    );
    expectRefusal(
      call(() => {}, { contxt: 1 }),
      'ERR_UNKNOWN_NAME',
      "Unknown option 'contxt'. Use one of: context, signal.",
    );
    expectRefusal(
      call(() => {}, { signal: new AbortController() }),
      'ERR_INVALID_ARG_TYPE',
      /signal: got \[AbortController\].*AbortSignal/,
    );
    expect(emitter.listenerCount()).toBe(0);
  });
});
