import { captureRejectionSymbol, errorMonitor, eventable, EventEmitter } from '@eventable-kit/core';
import { expectRefusal, nextTurn, thrownBy } from './support/errors';
import { noop } from './support/listeners';

const fail = (error) => () => {
  throw error;
};
const addListeners = (emitter, count, name = 'a') =>
  Array.from({ length: count }, () => emitter.on(name, () => {}));

describe('an unhandled error', () => {
  test('is thrown as it is, after the monitor has seen it', () => {
    const [error, monitor] = [new Error('boom'), jest.fn()];
    const emitter = new EventEmitter().on(EventEmitter.errorMonitor, monitor);
    expect(thrownBy(() => emitter.emit('error', error, 1))).toBe(error);
    expect(monitor.mock.calls).toEqual([[error, 1]]);
    expect(EventEmitter.errorMonitor).toBe(errorMonitor);
  });

  test('is wrapped when it is no Error', () => {
    expect(thrownBy(() => new EventEmitter().emit('error', 'text'))).toMatchObject({
      code: 'ERR_UNHANDLED_ERROR',
      message: "Unhandled error. ('text')",
      context: 'text',
    });
  });
});

describe('the leak warning', () => {
  test("is Node's, once for each event until it is down to one listener", () => {
    const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const emitter = new (class Bus extends EventEmitter {})();
    addListeners(emitter, 10);
    expect(emitWarning).not.toHaveBeenCalled();
    addListeners(emitter, 3);
    expect(emitWarning).toHaveBeenCalledTimes(1);
    expect(emitWarning.mock.calls[0][0]).toMatchObject({
      name: 'MaxListenersExceededWarning',
      message:
        'Possible EventEmitter memory leak detected. 11 a listeners added to [Bus]. MaxListeners is 10. Use emitter.setMaxListeners() to increase limit',
      emitter,
      type: 'a',
      count: 11,
    });
    for (const listener of emitter.listeners('a').slice(1)) emitter.off('a', listener);
    addListeners(emitter, 10);
    addListeners(emitter.removeAllListeners(), 11);
    expect(emitWarning).toHaveBeenCalledTimes(3);
  });

  test('goes to the logger, at the limit of the class or the object', () => {
    const logger = { warn: jest.fn() };
    const Class = eventable(class {}, { maxListeners: 1, logger });
    expect(new Class().getMaxListeners()).toBe(1);
    addListeners(new Class(), 2);
    addListeners(new Class().setMaxListeners(3), 4);
    addListeners(new Class().setMaxListeners(0), 20);
    expect(logger.warn.mock.calls.map(([warning]) => warning.count)).toEqual([2, 4]);
  });

  test('goes to the console where there is no process', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const real = Object.getOwnPropertyDescriptor(globalThis, 'process');
    Object.defineProperty(globalThis, 'process', { value: undefined });
    try {
      addListeners(new EventEmitter({ maxListeners: 1 }), 2);
    } finally {
      Object.defineProperty(globalThis, 'process', real);
    }
    expect(warn).toHaveBeenCalledTimes(1);
  });

  test('follows defaultMaxListeners, on old emitters too', () => {
    const emitter = new EventEmitter().on('a', () => {});
    EventEmitter.defaultMaxListeners = 2;
    const seen = [emitter.getMaxListeners(), EventEmitter.defaultMaxListeners];
    EventEmitter.defaultMaxListeners = 10;
    expect(seen).toEqual([2, 2]);
  });

  test('refuses a bad limit or logger', () => {
    expectRefusal(
      () => new EventEmitter().setMaxListeners(-1),
      'ERR_OUT_OF_RANGE',
      /maxListeners: got -1. Pass 0 or more/,
      'RangeError',
    );
    expectRefusal(
      () => (EventEmitter.defaultMaxListeners = NaN),
      'ERR_OUT_OF_RANGE',
      /defaultMaxListeners/,
      'RangeError',
    );
    expectRefusal(
      () => new EventEmitter({ maxListeners: '5' }),
      'ERR_INVALID_ARG_TYPE',
      /Pass a number/,
    );
    expectRefusal(() => new EventEmitter({ logger: null }), 'ERR_INVALID_ARG_TYPE', /warn method/);
    expectRefusal(
      () => new EventEmitter({ isolateErrors: 1 }),
      'ERR_INVALID_ARG_TYPE',
      /true or false/,
    );
    expectRefusal(() => new EventEmitter({ include: 'on' }), 'ERR_UNKNOWN_NAME', /'include'/);
  });
});

