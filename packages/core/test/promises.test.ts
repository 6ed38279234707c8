import { eventable } from '@eventable-kit/core';
import { trace } from '@eventable-kit/utils';
import { runInNewContext } from 'node:vm';
import { nextTurn } from './support/errors';
import { describeTiers } from './support/tiers';
import { noop } from './support/listeners';

function observed() {
  const job = eventable({ run: (result, _label) => result }, { observe: 'run' });
  const log = [];
  job.on('after:run', (value, _result, label) => log.push([label, value]));
  job.on('error:run', (error, _result, label) => log.push([label, 'failed', error]));
  return { job, log };
}

class Lazy extends Promise {
  starts = 0;
  constructor(work) {
    super((resolve) => resolve());
    this.work = work;
  }
  then(...handlers) {
    this.starts++;
    return this.work().then(...handlers);
  }
}

describeTiers('one promise in', () => {
  test('gives one promise out, and each call is reported, also once it has settled', async () => {
    const { job, log } = observed();
    const [open, broken] = [Promise.resolve('open'), Promise.reject('broken')];
    const early = [job.run(open, 1), job.run(open, 2), job.run(broken, 3), job.run(broken, 4)];
    await expect(early[3]).rejects.toBe('broken');
    const late = [job.run(open, 5), job.run(broken, 6)];
    await nextTurn();
    expect([...early, ...late].map((promise) => early.indexOf(promise))).toEqual([
      0, 0, 2, 2, 0, 2,
    ]);
    expect(log).toEqual([
      [1, 'open'],
      [2, 'open'],
      [3, 'failed', 'broken'],
      [4, 'failed', 'broken'],
      [5, 'open'],
      [6, 'failed', 'broken'],
    ]);
  });

  test("has a listener's failure for those who wait, and not for those who come later", async () => {
    const { job, log } = observed();
    const open = Promise.resolve('open');
    job.prependOnceListener('after:run', () => JSON.parse(''));
    const [first] = [job.run(open, 1), job.run(open, 2)];
    await expect(first).rejects.toThrow(SyntaxError);
    expect([await job.run(open, 3), log]).toEqual([
      'open',
      [
        [2, 'open'],
        [3, 'open'],
      ],
    ]);
  });
});

test('the caller is one microtask later', async () => {
  const { job } = observed();
  const order = [];
  job.run(Promise.resolve()).then(() => order.push('caller'));
  await Promise.resolve()
    .then(() => order.push(1))
    .then(() => order.push(2));
  expect(order).toEqual([1, 'caller', 2]);
});

test('a promise with a then of its own class is heard when it is awaited, and never started', async () => {
  const { job, log } = observed();
  const [lazy, failing] = [new Lazy(async () => 'rows'), new Lazy(() => Promise.reject('no'))];
  expect([job.run(lazy, 1) === lazy, job.run(lazy, 2) === lazy]).toEqual([true, true]);
  await nextTurn();
  expect([lazy.starts, log, Object.keys(lazy)]).toEqual([0, [], ['starts', 'work']]);
  expect([await lazy, await lazy.finally(noop), await job.run(failing, 3).catch(String)]).toEqual([
    'rows',
    'rows',
    'no',
  ]);
  expect(log).toEqual([
    [1, 'rows'],
    [2, 'rows'],
    [3, 'failed', 'no'],
  ]);
});

test('a plain subclass, a patched promise and one of another realm are heard at once', async () => {
  const { job, log } = observed();
  const patched = Promise.resolve(2);
  patched.then = (...handlers) => Promise.prototype.then.apply(patched, handlers);
  for (const promise of [
    class extends Promise {}.resolve(1),
    patched,
    runInNewContext('Promise.resolve(3)'),
  ])
    job.run(promise);
  await nextTurn();
  expect(log.map(([, value]) => value).sort()).toEqual([1, 2, 3]);
});

test('a thenable that only calls itself a promise is the result as it stands', () => {
  const { job, log } = observed();
  const then = jest.fn();
  class Query {
    static resolve() {}
  }
  const results = [{ then, [Symbol.toStringTag]: 'Promise' }, Object.assign(new Query(), { then })];
  for (const result of results) job.run(result);
  expect([log.map(([, value]) => results.indexOf(value)), then.mock.calls]).toEqual([[0, 1], []]);
});

