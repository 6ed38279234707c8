// What a slip is told, and how much of a value a message shows.
import { runInNewContext } from 'node:vm';
import { eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import { bindMethods, dispatch, iterate, pipe, subscribe, waitFor } from '@eventable-kit/utils';
import { collectWarnings, expectRefusal, thrownBy } from './support/errors';
import { describeTiers } from './support/tiers';
import { noop } from './support/listeners';

const LONG = 'x'.repeat(100_000);
const unhandled = (payload) => thrownBy(() => new EventEmitter().emit('error', payload));

describe('a message', () => {
  const wide = (value) => Object.fromEntries(Array.from({ length: 99 }, (_, key) => [key, value]));

  test.each([
    ['a Buffer', Buffer.alloc(2_000_000)],
    ['a text', LONG],
    ['a symbol', Symbol(LONG)],
    ['a key', { [LONG]: 1 }],
    ['a list', Array(100_000).fill(1)],
    ['nested objects', wide(wide(wide(LONG)))],
    ['an inner error', { error: new Error(LONG) }],
    ['a class name', new { [LONG]: class {} }[LONG]()],
  ])('shows little of %s', (_title, payload) => {
    const { message, context } = unhandled(payload);
    expect([message.length < 1100, context === payload]).toEqual([true, true]);
  });

  test('shows little of a name or a list of names', async () => {
    const [warnings, bus] = [collectWarnings(), new EventEmitter({ maxListeners: 1 })];
    const names = Array.from({ length: 10_000 }, (_, index) => `event${index}`);
    bus.on([LONG, LONG], noop);
    const errors = [
      ...warnings,
      thrownBy(() => eventable({}, { observe: LONG })),
      thrownBy(() => iterate(bus, 'a', names)),
      await waitFor(bus, names, { timeout: 0 }).catch((error) => error),
    ];
    expect(errors.map(({ message }) => message.length < 1100)).toEqual([true, true, true, true]);
  });

  test('keeps that of an Error from another realm', () => {
    const error = runInNewContext('new RangeError("far away")');
    expect(unhandled(error)).toBe(error);
    expect(unhandled({ error }).message).toMatch(/\[RangeError] 'far away'/);
  });

  test.each(['text', 1, null, { name: Symbol() }])(
    'survives %p as a constructor',
    (constructor) => {
      expect(unhandled({ constructor }).code).toBe('ERR_UNHANDLED_ERROR');
      expect(unhandled([[[{ constructor }]]]).message).toMatch(/\[Object]/);
    },
  );
});

describeTiers('a method', () => {
  test.each(Object.keys(EventEmitterMixin))('%s names the fix if it is detached', async (name) => {
    const bus = new (eventable(class {}))();
    const call = async (method) => method(name === 'setMaxListeners' ? 1 : 'a', noop);
    await expect(call(bus[name])).rejects.toMatchObject({
      code: 'ERR_INVALID_THIS',
      message: expect.stringMatching(/bindMethods/),
    });
    await call(bindMethods(bus, {})[name]);
  });

  test.each([
    ['emit', (bus, name) => bus.emit(name)],
    ['emitAsync', (bus, name) => bus.emitAsync(name)],
    ['dispatch', dispatch],
  ])('%s warns once of a list or a RegExp, with listeners or without', (_title, emit) => {
    const logger = { warn: jest.fn() };
    const Bus = eventable(class {}, { logger });
    for (const name of [['a', 'b'], /a/]) {
      for (const bus of [new Bus(), new Bus().on('a', noop)]) {
        emit(bus, name);
        emit(bus, name);
      }
    }
    emit(new Bus().on('a', noop), ['a']);
    expect(logger.warn.mock.calls.map(([{ name }]) => name)).toEqual(
      Array(4).fill('IgnoredArgumentWarning'),
    );
  });
});

test('off with no listener points to removeAllListeners', () => {
  const bus = new EventEmitter().on('x', noop);
  expectRefusal(() => bus.off('x'), 'ERR_INVALID_ARG_TYPE', /removeAllListeners\('x'\)/);
  expectRefusal(() => bus.off(), 'ERR_INVALID_ARG_TYPE', /removeAllListeners\(\)/);
  expect(bus.listenerCount()).toBe(1);
});

test.each([
  ['on', (bus, view) => bus.on('a', noop, view)],
  ['off', (bus, view) => bus.off('a', noop, view)],
  ['subscribe', (bus, view) => subscribe(bus, 'a', noop, view)],
])('a context in place of the options of %s is pointed to the option', (_title, call) => {
  const [warnings, bus, fix] = [collectWarnings(), new EventEmitter(), /{ context: view }/];
  expectRefusal(() => call(bus, { width: 1 }), 'ERR_UNKNOWN_NAME', fix);
  expectRefusal(() => call(bus, 'view'), 'ERR_INVALID_ARG_TYPE', fix);
  for (const options of [{}, new AbortController(), new (class View {})()]) call(bus, options);
  expect(warnings).toMatchObject([{ message: expect.stringMatching(fix) }]);
});

test.each([[/x/], [[]], [Promise.resolve({})], [new AbortController().signal]])(
  '%p in place of options is accepted with a warning',
  (options) => {
    const [warnings, bus] = [collectWarnings(), new EventEmitter()];
    pipe(bus, new EventEmitter(options), options);
    eventable({}, options).on('a', noop, options);
    expect(warnings.map(({ name }) => name)).toEqual(Array(4).fill('IgnoredArgumentWarning'));
    expect(warnings[1].message).toMatch(/events/);
  },
);

test('an assignment to a frozen field names the fix', () => {
  const frozen = Object.freeze(eventable({ count: 0 }, { observe: 'count' }));
  expectRefusal(() => frozen.count++, 'ERR_TARGET_LOCKED', /Object.count.*copy/);
  expect(++{ ...frozen }.count).toBe(1);
});
