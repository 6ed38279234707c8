import { EventEmitter } from '@eventable-kit/core';
import { Emits } from '@eventable-kit/decorators';
import knex from 'knex';

class Api extends EventEmitter {
  @Emits('done') call(result) {
    return result;
  }
  @Emits('done', { await: false }) build(result) {
    return result;
  }
}

test("@Emits keeps a promise's own members, and they stay current", async () => {
  const [abort, tag] = [() => {}, Symbol('tag')];
  const promise = Object.assign(Promise.resolve(1), { abort, progress: 0, [tag]: true });
  const result = new Api().call(promise);
  promise.progress = 50;
  expect([result.abort, result.progress, result[tag], await result]).toEqual([abort, 50, true, 1]);
  result.progress = 100;
  expect([promise.progress, Object.keys(result)]).toEqual([100, ['abort', 'progress']]);
});

test("it keeps those of a promise's subclass, with their private state", () => {
  class Request extends Promise {
    #aborted = false;
    get aborted() {
      return this.#aborted;
    }
    abort() {
      this.#aborted = true;
    }
  }
  const request = Request.resolve();
  const result = new Api().call(request);
  result.abort();
  expect([result instanceof Request, request.aborted, result.aborted]).toEqual([true, true, true]);
});

test('it awaits any thenable, and with await: false leaves it untouched', async () => {
  const listener = jest.fn();
  const api = new Api().on('done', listener);
  const query = knex({ client: 'pg' })('users');
  const then = jest.spyOn(query, 'then');
  const promise = Promise.resolve();
  expect([api.build(query) === query, api.build(promise) === promise]).toEqual([true, true]);
  expect([listener.mock.calls[0][0] === query, then.mock.calls]).toEqual([true, []]);
  await api.call({ then: (resolve) => resolve('rows') });
  expect(listener).toHaveBeenLastCalledWith('rows');
});

test.each([
  ['before', { before: 'fails' }],
  ['the result that is not awaited', { await: false }],
])('an async method rejects if a listener of %s throws', async (_title, options) => {
  class Job extends EventEmitter {
    @Emits('fails', options) async run() {}
  }
  const job = new Job().on('fails', () => JSON.parse(''));
  await expect(job.run()).rejects.toThrow(SyntaxError);
});