describe('a derived promise', () => {
  const withPages = (promise) => Object.assign(promise, { pages: () => promise.catch(String) });

  /** What the promises that the kit makes from `promise` with `catch` come to. */
  function watchCatches(promise) {
    const outcomes = [];
    const original = promise.catch;
    promise.catch = (handler) => outcomes.push(original.call(promise, handler).catch(String));
    return () => Promise.all(outcomes);
  }

  test("lets the method's failure go once a member is used, but not a listener's", async () => {
    const { job } = observed();
    job.on('after:run', () => {
      throw 'listener';
    });
    const results = [Promise.reject('method'), Promise.resolve()].map((promise) =>
      job.run(withPages(promise)),
    );
    const outcomes = results.map(watchCatches);
    for (const result of results) result.pages();
    expect(await Promise.all(outcomes.map((read) => read()))).toEqual([[undefined], ['listener']]);
  });

  test("shows none of a zone's state", () => {
    const promise = Object.assign(Promise.resolve(), { __zone_symbol__state: true, id: 1 });
    expect(Object.keys(observed().job.run(promise))).toEqual(['id']);
  });
});

test("a lazy promise's own then can still be replaced or deleted, and catch is heard", async () => {
  const { job, log } = observed();
  class Strict extends Lazy {
    catch(handler) {
      return this.work().catch(handler);
    }
  }
  const lazy = job.run(new Strict(async () => 'rows'), 1);
  await lazy.catch(String);
  expect(log).toEqual([[1, 'rows']]);
  expect(Object.getOwnPropertyDescriptor(lazy, 'then')).toMatchObject({
    writable: true,
    configurable: true,
  });
});

test('the state that every promise of a library has is not lent', async () => {
  class Pledge {
    state = {};
    constructor(promise) {
      this.state.promise = promise;
    }
    static resolve(value) {
      return new Pledge(Promise.resolve(value));
    }
    then(...handlers) {
      return new Pledge(this.state.promise.then(...handlers));
    }
  }
  Pledge.prototype[Symbol.toStringTag] = 'Promise';
  const { job, log } = observed();
  const pledge = Object.assign(Pledge.resolve(1), { id: 7 });
  const result = job.run(pledge, 'first');
  expect([result.state === pledge.state, result.id, await result, log]).toEqual([
    false,
    7,
    1,
    [['first', 1]],
  ]);
});

describeTiers('a cached promise that has settled', () => {
  const ways = [
    ['await', async (promise) => await promise],
    ['then', (promise) => promise.then()],
    ['finally', (promise) => promise.finally(() => {})],
    ['Promise.all', (promise) => Promise.all([promise])],
  ];
  const promises = [
    ['plain', () => Promise.resolve('open')],
    ['lazy', () => new Lazy(async () => 'open')],
  ];

  describe.each(promises)('and is %s', (_kind, create) => {
    test.each(ways)("gives a listener's failure to the caller, through %s", async (_, consume) => {
      const [job, cached] = [
        new (eventable(
          class {
            get(value) {
              return value;
            }
          },
          { observe: 'get' },
        ))(),
        create(),
      ];
      await job.get(cached);
      job.once('after:get', () => JSON.parse(''));
      await expect(consume(job.get(cached))).rejects.toThrow(SyntaxError);
      expect(await job.get(cached)).toBe('open');
    });
  });

  test('is reported after the call and before the caller goes on, and is then a plain promise', async () => {
    const { job, log } = observed();
    const cached = Promise.resolve('open');
    await job.run(cached, 1);
    const result = job.run(cached, 2);
    expect(log).toHaveLength(1);
    await result;
    expect([log.length, result.constructor, Object.hasOwn(result, 'then')]).toEqual([
      2,
      Promise,
      false,
    ]);
  });

  test('gives the failure through a trace too', async () => {
    const { job } = observed();
    const [cached, ends] = [Promise.resolve('open'), []];
    trace(job).on('end', ({ failed }) => ends.push(failed));
    await job.run(cached);
    job.once('after:run', () => JSON.parse(''));
    await expect((async () => await job.run(cached))()).rejects.toThrow(SyntaxError);
    expect([await job.run(cached), ends]).toEqual(['open', [false, true, false]]);
  });
});

describeTiers('a before: listener that throws', () => {
  test.each([
    ['a class', (Job) => new (eventable(Job, { observe: ['load', 'count'] }))()],
    ['one object', (Job) => eventable(new Job(), { observe: ['load', 'count'] })],
  ])('rejects an async method of %s, and throws from any other', async (_title, create) => {
    const body = jest.fn();
    const job = create(
      class {
        async load() {
          body();
        }
        count() {
          body();
        }
      },
    ).on(/^before:/, () => JSON.parse(''));
    await expect(job.load()).rejects.toThrow(SyntaxError);
    expect(() => job.count()).toThrow(SyntaxError);
    expect(body).not.toHaveBeenCalled();
  });
});
