import NodeEmitter, { getEventListeners } from 'node:events';
import { errorMonitor, eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import {
  allOff,
  bindMethods,
  hasListeners,
  onAny,
  pipe,
  subscribe,
  unify,
} from '@eventable-kit/utils';
import { expectRefusal, kinds, native, Renamed, totalListeners } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

describe.each(kinds)('on %s', (_title, create) => {
  test('hasListeners and allOff work for one event and for all', () => {
    const emitter = create();
    const state = () => [undefined, 'a', 'b'].map((name) => hasListeners(emitter, name));
    expect(state()).toEqual([false, false, false]);
    emitter.on('a', () => {}).on('b', () => {});
    allOff(emitter, 'a');
    expect(state()).toEqual([true, false, true]);
    allOff(emitter);
    expect(state()).toEqual([false, false, false]);
    onAny(emitter, () => {}, { events: ['a'] });
    allOff(emitter, 'a');
    expect(state()).toEqual([true, true, false]);
  });

  test('subscribe takes names or a map, and removes exactly its own registrations', () => {
    const [emitter, listener, symbol] = [create(), jest.fn(), Symbol()];
    const first = subscribe(emitter, ['a', 'b'], listener, { context: 'first' });
    subscribe(emitter, { a: [listener, listener], [symbol]: listener });
    emitter.emit('b', 1);
    first.close();
    emitter.emit('a', 2);
    emitter.emit(symbol, 3);
    expect(listener.mock.calls).toEqual([[1], [2], [2], [3]]);
    expect(listener.mock.contexts).toEqual(['first', emitter, emitter, emitter]);
  });

  test('onAny hears every event after its listeners, and does not handle errors', () => {
    const [emitter, log, symbol] = [create(), [], Symbol()];
    onAny(emitter, function (...args) {
      log.push([this === emitter, ...args]);
    });
    emitter.on('a', () => log.push('exact')).emit('a', 1);
    expect(emitter.emit(symbol)).toBe(false);
    expect(log).toEqual(['exact', [true, 'a', 1], [true, symbol]]);
  });

  describe.each([
    [
      'subscribe',
      (emitter, listener, options) => subscribe(emitter, { a: listener, b: listener }, options),
    ],
    ['onAny', onAny],
  ])('%s leaves nothing behind', (_name, open) => {
    test.each([
      ['close', ({ subscription }) => subscription.close()],
      [
        'using',
        ({ subscription }) => {
          using _held = subscription;
        },
      ],
      ['abort', ({ controller }) => controller.abort()],
      ['allOff', ({ emitter }) => allOff(emitter)],
    ])('after %s', (_how, end) => {
      const [emitter, listener, controller] = [create(), jest.fn(), new AbortController()];
      const subscription = open(emitter, listener, { signal: controller.signal });
      expect(subscription.closed).toBe(false);
      end({ emitter, controller, subscription });
      expect([
        subscription.closed,
        emitter.emit('a'),
        totalListeners(emitter),
        Object.hasOwn(emitter, 'emit'),
      ]).toEqual([true, false, 0, false]);
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    });

    test('when the signal has already aborted', () => {
      const emitter = create();
      expect([
        open(emitter, () => {}, { signal: AbortSignal.abort() }).closed,
        hasListeners(emitter),
      ]).toEqual([true, false]);
    });
  });

  test('a subscription stays open until its last listener is removed', () => {
    const emitter = create();
    const subscription = subscribe(emitter, ['a', 'b'], () => {});
    expect(['a', 'a', 'b'].map((name) => (allOff(emitter, name), subscription.closed))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('bindMethods puts hidden, bound methods on another object', () => {
    const [emitter, listener] = [create(), jest.fn()];
    const api = bindMethods(emitter, {});
    const { on } = api;
    on('a', listener);
    api.emit('a');
    expect([listener.mock.contexts, Object.keys(api)]).toEqual([[emitter], []]);
    expect(Object.getOwnPropertyNames(bindMethods(emitter, {}, ['on', 'off']))).toEqual([
      'on',
      'off',
    ]);
  });
});

test('hasListeners sees RegExps and later events, but not pipes', () => {
  const emitter = native().on(/^a/, () => {});
  pipe(
    emitter,
    native().on('b', () => {}),
  );
  expect([undefined, 'ab', 'b', /^a/, /a/].map((name) => hasListeners(emitter, name))).toEqual([
    true,
    true,
    false,
    true,
    false,
  ]);
  expect(
    hasListeners(
      native()
        .on(['a', 'b'], () => {})
        .removeAllListeners('a'),
    ),
  ).toBe(true);
});

test('a foreign emitter that was only given hooks stays foreign', () => {
  const Hooked = eventable(class extends NodeEmitter {}, {
    include: [],
    methods: {
      close() {
        return this.emit('close');
      },
    },
  });
  const emitter = new Hooked();
  subscribe(emitter, 'close', () => {});
  expect(emitter.close()).toBe(true);
});

test('a foreign emitter needs only the methods it has', () => {
  expect(hasListeners({ on() {}, listeners: () => [1] }, 'a')).toBe(true);
  expect(hasListeners({ on() {}, listenerCount: () => 2 })).toBe(true);
});

test('renamed, left-out and mixed-in methods are followed', () => {
  for (const emitter of [
    new Renamed(),
    eventable({}, { include: 'emit' }),
    Object.assign({}, EventEmitterMixin),
  ]) {
    const listener = jest.fn();
    subscribe(emitter, /a/, listener);
    subscribe(emitter, 'a', listener).close();
    (emitter.fire ?? emitter.emit).call(emitter, 'a', 1);
    allOff(emitter);
    expect([listener.mock.calls, hasListeners(emitter)]).toEqual([[['a', 1]], false]);
  }
  expect(Object.getOwnPropertyNames(bindMethods(new Renamed(), {}))).toEqual(
    expect.arrayContaining(['listen', 'fire', 'once']),
  );
});

test('onAny follows pipes and unify, and ends there too', () => {
  const [source, a, b, listener] = [native(), native(), native(), jest.fn()];
  const subscription = onAny(b, listener);
  pipe(source, a);
  unify(a, b);
  source.emit('a', 1);
  subscription.close();
  source.emit('a', 2);
  expect(listener.mock.calls).toEqual([['a', 1]]);
});

test.each([native, () => new NodeEmitter()])(
  'onAny hears an error once, and it still throws',
  (create) => {
    const [emitter, listener, error] = [
      create().on(NodeEmitter.errorMonitor, () => {}),
      jest.fn(),
      new Error('boom'),
    ];
    onAny(emitter, listener);
    expect(() => emitter.emit('error', error)).toThrow('boom');
    expect(listener.mock.calls).toEqual([['error', error]]);
    expect(['newListener', /a/].map((name) => hasListeners(emitter, name))).toEqual([false, false]);
    expect(errorMonitor.description).toBe(NodeEmitter.errorMonitor.description);
  },
);

test('onAny is isolated like any listener, and awaited without giving a result', async () => {
  const onError = jest.fn();
  const emitter = new EventEmitter({ isolateErrors: true }).on('error', onError).on('a', () => 1);
  onAny(emitter, (_name, text) => JSON.parse(text), { events: 'a' });
  emitter.emit('a', '');
  expect(onError).toHaveBeenCalledTimes(1);
  expect(await emitter.emitAsync('a', '2')).toEqual([1]);
  await expect(emitter.emitAsync('a', '')).rejects.toThrow(SyntaxError);
});

test('an EventTarget works where the names are given', () => {
  const [target, listener, event] = [new EventTarget(), jest.fn(), new Event('a')];
  const subscriptions = [
    subscribe(target, 'a', listener),
    onAny(target, listener, { events: ['a'] }),
  ];
  target.dispatchEvent(event);
  for (const subscription of subscriptions) subscription.close();
  expect([listener.mock.calls, getEventListeners(target, 'a')]).toEqual([
    [[event], ['a', event]],
    [],
  ]);
});

test('a failure while subscribing or closing leaves no listener', () => {
  const refuseB = (name) => name === 'b' && JSON.parse('');
  const adding = native().on('newListener', refuseB);
  expect(() => subscribe(adding, ['a', 'b'], () => {})).toThrow(SyntaxError);
  const removing = native().on('removeListener', refuseB);
  expect(subscribe(removing, ['b', 'c'], () => {}).close).toThrow(SyntaxError);
  expect([adding.listenerCount(), removing.listenerCount()]).toEqual([1, 1]);
});

test('bad input is refused and changes nothing', () => {
  const [emitter, target] = [native(), { off: 1 }];
  for (const refusal of [
    [() => subscribe(emitter, { a: noop, b: 1 }), 'ERR_INVALID_ARG_TYPE', /listener for 'b'/],
    [() => subscribe(emitter, ['a', undefined], noop), 'ERR_INVALID_ARG_TYPE', /name/],
    [() => subscribe(emitter, noop), 'ERR_INVALID_ARG_TYPE', /name/],
    [() => subscribe(emitter, 'a', noop, { twice: true }), 'ERR_UNKNOWN_NAME', /'twice'/],
    [() => subscribe({}, {}), 'ERR_INVALID_ARG_TYPE', /emitter/],
    [() => subscribe({ on: noop }, 'a', noop), 'ERR_UNSUPPORTED_EMITTER', /cannot remove/],
    [() => subscribe(new NodeEmitter(), /a/, noop), 'ERR_UNSUPPORTED_EMITTER', /no RegExp/],
    [() => onAny(emitter), 'ERR_INVALID_ARG_TYPE', /listener/],
    [() => onAny(emitter, noop, { signal: 1 }), 'ERR_INVALID_ARG_TYPE', /signal/],
    [() => onAny(new EventTarget(), noop), 'ERR_UNSUPPORTED_EMITTER', /events:/],
    [() => allOff(new EventTarget()), 'ERR_UNSUPPORTED_EMITTER', /removeAllListeners/],
    [() => hasListeners(new EventTarget(), 'a'), 'ERR_UNSUPPORTED_EMITTER', /who listens/],
    [() => hasListeners(null), 'ERR_INVALID_ARG_TYPE', /emitter/],
    [() => bindMethods(emitter, target), 'ERR_MEMBER_COLLISION', /Object.off already exists/],
    [() => bindMethods(emitter, target, ['on', 'onn']), 'ERR_UNKNOWN_NAME', /'onn'/],
    [() => bindMethods(emitter), 'ERR_INVALID_ARG_TYPE', /target/],
    [() => bindMethods({}, target), 'ERR_INVALID_ARG_TYPE', /emitter/],
  ]) {
    expectRefusal(...refusal);
  }
  expect([hasListeners(emitter), Reflect.ownKeys(target)]).toEqual([false, ['off']]);
});

test('hasListeners sees the only event of an emitter', () => {
  expect(hasListeners(native().on('a', noop))).toBe(true);
});

test('closing one onAny leaves the other', () => {
  const [emitter, open] = [native(), jest.fn()];
  onAny(emitter, open);
  onAny(emitter, noop).close();
  emitter.emit('a');
  expect(open).toHaveBeenCalledTimes(1);
});

test("the utilities go through a native emitter's overrides", () => {
  const emitter = native();
  const calls = [];
  for (const method of ['on', 'removeListener', 'removeAllListeners']) {
    emitter[method] = function (...args) {
      calls.push(method);
      return EventEmitter.prototype[method].apply(this, args);
    };
  }
  subscribe(emitter, 'a', noop).close();
  allOff(emitter);
  expect(calls).toEqual(['on', 'removeListener', 'removeAllListeners']);
});

test('a subscription that is aborted while it is being made leaves nothing', () => {
  const controller = new AbortController();
  const announced = jest.fn(() => controller.abort());
  const emitter = native().on('newListener', announced);
  subscribe(emitter, { a: noop, b: noop }, { signal: controller.signal });
  expect(emitter.eventNames()).toEqual(['newListener']);
  expect(announced).toHaveBeenCalledTimes(1);
});

test('bindMethods leaves the static method out', () => {
  const Class = eventable(class {}, {
    include: ['on', '@listenerCount'],
    rename: { '@listenerCount': 'count' },
  });
  const emitter = Object.assign(new Class(), { count() {} });
  expect(Object.getOwnPropertyNames(bindMethods(emitter, {}))).toEqual(['on']);
});
