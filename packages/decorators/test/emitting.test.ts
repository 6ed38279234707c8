import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { Emits, Eventable, Observed } from '@eventable-kit/decorators';
import { onAny } from '@eventable-kit/utils';
import { expectRefusal, thrownBy } from '../../core/test/support/errors';
import { Tag, Wrap } from './support/other-decorators';

function record(emitter) {
  const log = [];
  onAny(emitter, (...event) => log.push(event));
  return log;
}

describe('@Emits', () => {
  const boom = new Error('boom');

  @Eventable({ rename: { emit: 'fire' } })
  class Store {
    @Emits('done', { before: 'start', error: 'failed' })
    run(action, _extra) {
      return action();
    }
  }

  test('emits before and after, and returns the result', async () => {
    const store = new Store();
    const log = record(store);
    const [now, later] = [() => null, async () => 2];
    expect(store.run(now, 'x')).toBeNull();
    const promise = store.run(later);
    expect(log).toEqual([
      ['start', now, 'x'],
      ['done', null],
      ['start', later],
    ]);
    expect([await promise, log.at(-1)]).toEqual([2, ['done', 2]]);
  });

  test('emits the error, and the caller gets it too', async () => {
    const store = new Store();
    const log = record(store);
    expect(
      thrownBy(() =>
        store.run(() => {
          throw boom;
        }),
      ),
    ).toBe(boom);
    await expect(store.run(() => Promise.reject(boom))).rejects.toBe(boom);
    expect(log.filter(([name]) => name !== 'start')).toEqual([
      ['failed', boom],
      ['failed', boom],
    ]);
  });

  test("a listener's failure is neither swallowed nor taken for the method's", async () => {
    const failed = jest.fn();
    const store = new Store().on('done', () => JSON.parse('')).on('failed', failed);
    expect(() => store.run(() => 1)).toThrow(SyntaxError);
    await expect(store.run(async () => 1)).rejects.toThrow(SyntaxError);
    expect(failed).not.toHaveBeenCalled();
    await expect(
      store.on('failed', () => JSON.parse('')).run(() => Promise.reject(boom)),
    ).rejects.toThrow(SyntaxError);
  });

  test.each([EventEmitter, NodeEmitter])(
    'an unheard error event does not change the error',
    (Base) => {
      class Job extends Base {
        @Emits('done', { error: 'error' }) run() {
          throw 'text';
        }
        @Emits('done') plain() {
          throw 'plain';
        }
      }
      const job = new Job();
      const log = record(job);
      expect([thrownBy(() => job.run()), thrownBy(() => job.plain()), log]).toEqual([
        'text',
        'plain',
        [['error', 'text']],
      ]);
    },
  );

  test('payload gives the arguments, and several stack', () => {
    class Sum extends EventEmitter {
      @Emits('outer') @Emits('inner', { payload: (result, a) => [a, result] }) add(a, b) {
        return a + b;
      }
      @Emits('bad', { payload: (result) => result }) bad() {
        return 1;
      }
    }
    const sum = new Sum();
    const log = record(sum);
    expect([sum.add(1, 2), log]).toEqual([
      3,
      [
        ['inner', 1, 3],
        ['outer', 3],
      ],
    ]);
    expectRefusal(() => sum.bad(), 'ERR_INVALID_ARG_TYPE', /payload of bad.*array/);
  });

  test("keeps the method's name, length and metadata, and other wrappers", () => {
    class Api extends EventEmitter {
      @Tag('above', 1) @Emits('a') @Tag('below', 2) get(_id) {}
      @Wrap('outer') @Emits('a') @Wrap('inner') wrapped() {
        return 'x';
      }
    }
    const api = new Api();
    const log = record(api);
    expect([
      api.get.name,
      api.get.length,
      Reflect.getMetadata('above', api.get),
      Reflect.getMetadata('below', api.get),
    ]).toEqual(['get', 1, 1, 2]);
    expect([api.wrapped(), log]).toEqual(['outer(inner(x))', [['a', 'inner(x)']]]);
  });
});

test('@Observed emits changes, as they are read back', () => {
  class Deck extends EventEmitter {
    #level = 0;
    @Observed('volume') accessor volume = NaN;
    @Observed('level') set level(value) {
      this.#level = Math.min(value, 10);
    }
    get level() {
      return this.#level;
    }
    @Observed('sink') set sink(_value) {}
  }
  const deck = new Deck();
  const log = record(deck);
  for (const value of [NaN, 0, 0, -0]) deck.volume = value;
  for (const value of [20, 30]) deck.level = value;
  for (const value of [1, 1, 2]) deck.sink = value;
  expect(log).toEqual([
    ['volume', 0, NaN],
    ['volume', -0, 0],
    ['level', 10, 0],
    ['sink', 1, undefined],
    ['sink', 2, 1],
  ]);
  expect([deck.volume, new Deck().volume]).toEqual([-0, NaN]);
});
