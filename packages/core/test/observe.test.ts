import NodeEmitter from 'node:events';
import { readFile } from 'node:fs/promises';
import { eventable, Eventable, EventEmitter } from '@eventable-kit/core';
import { On } from '@eventable-kit/decorators';
import { intercept, onAny, pipe, waitFor } from '@eventable-kit/utils';
import knex from 'knex';
import { expectRefusal, thrownBy } from './support/errors';
import { describeTiers } from './support/tiers';
import { noop } from './support/listeners';

const defineAccount = () =>
  class Account {
    #balance = 0;
    field = 1;
    get balance() {
      return this.#balance;
    }
    set balance(value) {
      this.#balance = Math.max(value, 0);
    }
    get empty() {
      return this.#balance === 0;
    }
    deposit(amount) {
      return (this.#balance += amount);
    }
    run(action) {
      return action(this);
    }
  };
const observed = (observe, options) => new (eventable(defineAccount(), { observe, ...options }))();

/** Logs by exact listeners, which keep an emitter on its fast path. */
function record(emitter, member) {
  const log = [];
  for (const phase of ['before', 'after', 'error', 'change'])
    emitter.on(`${phase}:${member}`, (...args) => log.push([phase, ...args]));
  return log;
}

describeTiers('observe', () => {
  test('emits before and after a call, on the real instance', () => {
    const account = observed(['deposit', 'run']);
    expect(account.deposit(1)).toBe(1);
    const [log, listener] = [record(account, 'deposit'), jest.fn()];
    account.on('after:deposit', listener).deposit(2, 'extra');
    expect(log).toEqual([
      ['before', 2, 'extra'],
      ['after', 3, 2, 'extra'],
    ]);
    expect(listener.mock.contexts[0]).toBe(account);
    expect(account.run((self) => self)).toBe(account);
  });

  test('emits a failure, which the caller gets too', async () => {
    const account = observed('run');
    const log = record(account, 'run');
    const [fail, reject] = [() => JSON.parse(''), () => Promise.reject('late')];
    const error = thrownBy(() => account.run(fail));
    await expect(account.run(reject)).rejects.toBe('late');
    expect(log).toEqual([
      ['before', fail],
      ['error', error, fail],
      ['before', reject],
      ['error', 'late', reject],
    ]);
  });

  test("a listener's failure prevents the call or follows it, and is not the method's", () => {
    const account = observed('deposit');
    const log = record(account, 'deposit');
    expect(() => account.once('before:deposit', () => JSON.parse('')).deposit(1)).toThrow(
      SyntaxError,
    );
    expect(() => account.once('after:deposit', () => JSON.parse('')).deposit(2)).toThrow(
      SyntaxError,
    );
    expect([account.balance, log.map(([phase]) => phase)]).toEqual([
      2,
      ['before', 'before', 'after'],
    ]);
  });
});

test('a promise of any realm is awaited, for a listener that comes late too', async () => {
  const account = observed('run');
  const pending = account.run(() => readFile(__filename, 'utf8'));
  const [text] = await waitFor(account, 'after:run');
  expect([typeof text, await pending]).toEqual(['string', text]);
});

test('any other thenable is the result as it stands, and is never run', () => {
  const account = observed('run');
  const log = record(account, 'run');
  const query = knex({ client: 'pg' })('users');
  const then = jest.spyOn(query, 'then');
  const impostor = Object.assign(Object.create(Promise.prototype), { then });
  const touchy = new Proxy({}, { get: () => JSON.parse('') });
  for (const result of [query, impostor, touchy, null]) {
    expect(account.run(() => result) === result).toBe(true);
    expect(log.at(-1)[1] === result).toBe(true);
  }
  expect(then).not.toHaveBeenCalled();
});

test('an accessor emits its changes as they are read back, inherited or built in', () => {
  const account = new (eventable(class extends defineAccount() {}, { observe: 'balance' }))();
  const log = record(account, 'balance');
  for (const value of [5, 5, -1]) account.balance = value;
  expect(log).toEqual([
    ['change', 5, 0],
    ['change', 0, 5],
  ]);

  const url = new (eventable(class extends URL {}, { observe: 'hash' }))('http://localhost/');
  const hashes = record(url, 'hash');
  url.hash = 'top';
  expect(hashes).toEqual([['change', '#top', '']]);
});

test('a getter that throws until it is set does not fail the assignment', () => {
  class Session {
    #token;
    get token() {
      return this.#token.trim();
    }
    set token(value) {
      this.#token = value;
    }
  }
  const session = new (eventable(Session, { observe: 'token' }))();
  const log = record(session, 'token');
  session.token = 'a';
  expect(log).toEqual([['change', 'a', undefined]]);
});

test('a Map works from its constructor on, and a plain object even when detached', () => {
  const cache = new (eventable(class extends Map {}, { observe: 'set' }))([['a', 1]]);
  const log = record(cache, 'set');
  expect(cache.set('b', 2).size).toBe(2);
  expect(log.at(-1)).toEqual(['after', cache, 'b', 2]);
  expect(cache.set.call(new Map(), 'c', 3).size).toBe(1);

  const maths = eventable({ double: (value) => value * 2 }, { observe: 'double' });
  const calls = record(maths, 'double');
  const { double } = maths;
  expect([double(2), calls]).toEqual([
    4,
    [
      ['before', 2],
      ['after', 4, 2],
    ],
  ]);
});

test("a detached call never reaches a class's prototype", () => {
  const account = observed('run');
  const log = record(Object.getPrototypeOf(account), 'run');
  const { run } = account;
  expect([run((self) => self), log]).toEqual([undefined, []]);
});

test("the events go through the class's own emit: foreign, renamed, overridden or left out", () => {
  const Job = eventable(
    class extends NodeEmitter {
      run() {}
    },
    { include: [], observe: 'run' },
  );
  const job = new Job();
  const renamed = observed('run', { rename: { emit: 'fire' } });
  const mute = observed('run', { exclude: 'emit' });
  for (const emitter of [job, renamed, mute]) {
    const log = record(emitter, 'run');
    emitter.run(noop);
    expect(log).toHaveLength(2);
  }
  const unheard = observed('deposit');
  const emit = jest.spyOn(unheard, 'emit');
  unheard.deposit(1);
  expect(emit.mock.calls).toEqual([
    ['before:deposit', 1],
    ['after:deposit', 1, 1],
  ]);
});

test('they are ordinary events', () => {
  const log = [];
  @Eventable({ observe: 'load' })
  class Deck {
    load() {}
    @On('after:load') loaded() {
      log.push('@On');
    }
  }
  new Deck().load();
  const [matched, watched, piped] = [new Deck(), Object.freeze(new Deck()), new Deck()];
  matched.on(/^after:/, () => log.push('RegExp'));
  onAny(watched, () => log.push('onAny'), { events: 'after:load' });
  pipe(
    piped,
    new EventEmitter().on('after:load', () => log.push('pipe')),
  );
  for (const deck of [matched, watched, piped]) deck.load();
  expect(log).toEqual(['@On', '@On', 'RegExp', '@On', 'onAny', '@On', 'pipe']);
});

test('it wraps outside the hooks of the same call', () => {
  const methods = {
    deposit(amount) {
      return this.super(amount * 10) + 1;
    },
  };
  const account = observed('deposit', { methods });
  const log = record(account, 'deposit');
  account.deposit(1);
  expect(log).toEqual([
    ['before', 1],
    ['after', 11, 1],
  ]);
});

describe('one call is reported once', () => {
  const observe = (Class) => eventable(Class, { observe: ['deposit', 'deposit', 'balance'] });
  const overriding = (Parent) =>
    class extends Parent {
      async deposit(amount) {
        return super.deposit(await amount);
      }
      get balance() {
        return super.balance;
      }
      set balance(value) {
        super.balance = value;
      }
    };

  test.each([
    ['when it is applied twice', (Class) => observe(observe(Class))],
    ['on a subclass with no override', (Class) => observe(class extends observe(Class) {})],
    ['on a parent and its override', (Class) => observe(overriding(observe(Class)))],
    ['on a parent alone', (Class) => overriding(observe(Class))],
    ['on a parent that comes second', (Class) => [observe(overriding(Class)), observe(Class)][0]],
    [
      'around an interceptor',
      (Class) => (intercept(observe(Class), { deposit: (next, sum) => next(sum) }), observe(Class)),
    ],
  ])('%s', async (_title, define) => {
    const account = new (define(defineAccount()))();
    const [calls, changes] = [record(account, 'deposit'), record(account, 'balance')];
    await account.deposit(1);
    account.balance = 5;
    expect([calls, changes]).toEqual([
      [
        ['before', 1],
        ['after', 1, 1],
      ],
      [['change', 5, 1]],
    ]);
  });

  test('but each call of a recursion is one of its own', () => {
    const account = observed('run');
    const log = record(account, 'run');
    account.run((self) => self.run(() => 1));
    expect(log.map(([phase]) => phase)).toEqual(['before', 'before', 'after', 'after']);
  });
});

test.each([
  [{ observe: ['deposit', 'depsit'] }, 'ERR_UNKNOWN_NAME', /Account.depsit does not exist/],
  [{ observe: 'field' }, 'ERR_UNKNOWN_NAME', /is a field.*accessor with a setter/],
  [{ observe: 'empty' }, 'ERR_MEMBER_COLLISION', /Account.empty.*accessor with a setter/],
  [{ observe: 'constructor' }, 'ERR_MEMBER_COLLISION', /not a method/],
  [{ observe: 'emit' }, 'ERR_MEMBER_COLLISION', /observe itself.*onAny/],
  [{ observe: [Symbol.iterator] }, 'ERR_INVALID_ARG_TYPE', /observe/],
  [{ observe: 'deposit', include: [] }, 'ERR_UNSUPPORTED_EMITTER', /Account.emit.*Include it/],
])('%p is refused, and changes nothing', (options, code, message) => {
  const Account = defineAccount();
  const before = Object.getOwnPropertyDescriptors(Account.prototype);
  expectRefusal(() => eventable(Account, options), code, message);
  expect(Object.getOwnPropertyDescriptors(Account.prototype)).toEqual(before);
});

describeTiers('an observed method with a listener', () => {
  function create() {
    class Tool {
      run() {
        return 1;
      }
      stop() {}
    }
    eventable(Tool, { observe: ['run', 'stop'] });
    const listener = jest.fn();
    return { Tool, listener, tool: new Tool().on('after:run', listener) };
  }

  test('goes through an emit that is put on the object later', () => {
    const { tool, listener } = create();
    tool.emit = jest.fn();
    tool.run();
    expect([tool.emit.mock.calls, listener.mock.calls]).toEqual([
      [['before:run'], ['after:run', 1]],
      [],
    ]);
  });

  test('reaches a RegExp listener too, and none of a prototype', () => {
    const { tool, listener } = create();
    Object.create(tool).run();
    tool.on(/^after/, listener).run();
    expect(listener.mock.calls).toEqual([[1], ['after:run', 1]]);
  });

  test('is reported once beneath an observed override, whatever else is wrapped', () => {
    const { Tool, listener } = create();
    class Drill extends Tool {
      run() {
        return super.run() + 1;
      }
      stop() {
        super.stop();
      }
    }
    const stop = function () {
      this.super();
    };
    eventable(Drill, { observe: 'run', methods: { stop } });
    const drill = new Drill().on(['after:run', 'after:stop'], listener);
    drill.run();
    drill.stop();
    expect(listener.mock.calls).toEqual([[2], [undefined]]);
  });

  test('is heard on a frozen object, and works detached', () => {
    const { Tool, listener } = create();
    Object.freeze(new Tool()).on('after:run', listener).run();
    expect([Tool.prototype.run.call(undefined), listener.mock.calls]).toEqual([1, [[1]]]);
  });
});

test('a setter that assigns to another object has that reported too, and one that assigns to itself has not', () => {
  class Cell {
    #values = {};
    get size() {
      return this.#values.size;
    }
    set size(size) {
      if (size > 9) this.size = 9;
      else this.#values.size = size;
      if (this.next) this.next.size = size;
    }
  }
  class Linked extends Cell {
    get size() {
      return super.size;
    }
    set size(size) {
      super.size = size;
    }
  }
  eventable(Cell, { observe: 'size' });
  eventable(Linked, { observe: 'size' });
  const [first, second, log] = [new Linked(), new Cell(), []];
  first.next = second;
  for (const [name, cell] of Object.entries({ first, second }))
    cell.on('change:size', (...values) => log.push([name, ...values]));
  first.size = 1;
  second.size = 12;
  expect(log).toEqual([
    ['second', 1, undefined],
    ['first', 1, undefined],
    ['second', 9, 1],
  ]);
});

describeTiers('an observed method', () => {
  test('takes a primitive for its receiver', () => {
    const List = eventable(class extends Array {}, { observe: 'slice' });
    expect(List.prototype.slice.call('ab')).toEqual(['a', 'b']);
    expect(() => List.prototype.slice.call(null)).toThrow(/undefined or null/);
  });

  test('is heard on an instance whose field hides emit', () => {
    class Build {
      emit = true;
      run(...args) {
        return args.length;
      }
      set mode(_mode) {}
    }
    const build = new (eventable(Build, { observe: ['run', 'mode'] }))();
    const heard = [];
    build.on(['after:run', 'change:mode'], (...args) => heard.push(args));
    for (const args of [[], [1], [1, 2], [1, 2, 3]]) build.run(...args);
    build.mode = 'fast';
    expect(heard).toEqual([[0], [1, 1], [2, 1, 2], [3, 1, 2, 3], ['fast', undefined]]);
  });
});
