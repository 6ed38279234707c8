import { spawn } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { allOff, iterate, onAny, pipe, subscribe, waitFor } from '@eventable-kit/utils';
import { expectRefusal, kinds, native, Renamed, totalListeners } from './support/emitters';

const boom = new Error('boom');

/** Everything an iterator yields, then what it throws. */
async function drain(iterator) {
  const items = [];
  try {
    for await (const args of iterator) items.push(...args);
  } catch (error) {
    items.push(error.code ?? error);
  }
  return items;
}

afterEach(() => jest.useRealTimers());

describe.each(kinds)('on %s', (_title, create) => {
  const expectClean = (emitter, { signal }) =>
    expect([totalListeners(emitter), getEventListeners(signal, 'abort')]).toEqual([0, []]);

  test.each([
    ['the event', (emitter) => [0, 1, 2].map((value) => emitter.emit('a', value, 'x')), [1, 'x']],
    ['an error', (emitter) => emitter.emit('error', boom), boom],
    ['a filter that throws', (emitter) => emitter.emit('a', null), { name: 'TypeError' }],
    [
      'abort',
      (_, controller) => controller.abort('why'),
      { name: 'AbortError', code: 'ABORT_ERR', cause: 'why' },
    ],
    [
      'time-out',
      () => jest.advanceTimersByTime(50),
      { name: 'TimeoutError', code: 'ERR_TIMEOUT', message: "No 'a' event came within 50 ms." },
    ],
    ['allOff', (emitter) => allOff(emitter), { code: 'ERR_SUBSCRIPTION_CLOSED' }],
    ['allOff of the event', (emitter) => allOff(emitter, 'a'), { code: 'ERR_SUBSCRIPTION_CLOSED' }],
  ])('waitFor settles on %s and leaves nothing', async (_how, settle, outcome) => {
    jest.useFakeTimers({ doNotFake: ['nextTick'] });
    const [emitter, controller] = [create(), new AbortController()];
    const waiting = waitFor(emitter, 'a', {
      filter: (value) => value.valueOf(),
      timeout: 50,
      signal: controller.signal,
    });
    settle(emitter, controller);
    await expect(waiting)[Array.isArray(outcome) ? 'resolves' : 'rejects'].toMatchObject(outcome);
    expectClean(emitter, controller);
    expect(jest.getTimerCount()).toBe(0);
  });

  const endings = [
    ['until', (emitter) => emitter.emit('end'), []],
    ['an error', (emitter) => emitter.emit('error', boom), [boom]],
    ['abort', (_, controller) => controller.abort(), ['ABORT_ERR']],
    ['close', (_, __, iterator) => iterator.close(), []],
    [
      'using',
      (_, __, iterator) => {
        using _held = iterator;
      },
      [],
    ],
    ['allOff', (emitter) => allOff(emitter), []],
    ['allOff of the event', (emitter) => allOff(emitter, 'a'), []],
    ['allOff of the ending', (emitter) => allOff(emitter, 'end'), []],
  ];

  test.each(endings)(
    'iterate yields what it holds, ends on %s and leaves nothing',
    async (_how, end, last) => {
      for (const held of [[], [1, 2]]) {
        const [emitter, controller] = [create(), new AbortController()];
        const iterator = iterate(emitter, 'a', { until: 'end', signal: controller.signal });
        const draining = drain(iterator);
        for (const value of held) emitter.emit('a', value);
        expect(iterator.closed).toBe(false);
        end(emitter, controller, iterator);
        expectClean(emitter, controller);
        expect(await draining).toEqual([...held, ...last]);
        expect(await iterator.next()).toEqual({ done: true, value: undefined });
      }
    },
  );

  test('break stops listening and drops the rest', async () => {
    const emitter = create();
    const iterator = iterate(emitter, ['a', 'b']);
    for (const name of ['b', 'a']) emitter.emit(name, name);
    for await (const args of iterator) {
      expect(args).toEqual(['b']);
      break;
    }
    expect([totalListeners(emitter), await drain(iterator)]).toEqual([0, []]);
  });
});

test('waiting for error resolves, and iterating it yields', async () => {
  const emitter = native();
  const [waiting, iterator, ended] = [
    waitFor(emitter, 'error'),
    iterate(emitter, 'error'),
    iterate(emitter, 'a', { until: 'error' }),
  ];
  emitter.emit('error', boom);
  expect([await waiting, (await iterator.next()).value, await drain(ended)]).toEqual([
    [boom],
    [boom],
    [],
  ]);
});

