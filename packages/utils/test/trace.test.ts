import fs from 'node:fs';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { intercept, iterate, onAny, pipe, trace, unify, waitFor } from '@eventable-kit/utils';
import { nextTurn, thrownBy } from '../../core/test/support/errors';
import { expectRefusal } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

const PING = Symbol('ping');
const defineClient = () =>
  class Client extends class {
    inherited() {}
  } {
    static make() {}
    #name = 'client';
    get size() {
      return 1;
    }
    run(action) {
      return action(this.#name);
    }
    send() {}
    sendAll() {}
    [PING]() {}
  };
const snapshot = (holder) => Object.getOwnPropertyDescriptors(holder);
function changedBy(holder, action) {
  const before = Object.fromEntries(
    Reflect.ownKeys(holder).map((key) => [key, snapshot(holder)[key].value]),
  );
  action();
  return Reflect.ownKeys(holder).filter((key) => snapshot(holder)[key].value !== before[key]);
}

let Client, client, emitWarning;
beforeEach(() => {
  emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  Client = defineClient();
  client = new Client();
});

test('start and end get one object, for a result, a failure and overlapping promises', async () => {
  const [started, ended] = [[], []];
  const now = jest.spyOn(performance, 'now').mockReturnValue(10);
  trace(Client)
    .on('start', (call) => started.push(call))
    .on('end', (call) => ended.push(call));
  const actions = [
    () => nextTurn().then(() => 'slow'),
    () => Promise.reject('late'),
    String,
    JSON.parse,
  ];
  const pending = [client.run(actions[0]), client.run(actions[1]).catch(String)];
  expect(started[0]).toStrictEqual({ instance: client, method: 'run', args: [actions[0]] });
  expect(client.run(String)).toBe('client');
  const error = thrownBy(() => client.run(JSON.parse));
  now.mockReturnValue(25);
  expect(await Promise.all(pending)).toEqual(['slow', 'late']);
  expect(ended.map((call) => started.indexOf(call))).toEqual([2, 3, 1, 0]);
  expect(
    started.map(({ instance: _, method: __, args: ___, ...outcome }) => outcome),
  ).toStrictEqual([
    { duration: 15, failed: false, result: 'slow' },
    { duration: 15, failed: true, error: 'late' },
    { duration: 0, failed: false, result: 'client' },
    { duration: 0, failed: true, error },
  ]);
});

test.each([
  [{}, ['run', 'send', 'sendAll', 'inherited', PING]],
  [{ include: /^send/, exclude: ['sendAll', 'size'] }, ['send']],
  [{ include: ['run', PING, /All/] }, ['run', 'sendAll', PING]],
  [{ exclude: /n/ }, [PING]],
])('%p takes %p', (options, keys) => {
  expect(changedBy(Client.prototype, () => trace(Client, options))).toEqual(keys);
});

test("it leaves out classes, what is locked and the kit's own, and takes statics on request", () => {
  const library = eventable(
    { Shape: class {}, Map, size: 1, frozen: Object.freeze(function () {}) },
    { rename: { on: 'listen' }, methods: { emit() {} } },
  );
  Object.defineProperty(library, 'locked', { value() {} });
  expect(changedBy(library, () => trace(library))).toEqual(['frozen']);
  expect(changedBy(Client, () => trace(Client, { static: true }))).toEqual(['make']);
  const [bus, sealed] = [new EventEmitter(), Object.seal(client)];
  expect([changedBy(bus, () => trace(bus)), changedBy(sealed, () => trace(sealed))]).toEqual([
    [],
    [],
  ]);
});

test('a call that starts while nothing listens is left alone', async () => {
  const [promise, listener] = [Promise.resolve(), jest.fn()];
  const calls = trace(client).on('error', listener).on('end', listener).off('end', listener);
  expect(client.run(() => (calls.on('end', listener), promise))).toBe(promise);
  await nextTurn();
  expect(listener).not.toHaveBeenCalled();
});

test('it is heard by the utilities, and closing ends them after the last call', async () => {
  const calls = trace(client);
  const log = [];
  const watching = onAny(calls, (name) => log.push(name));
  client.send();
  watching.close();
  pipe(
    calls,
    new EventEmitter().on('end', () => log.push('piped')),
  );
  const [first, all] = [waitFor(calls, 'start'), iterate(calls, 'end')];
  const pending = client.run(nextTurn);
  calls.close();
  client.send();
  for await (const [{ method }] of all) log.push(method);
  await pending;
  expect([(await first)[0].method, log, calls.closed]).toEqual([
    'run',
    ['start', 'end', 'piped', 'run'],
    true,
  ]);
});

describe("a listener's failure", () => {
  const fail = (label) => () => {
    throw label;
  };

  test('goes to error, and neither to the caller nor in the way of other listeners', async () => {
    const [errors, later] = [[], jest.fn()];
    const calls = trace(client).on('error', (error) => errors.push(error));
    calls.on('start', fail('start')).on('end', fail('end')).on('end', later);
    calls.once('end', () => Promise.reject('async'));
    expect(client.run(String)).toBe('client');
    pipe(calls, new EventEmitter().on('end', fail('piped')), { events: 'end' });
    expect(await client.run(async () => 1)).toBe(1);
    expect([errors.sort(), later.mock.calls.length]).toEqual([
      ['async', 'end', 'end', 'piped', 'start', 'start'],
      2,
    ]);
  });

  test('is thrown later as it is if nothing takes it', () => {
    const later = jest.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
    const calls = trace(client).on('end', fail('unheard'));
    client.send();
    calls.on('error', fail('again'));
    client.send();
    const tasks = later.mock.calls.map(([task]) => task);
    later.mockRestore();
    expect(tasks.map(thrownBy)).toEqual(['unheard', 'again']);
  });
});

test('what a listener calls is not reported, but what a method calls is, and args are a copy', async () => {
  const log = [];
  const calls = trace(client).on('error', () => client.send());
  calls.on('start', (call) => {
    log.push(call.method);
    call.args.length = 0;
    client.sendAll();
  });
  calls.once('end', () => Promise.reject(client.sendAll()));
  await client.run(async () => client.inherited());
  await nextTurn();
  client.send();
  expect(log).toEqual(['run', 'inherited', 'send']);
});

test('the built-ins that it uses itself can be traced', async () => {
  const methods = new Set();
  const traces = [Array, WeakMap, Map].map((Class) =>
    trace(Class).on('end', ({ method }) => void methods.add(method)),
  );
  const tracing = trace(client).on('end', () => {});
  methods.clear();
  [1].includes(1);
  const pending = client.run(async () => 1);
  const seen = [...methods];
  for (const { close } of [...traces, tracing]) close();
  expect([seen[0], await pending]).toEqual(['includes', 1]);
});

test('two names for one function stay one, and closing restores them in any order', () => {
  const Tags = class extends Set {};
  const { prototype } = Tags;
  const methods = [];
  const traces = [trace(Tags, { include: 'keys' }), trace(Tags)];
  for (const calls of traces) calls.on('end', ({ method }) => methods.push(method));
  expect([prototype.keys, prototype.values]).toEqual(Array(2).fill(prototype[Symbol.iterator]));
  new Tags().values();
  expect(methods).toEqual(['keys', 'values']);
  const intercepting = intercept(Tags, { keys: () => 'keys' });
  expect([new Tags().keys(), new Tags().values().next().done]).toEqual(['keys', true]);
  for (const { close } of [...traces, intercepting]) close();
  expect(Reflect.ownKeys(prototype)).toEqual(['constructor']);
  expect(
    changedBy(prototype, () => trace(Tags, { include: /keys|values/, exclude: 'keys' })),
  ).toEqual([]);
});

test('using and a signal close it, and it restores the target exactly', () => {
  const before = snapshot(Client.prototype);
  const controller = new AbortController();
  const { signal } = controller;
  {
    using _calls = trace(Client);
    trace(Client, { signal });
  }
  controller.abort();
  expect([trace(Client, { signal }).closed, snapshot(Client.prototype)]).toEqual([true, before]);
});

test('bad input is refused and changes nothing', () => {
  const before = snapshot(Client.prototype);
  for (const refusal of [
    [
      () => trace(Client, { include: ['run', 'sned'] }),
      'ERR_UNKNOWN_NAME',
      /Client.sned does not exist/,
    ],
    [() => trace(Client, { exclude: 'make' }), 'ERR_UNKNOWN_NAME', /static option/],
    [
      () => trace(Client, { include: 'size' }),
      'ERR_MEMBER_COLLISION',
      /Client.size is not a method/,
    ],
    [() => trace(new EventEmitter(), { include: 'on' }), 'ERR_MEMBER_COLLISION', /is not a method/],
    [() => trace(Object.freeze(client), { include: 'run' }), 'ERR_TARGET_LOCKED', /Client.run/],
    [() => trace(Client, { include: [{}] }), 'ERR_INVALID_ARG_TYPE', /include/],
    [() => trace('Client'), 'ERR_INVALID_ARG_TYPE', /target/],
  ])
    expectRefusal(...refusal);
  expect(snapshot(Client.prototype)).toEqual(before);
});

test('it takes a member that is only read-only or only sealed, and one beyond a borrowed constructor', () => {
  const parent = { constructor: Object, inherited() {} };
  const target = Object.create(parent, {
    readOnly: { value() {}, configurable: true },
    sealed: { value() {}, writable: true },
  });
  const names = [];
  trace(target).on('end', ({ method }) => names.push(method));
  for (const name of ['readOnly', 'sealed', 'inherited']) target[name]();
  expect(names).toEqual(['readOnly', 'sealed', 'inherited']);
});

test("calls are still reported after a listener's failure in a later turn, or one of a pipe's target", async () => {
  const target = { run() {} };
  const [calls, failures] = [trace(target), []];
  calls.on('error', (error) => failures.push(error));
  calls.on('start', () => Promise.reject('later'));
  target.run();
  await nextTurn();
  const broken = Object.assign(new EventEmitter(), {
    emit() {
      throw 'piped';
    },
  });
  pipe(calls, broken, { events: 'end' });
  target.run();
  await nextTurn();
  expect(failures).toEqual(['later', 'piped', 'later']);
});

test('closing a unified trace leaves the listeners that it shares', () => {
  const [calls, bus, listener] = [trace(client), new EventEmitter(), jest.fn()];
  unify(calls, bus.on(['end', 'other'], listener));
  client.send();
  calls.close();
  client.send();
  bus.emit('other');
  expect([listener.mock.calls.length, bus.listenerCount()]).toEqual([2, 2]);
});

test('an ES5 class is left out unless include names it, and a plain function is not', () => {
  function Shape() {}
  Shape.prototype.area = function () {};
  function Square() {}
  Object.setPrototypeOf(Square.prototype, Shape.prototype);
  const create = () => ({ Shape, Square, plain: function () {}, steps: function* () {} });
  const takenWith = (options, library = create()) =>
    changedBy(library, () => trace(library, options));
  expect([takenWith({}), takenWith({ include: /S/ }), takenWith({ include: 'Square' })]).toEqual([
    ['plain', 'steps'],
    [],
    ['Square'],
  ]);
  using _calls = trace(fs).on('end', () => {});
  expect(fs.statSync(__filename).constructor).toBe(fs.Stats);
});

test.each([
  ['Reflect', Reflect, {}, () => Reflect.has({}, 'a')],
  ['JSON', JSON, {}, () => JSON.parse('1')],
  ['Object', Object, { static: true }, () => Object.is(1, 2)],
  ['Promise', Promise, {}, () => Promise.resolve().finally()],
  ['performance', performance, { include: 'now' }, () => performance.now()],
])('a heard trace of %s reports a call without recursing', (_title, target, options, call) => {
  let count = 0;
  const calls = trace(target, options).on('start', () => void count++);
  try {
    call();
  } finally {
    calls.close();
  }
  expect(count).toBeGreaterThan(0);
});

describe('a trace that finds no method', () => {
  class Arrows {
    send = () => {};
  }
  const request = Object.assign(function () {}, { get() {} });
  const compiledExports = Object.defineProperty({}, 'run', { get: () => noop, enumerable: true });
  const frozen = Object.freeze({ run() {} });

  test.each([
    [request, {}, /\{ static: true }/, () => [request, { static: true }]],
    [Arrows, {}, /Pass an instance/, () => [new Arrows()]],
    [compiledExports, {}, /getters.*\{ \.\.\.object }/, () => [{ ...compiledExports }]],
    [frozen, {}, /cannot be replaced.*\{ \.\.\.object }/, () => [{ ...frozen }]],
    [{ run() {} }, { include: /walk/ }, /include and exclude/, () => [{ run() {} }]],
    [{ size: 1 }, {}, /the object that has the methods/, () => [{ run() {} }]],
  ])('warns, with a fix that works (%#)', (target, options, message, fixed) => {
    expect(trace(target, options).closed).toBe(false);
    trace(...fixed()).close();
    expect(emitWarning.mock.calls).toEqual([
      [
        expect.objectContaining({
          name: 'EmptyTraceWarning',
          message: expect.stringMatching(message),
        }),
      ],
    ]);
  });

  test("tells the target's logger, if it has one", () => {
    const logger = { warn: jest.fn() };
    trace(eventable(class {}, { logger }));
    expect([logger.warn.mock.calls.length, emitWarning.mock.calls.length]).toEqual([1, 0]);
  });
});
