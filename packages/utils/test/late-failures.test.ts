// Failures that come when their subscription is ending, or has ended.
import { iterate, trace } from '@eventable-kit/utils';
import { native, nextTurn } from './support/emitters';

describe('a trace', () => {
  test('hears the rejection of an async listener after it has closed, and then lets go', async () => {
    const [job, onError] = [{ run() {} }, jest.fn()];
    const calls = trace(job).on('error', onError);
    const ends = iterate(calls, 'end');
    calls.on('end', async () => {
      await nextTurn();
      throw 'late';
    });
    job.run();
    calls.close();
    expect(ends.closed).toBe(true);
    await nextTurn();
    await nextTurn();
    expect([onError.mock.calls, calls.listenerCount()]).toEqual([[['late']], 0]);
  });

  test.each([Object.freeze, Object.seal, Object.preventExtensions])(
    'ends a call that a start listener has locked with %p',
    async (lock) => {
      const [job, ends] = [{ run: (result) => result }, []];
      trace(job)
        .on('start', lock)
        .on('end', ({ method, result }) => ends.push([method, result]));
      expect([job.run(1), await job.run(Promise.resolve(2))]).toEqual([1, 2]);
      expect(ends).toEqual([
        ['run', 1],
        ['run', 2],
      ]);
    },
  );
});

test('an error that is thrown into yield* closes the iterator, and passes', async () => {
  const emitter = native();
  const generator = (async function* () {
    yield* iterate(emitter, 'a');
  })();
  const first = generator.next();
  emitter.emit('a', 1);
  await first;
  await expect(generator.throw('stop')).rejects.toBe('stop');
  expect(emitter.listenerCount()).toBe(0);
});
