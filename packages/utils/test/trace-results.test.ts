// How a trace ends a call whose result is a promise or a generator.
import { trace } from '@eventable-kit/utils';
import { nextTurn, thrownBy } from './support/emitters';

function traced(run, options) {
  const [target, ended] = [{ run }, []];
  trace(target, options).on('end', ({ failed, result, error }) =>
    ended.push(failed ? { error } : { result }),
  );
  return { target, ended };
}

describe('samePromise', () => {
  const samePromise = true;

  test("gives the method's own promise, on time, and reports how it settles", async () => {
    const { target, ended } = traced((promise) => promise, { samePromise });
    const [resolved, rejected, order] = [Promise.resolve(1), Promise.reject('no'), []];
    expect(target.run(rejected)).toBe(rejected);
    target.run(resolved).then(() => order.push('caller'));
    await Promise.resolve().then(() => order.push('next'));
    expect([order, ended]).toEqual([
      ['caller', 'next'],
      [{ error: 'no' }, { result: 1 }],
    ]);
  });

  test('does not start a lazy promise', async () => {
    const work = jest.fn(async () => 'rows');
    class Lazy extends Promise {
      then(...handlers) {
        return work().then(...handlers);
      }
    }
    const lazy = new Lazy(() => {});
    const { target, ended } = traced(() => lazy, { samePromise });
    expect(target.run() === lazy).toBe(true);
    await nextTurn();
    expect(work).not.toHaveBeenCalled();
    expect([await lazy, ended]).toEqual(['rows', [{ result: 'rows' }]]);
  });
});

describe('generators', () => {
  const generators = true;
  function* echo() {
    try {
      const sent = yield 1;
      yield sent;
      return 'done';
    } catch (error) {
      if (error !== 'caught') throw error;
      yield 'recovered';
    }
  }

  test('without the option, a call ends when it returns its generator', () => {
    const { target, ended } = traced(echo);
    const generator = target.run();
    expect([ended[0].result === generator, Reflect.ownKeys(generator)]).toEqual([true, []]);
  });

  test('values pass both ways, the return value is the result, and nothing is left behind', () => {
    const { target, ended } = traced(echo, { generators });
    const generator = target.run();
    expect([generator.next().value, generator.next('sent').value, ended]).toEqual([1, 'sent', []]);
    expect([generator.next(), generator.next()]).toEqual([
      { value: 'done', done: true },
      { value: undefined, done: true },
    ]);
    expect([ended, Reflect.ownKeys(generator)]).toEqual([[{ result: 'done' }], []]);
  });

  test('break ends the call, and so does an error that the generator does not catch', () => {
    const { target, ended } = traced(echo, { generators });
    for (const _value of target.run()) break;
    const generator = target.run();
    generator.next();
    expect(generator.throw('caught').value).toBe('recovered');
    expect(thrownBy(() => generator.throw('fatal'))).toBe('fatal');
    expect(ended).toStrictEqual([{ result: undefined }, { error: 'fatal' }]);
  });

  test('a generator that steps itself goes on', () => {
    const { target, ended } = traced(
      function* () {
        yield thrownBy(() => generator.next()).name;
      },
      { generators },
    );
    const generator = target.run();
    expect([generator.next().value, ended]).toEqual(['TypeError', []]);
  });

  test.each([false, true])(
    'an async one is timed to its failure (samePromise: %p)',
    async (samePromise) => {
      const now = jest.spyOn(performance, 'now').mockReturnValue(0);
      const target = {
        async *pages() {
          yield 'first';
          now.mockReturnValue(200);
          throw 'dropped';
        },
      };
      const [listener, pages] = [jest.fn(), []];
      trace(target, { generators, samePromise }).on('end', listener);
      const read = async () => {
        for await (const page of target.pages()) pages.push(page);
      };
      await expect(read()).rejects.toBe('dropped');
      expect([pages, listener.mock.calls]).toMatchObject([
        ['first'],
        [[{ duration: 200, failed: true, error: 'dropped' }]],
      ]);
    },
  );

  test('another iterator, or a Proxy that throws, is the result as it stands', () => {
    const { target, ended } = traced((result) => result, { generators });
    const results = [[].values(), new Proxy({}, { get: () => JSON.parse('') })];
    for (const result of results) target.run(result);
    expect(ended.map(({ result }) => results.indexOf(result))).toEqual([0, 1]);
  });

  test('a trace that is closed meanwhile still reports the end', () => {
    const [target, listener] = [{ echo }, jest.fn()];
    const calls = trace(target, { generators }).on('end', listener);
    const generator = target.echo();
    calls.close();
    expect([[...generator], listener.mock.calls.length, calls.listenerCount()]).toEqual([
      [1, undefined],
      1,
      0,
    ]);
  });
});