describe('captureRejections', () => {
  const error = new Error('rejected');

  test('emits a rejection as error, later', async () => {
    const onError = jest.fn();
    const emitter = new EventEmitter({ captureRejections: true }).on('error', onError);
    emitter
      .once('a', () => Promise.reject(error))
      .on('a', () => null)
      .on('a', () => ({ then: 1 }))
      .emit('a');
    expect(onError).not.toHaveBeenCalled();
    await nextTurn();
    expect(onError.mock.calls).toEqual([[error]]);
  });

  test("prefers the emitter's rejection method", async () => {
    const emitter = new EventEmitter({ captureRejections: true });
    const handler = (emitter[Symbol.for('nodejs.rejection')] = jest.fn());
    emitter.on('a', () => Promise.reject(error)).emit('a', 1);
    await nextTurn();
    expect(handler.mock.calls).toEqual([[error, 'a', 1]]);
    expect(EventEmitter.captureRejectionSymbol).toBe(captureRejectionSymbol);
  });

  test('does not capture the error listener that it calls, and goes on capturing afterwards', async () => {
    const then = jest.fn();
    const onError = jest.fn(() => ({ then }));
    const emitter = new EventEmitter({ captureRejections: true })
      .on('error', onError)
      .on('a', () => Promise.reject(error));
    for (let turn = 0; turn < 2; turn++) await nextTurn(emitter.emit('a'));
    expect([onError.mock.calls.length, then.mock.calls.length]).toEqual([2, 0]);
  });

  test('reports a then that throws', () => {
    const onError = jest.fn();
    new EventEmitter({ captureRejections: true })
      .on('error', onError)
      .on('a', () => ({ then: fail(error) }))
      .emit('a');
    expect(onError.mock.calls).toEqual([[error]]);
  });

  test('is off by default, and can be turned on for all new emitters', () => {
    const then = jest.fn();
    const emitTo = (emitter) => emitter.on(/a/, () => ({ then })).emit('a');
    emitTo(new EventEmitter());
    expect(then).not.toHaveBeenCalled();
    EventEmitter.captureRejections = true;
    const emitter = new EventEmitter();
    EventEmitter.captureRejections = false;
    emitTo(emitter);
    expect(then).toHaveBeenCalledTimes(1);
  });
});

describe('isolateErrors', () => {
  test('runs every listener, then emits each failure with the name', () => {
    const log = [];
    const emitter = new (eventable(class {}, { isolateErrors: true }))();
    emitter.on('error', (...args) => log.push(args));
    emitter
      .on('a', fail(1))
      .on('a', () => log.push('ran'))
      .on('a', fail(2));
    expect(emitter.emit('a')).toBe(true);
    expect(log).toEqual(['ran', [1, 'a'], [2, 'a']]);
  });

  test('throws a failure that nothing listens to', () => {
    const later = jest.fn();
    const emitter = new EventEmitter({ isolateErrors: true })
      .on('a', fail(new Error('first')))
      .on('a', later);
    expect(() => emitter.emit('a')).toThrow('first');
    expect(later).toHaveBeenCalled();
  });

  test.each(['a', 'error'])('warns of a second failure of %p', (name) => {
    const logger = { warn: jest.fn() };
    const emitter = new EventEmitter({ isolateErrors: true, logger });
    emitter.on(name, fail(new Error('first'))).on(name, fail(new Error('second')));
    expect(() => emitter.emit(name)).toThrow('first');
    expect(logger.warn.mock.calls).toMatchObject([
      [
        {
          name: 'FurtherFailureWarning',
          message: expect.stringMatching(/second/),
          cause: { message: 'second' },
        },
      ],
    ]);
  });

  test.each(['error', errorMonitor])(
    'throws the failure of a listener of %p, and does not loop',
    (name) => {
      const listener = jest.fn(fail(new Error('again')));
      const emitter = new EventEmitter({ isolateErrors: true }).on(name, listener);
      expect(() => emitter.emit('error', 1)).toThrow('again');
      expect(listener).toHaveBeenCalledTimes(1);
    },
  );
});

test('null is taken for no options, as in Node', () => {
  expect(new EventEmitter(null).on('a', noop).emit('a')).toBe(true);
});