test('a signal that has aborted ends both at once', async () => {
  const [emitter, signal] = [native(), AbortSignal.abort()];
  await expect(waitFor(emitter, 'a', { signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(await drain(iterate(emitter, 'a', { signal }))).toEqual(['ABORT_ERR']);
  expect(emitter.listenerCount()).toBe(0);
});

test('overlapping reads are answered in order, and one of them gets the failure', async () => {
  const emitter = native();
  const iterator = iterate(emitter, 'a', { limit: 0 });
  const reads = Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
  emitter.emit('a', 1);
  emitter.emit('error', boom);
  expect((await reads).map((read) => read.reason ?? read.value)).toEqual([
    { done: false, value: [1] },
    boom,
    { done: true },
  ]);
});

test('leaving early reports an error event that was not read, but not an abort', async () => {
  const [emitter, controller] = [native(), new AbortController()];
  const [failed, aborted] = [
    iterate(emitter, 'a'),
    iterate(emitter, 'a', { signal: controller.signal }),
  ];
  controller.abort();
  emitter.emit('error', boom);
  await expect(failed.return()).rejects.toBe(boom);
  await expect(aborted.return()).resolves.toEqual({ done: true });
});

test('iterate holds 100,000 events by default, and says so when one more comes', async () => {
  const emitter = native();
  const iterator = iterate(emitter, 'a');
  for (let value = 0; value < 100_005; value++) emitter.emit('a', value);
  expect(emitter.listenerCount()).toBe(0);
  const items = await drain(iterator);
  expect([items.pop(), items.length, items.every((value, index) => value === index)]).toEqual([
    'ERR_BUFFER_OVERFLOW',
    100_000,
    true,
  ]);

  const tight = iterate(emitter, 'a', { limit: 0 });
  emitter.emit('a');
  await expect(tight.next()).rejects.toMatchObject({
    name: 'RangeError',
    message: expect.stringMatching(/More than 0 'a' events.*limit/),
  });
});

test('both follow pipes and renamed methods', async () => {
  const [source, target] = [native(), new Renamed()];
  pipe(source, target);
  const [waiting, draining] = [
    waitFor(target, 'a', { timeout: Infinity }),
    drain(iterate(target, 'a', { until: 'end' })),
  ];
  source.emit('a', 1);
  source.emit('end');
  expect([await waiting, await draining]).toEqual([[1], [1]]);
});

test('a real stream, child process and EventTarget work', async () => {
  expect(await drain(iterate(Readable.from(['x', 'y']), 'data', { until: 'end' }))).toEqual([
    'x',
    'y',
  ]);

  const child = spawn(process.execPath, ['-e', 'process.exit(3)']);
  const names = [];
  onAny(child, (name) => names.push(name));
  subscribe(child, 'exit', (code) => names.push(code));
  expect(await waitFor(child, 'close')).toEqual([3, null]);
  expect(names).toEqual(expect.arrayContaining(['spawn', 3, 'exit', 'close']));

  const [target, event] = [new EventTarget(), new Event('a')];
  const [waiting, draining] = [waitFor(target, 'a'), drain(iterate(target, 'a', { until: 'end' }))];
  for (const each of [new Event('error'), event, new Event('end')]) target.dispatchEvent(each);
  expect([await waiting, await draining, getEventListeners(target, 'a')]).toEqual([
    [event],
    [event],
    [],
  ]);
});

test('bad input is refused', async () => {
  const emitter = native();
  for (const [options, code] of [
    [{ timeout: -1 }, 'ERR_OUT_OF_RANGE'],
    [{ timeout: 2 ** 31 }, 'ERR_OUT_OF_RANGE'],
    [{ filter: 1 }, 'ERR_INVALID_ARG_TYPE'],
    [{ timout: 1 }, 'ERR_UNKNOWN_NAME'],
  ]) {
    await expect(waitFor(emitter, 'a', options)).rejects.toMatchObject({ code });
  }
  await expect(waitFor(emitter, [])).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' });
  expectRefusal(() => iterate(emitter, []), 'ERR_INVALID_ARG_TYPE', /at least one/);
  expectRefusal(() => iterate(emitter), 'ERR_INVALID_ARG_TYPE', /name/);
  expectRefusal(() => iterate(emitter, 'a', { until: {} }), 'ERR_INVALID_ARG_TYPE', /until/);
  expectRefusal(
    () => iterate(emitter, 'a', { limit: -1 }),
    'ERR_OUT_OF_RANGE',
    /limit/,
    'RangeError',
  );
  expect(emitter.listenerCount()).toBe(0);
});

test.each(['a', 'error'])(
  'an iterator that closes during an emit of %s takes no more',
  async (name) => {
    const emitter = native().on(name, () => iterator.close());
    const iterator = iterate(emitter, 'a');
    emitter.emit(name, 1);
    expect(await iterator.next()).toEqual({ done: true, value: undefined });
  },
);

test('waitFor takes the longest time-out that a timer can, and says so of a longer one', async () => {
  const emitter = native();
  const waiting = waitFor(emitter, ['a', 'b'], { timeout: 2 ** 31 - 1 });
  allOff(emitter);
  await expect(waiting).rejects.toThrow("Stopped waiting for 'a' or 'b'");
  await expect(waitFor(emitter, 'a', { timeout: 2 ** 31 })).rejects.toThrow('at most 2147483647');
});
