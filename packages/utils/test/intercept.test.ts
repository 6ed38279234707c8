import NodeEmitter, { getEventListeners } from 'node:events';
import { intercept, onAny } from '@eventable-kit/utils';
import fc from 'fast-check';
import shimmer from 'shimmer';
import { expectRefusal } from './support/emitters';

const defineClient = () =>
  class Client {
    static #made = 0;
    #name = 'client';
    static make() {
      return ++this.#made;
    }
    get size() {
      return 1;
    }
    send(message) {
      return `${this.#name} ${message}`;
    }
  };
const tag = (label) => ({ send: (next, message) => `${label}(${next(message)})` });

test.each([
  ['a class', (Client) => Client, 'a(client 2)'],
  ['a prototype', (Client) => Client.prototype, 'a(client 2)'],
  ['one object', (_Client, client) => client, 'client 2'],
])('it wraps %s, and closing restores it exactly', (_title, pick, other) => {
  const Client = defineClient();
  const client = new Client();
  const snapshot = () => [client, Client.prototype].map(Object.getOwnPropertyDescriptors);
  const before = snapshot();
  {
    using _tagging = intercept(pick(Client, client), tag('a'));
    expect([client.send(1), new Client().send(2)]).toEqual(['a(client 1)', other]);
  }
  expect(snapshot()).toEqual(before);
});

test('this is the real instance, and next works later, twice, and after closing', () => {
  const Client = defineClient();
  const client = new Client();
  const subscription = intercept(Client, {
    send(next) {
      return [this, next];
    },
  });
  const [self, next] = client.send();
  subscription.close();
  expect([self === client, next(1), next(2)]).toEqual([true, 'client 1', 'client 2']);
});

test('static methods are intercepted on request', () => {
  const Client = defineClient();
  intercept(Client, { make: (next) => next() * 10 }, { static: true });
  expect(Client.make()).toBe(10);
});

test('interceptors stack newest outermost, and close in any order', () => {
  const property = fc.property(fc.array(fc.option(fc.nat()), { maxLength: 30 }), (steps) => {
    const client = new (defineClient())();
    const open = [];
    steps.forEach((closing, id) => {
      if (closing === null || id < 3) open.push([id, intercept(client, tag(id))]);
      else open.splice(closing % (open.length || 1), 1)[0]?.[1].close();
      expect(client.send('x')).toBe(
        open.reduce((text, [label]) => `${label}(${text})`, 'client x'),
      );
      expect(Object.hasOwn(client, 'send')).toBe(open.length > 0);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('those that close during a call are skipped from then on', () => {
  const client = new (defineClient())();
  const inner = ['a', 'b', 'c'].map((label) => intercept(client, tag(label)));
  const outer = intercept(client, {
    send(next, message) {
      for (const subscription of [outer, inner[2], inner[1]]) subscription.close();
      return next(message);
    },
  });
  expect(client.send(1)).toBe('a(client 1)');
});

test("it stays beneath another library's wrapper, and is used again once that is gone", () => {
  const Client = defineClient();
  const { send } = Client.prototype;
  const first = intercept(Client, tag('a'));
  shimmer.wrap(
    Client.prototype,
    'send',
    (original) =>
      function (message) {
        return `traced(${original.call(this, message)})`;
      },
  );
  const second = intercept(Client, tag('b'));
  expect(new Client().send(1)).toBe('b(traced(a(client 1)))');
  first.close();
  second.close();
  expect(new Client().send(1)).toBe('traced(client 1)');
  shimmer.unwrap(Client.prototype, 'send');
  intercept(Client, tag('c')).close();
  expect(Client.prototype.send).toBe(send);
});

test("it shares a foreign emitter's emit with onAny, whichever closes first", () => {
  const [emitter, heard] = [new NodeEmitter(), jest.fn()];
  const watching = onAny(emitter, heard);
  const renaming = intercept(emitter, { emit: (next, name) => next(`x:${name}`) });
  emitter.emit('a');
  watching.close();
  renaming.close();
  expect([heard.mock.calls, Object.hasOwn(emitter, 'emit')]).toEqual([[['x:a']], false]);
});

test('100,000 that each open before the last closes leave no chain', () => {
  const depth = () => new Error().stack.split('\n').length;
  const object = { depth };
  const passing = { depth: (next) => next() };
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  let last = intercept(object, passing);
  const first = object.depth();
  for (let turn = 0; turn < 100_000; turn++) {
    const next = intercept(object, passing);
    last.close();
    last = next;
  }
  const after = object.depth();
  Error.stackTraceLimit = stackTraceLimit;
  last.close();
  expect([after, object.depth]).toEqual([first, depth]);
});

test('a signal closes it, and one that has aborted changes nothing', () => {
  const [client, controller] = [new (defineClient())(), new AbortController()];
  const { signal } = controller;
  const subscription = intercept(client, tag('a'), { signal });
  controller.abort();
  expect([subscription.closed, intercept(client, tag('b'), { signal }).closed]).toEqual([
    true,
    true,
  ]);
  expect([Reflect.ownKeys(client), getEventListeners(signal, 'abort')]).toEqual([[], []]);
});

test('bad input is refused and changes nothing', () => {
  const Client = defineClient();
  const { send } = Client.prototype;
  const also = (more) => () => intercept(Client, { ...tag('a'), ...more });
  for (const refusal of [
    [also({ sned() {} }), 'ERR_UNKNOWN_NAME', /Client.sned does not exist/],
    [also({ make() {} }), 'ERR_UNKNOWN_NAME', /static option/],
    [also({ size() {} }), 'ERR_MEMBER_COLLISION', /Client.size is not a method/],
    [also({ toString: 1 }), 'ERR_INVALID_ARG_TYPE', /interceptor for Client.toString/],
    [() => intercept(null, {}), 'ERR_INVALID_ARG_TYPE', /target/],
    [() => intercept(Client), 'ERR_INVALID_ARG_TYPE', /interceptors/],
    [() => intercept({}, {}, { static: true }), 'ERR_INVALID_ARG_TYPE', /a class/],
    [() => intercept(Object.freeze(new Client()), tag('a')), 'ERR_TARGET_LOCKED', /Client.send/],
  ])
    expectRefusal(...refusal);
  expect(Client.prototype.send).toBe(send);
});
