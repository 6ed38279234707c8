import NodeEmitter, { getEventListeners } from 'node:events';
import { errorMonitor, eventable, EventEmitter } from '@eventable-kit/core';
import { pipe, unify } from '@eventable-kit/utils';
import { reactive } from '@vue/reactivity';
import { findState } from '../../core/src/engine/state';
import { expectRefusal, kinds, logging, native, Renamed } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

describe.each(kinds)('from %s', (_title, create) => {
  test.each(kinds)(
    'to %s: in order, transitive, safe in a cycle, and closable',
    (_other, createTarget) => {
      const [a, b, c] = [create(), createTarget(), native()];
      const link = pipe(a, b);
      pipe(b, c);
      pipe(c, a);
      const log = logging({ c, b, a });
      const listener = jest.fn();
      b.on('a', listener);
      a.emit('a', 1, 2);
      link.close();
      link.close();
      a.emit('a');
      expect([log, link.closed]).toEqual([['a', 'b', 'c', 'a'], true]);
      expect([listener.mock.calls, listener.mock.contexts[0] === b]).toEqual([[[1, 2]], true]);
    },
  );

  test('closing the last pipe leaves the source as it was', () => {
    const source = create().on('a', () => {});
    const before = Object.getOwnPropertyDescriptors(source);
    const links = [pipe(source, native()), pipe(source, native())];
    expect(Object.keys(source)).toEqual(
      Object.keys(before).filter((key) => before[key].enumerable),
    );
    for (const link of links) link[Symbol.dispose]();
    expect(Reflect.ownKeys(source)).toEqual(Reflect.ownKeys(before));
    expect(source.emit('b')).toBe(false);
  });

  test('events and signal narrow and end it', () => {
    const [source, target, controller] = [create(), native(), new AbortController()];
    const listener = jest.fn();
    target.on(['a', 'b', 1], listener);
    pipe(source, target, { events: ['a', 1], signal: controller.signal });
    for (const name of ['a', 'b', '1']) source.emit(name, name);
    controller.abort();
    expect(pipe(source, target, { signal: controller.signal }).closed).toBe(true);
    source.emit('a');
    expect(listener.mock.calls).toEqual([['a'], ['1']]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('an heir of the source is not piped', () => {
    const [source, target] = [create(), native()];
    const log = logging({ target });
    pipe(source, target);
    Object.create(source).emit('a');
    expect(log).toEqual([]);
  });
});

test('meta events stay at home, and each emitter has its own error monitor', () => {
  const [source, target] = [native(), native()];
  const log = [];
  for (const name of ['newListener', 'removeListener', errorMonitor]) source.on(name, () => {});
  for (const name of [errorMonitor, 'error', 'removeListener', 'newListener'])
    target.on(name, () => log.push(name));
  pipe(source, target);
  source.once('a', () => {}).emit('a');
  source.emit('error', 'not an Error');
  expect(log).toEqual([errorMonitor, 'error']);
});

test("an unheard error throws once, and a listener's own failure is never taken for that", () => {
  const [source, target] = [native(), new NodeEmitter()];
  pipe(source, target);
  expect(() => source.emit('error', 'text')).toThrow("Unhandled error. ('text')");
  source.on('error', () => {});
  expect(source.emit('error', 'text')).toBe(true);
  target.on(NodeEmitter.errorMonitor, () => JSON.parse(''));
  expect(() => source.emit('error', 'text')).toThrow(SyntaxError);
});

test('a wide fan-out reaches each emitter once', () => {
  const [source, sink] = [native(), native()];
  const middle = Array.from({ length: 40 }, native);
  const log = logging({ ...middle, sink });
  for (const each of middle) {
    pipe(source, each);
    pipe(each, sink);
    pipe(source, each);
  }
  source.emit('a');
  expect(log).toEqual(['0', 'sink', ...Object.keys(middle).slice(1)]);
});

test('an object and its Proxy are one stop', () => {
  const [a, b] = [native(), native()];
  pipe(reactive(a), b);
  pipe(b, reactive(a));
  const log = logging({ a, b });
  a.emit('a');
  expect(log).toEqual(['a', 'b']);
});

describe.each(['emit', 'emitAsync'])("under %s, the target's own emit", (method) => {
  test('can change or drop the event, for itself and for those beyond', async () => {
    const hooks = {
      emit(name, value) {
        return value > 0 && this.super(name, value * 10);
      },
    };
    const [source, middle, end] = [
      native(),
      new (eventable(class {}, { methods: hooks }))(),
      native(),
    ];
    const listener = jest.fn();
    pipe(source, middle.on('a', listener));
    await source[method]('a', 1);
    pipe(middle, end.on('a', listener));
    pipe(end, source);
    await source[method]('a', 2);
    await source[method]('a', 0);
    expect(listener.mock.calls).toEqual([[10], [20], [20]]);
  });

  test('may emit another event first', async () => {
    class Chatty extends EventEmitter {
      emit(name) {
        if (name === 'a') this.emit('note');
        return super.emit(name);
      }
    }
    const [a, b] = [native(), new Chatty()];
    pipe(a, b);
    pipe(b, a);
    const [log, notes] = [logging({ a, b }), logging({ a, b }, 'note')];
    await a[method]('a');
    expect([log, notes]).toEqual([
      ['a', 'b'],
      ['b', 'a'],
    ]);
  });

  test('is found under a new name, or stood in for when left out', async () => {
    const [source, renamed, mute] = [native(), new Renamed(), eventable({}, { include: 'on' })];
    const listener = jest.fn();
    pipe(source, renamed.listen('a', listener));
    pipe(renamed, mute.on('a', listener));
    await source[method]('a');
    expect(listener).toHaveBeenCalledTimes(2);
  });
});

test('emitAsync awaits piped listeners and gives their results and failures', async () => {
  const [source, foreign, target] = [native(), new NodeEmitter(), native()];
  pipe(
    source.on('a', async () => 1),
    foreign.on('a', () => 'unseen'),
  );
  pipe(
    foreign,
    target.on('a', async () => 2).on('b', () => Promise.reject(new Error('far'))),
  );
  expect(await source.emitAsync('a')).toEqual([1, 2]);
  await expect(source.emitAsync('b')).rejects.toThrow('far');
});

describe('emitMethod', () => {
  const createTrigger = () => ({
    seen: [],
    trigger(...args) {
      return this.seen.push(args);
    },
  });

  test('names the method on whichever side has it', () => {
    const [first, middle, last] = [createTrigger(), native(), createTrigger()];
    const { trigger } = first;
    const link = pipe(first, middle, 'trigger');
    pipe(middle, last, { emitMethod: 'trigger' });
    expect(first.trigger('a', 1)).toBe(1);
    expect(last.seen).toEqual([['a', 1]]);
    expectRefusal(
      () => pipe(Object.assign(first, { emit() {} }), middle, 'emit'),
      'ERR_UNSUPPORTED_EMITTER',
      /already piped from 'trigger'/,
    );
    link.close();
    expect(first.trigger).toBe(trigger);
  });

  test('can be emitAsync, even in a cycle', async () => {
    const [a, b] = [native(), native()];
    pipe(a, b, 'emitAsync');
    pipe(b, a);
    const log = logging({ a, b });
    a.emit('a');
    await new Promise((resolve) => setImmediate(resolve));
    expect(log).toEqual(['a', 'b']);
  });
});

test("someone else's later wrapper of a foreign emit survives closing", () => {
  const [source, target] = [new NodeEmitter(), native()];
  const log = logging({ source, target });
  const link = pipe(source, target);
  const spy = jest.spyOn(source, 'emit');
  link.close();
  source.emit('a');
  expect([log, spy.mock.calls.length]).toEqual([['source'], 1]);
});

describe('an EventTarget', () => {
  test('is a source of the events listed, as one emission', () => {
    const [source, a, b] = [new EventTarget(), native(), native()];
    const links = [
      pipe(source, a, { events: ['click', 'key'] }),
      pipe(source, b, { events: 'click' }),
    ];
    pipe(a, b);
    const [listener, event] = [jest.fn(), new Event('click')];
    b.on('click', listener);
    source.dispatchEvent(event);
    expect(listener.mock.calls).toEqual([[event]]);
    const counts = () => ['click', 'key'].map((name) => getEventListeners(source, name).length);
    expect(links.map((link) => (link.close(), counts()))).toEqual([
      [1, 0],
      [0, 0],
    ]);
  });

  test('that is eventable can be piped its own DOM events', () => {
    const element = new (eventable(class extends EventTarget {}))();
    const log = logging({ element });
    pipe(element, element, { events: ['a'] });
    element.dispatchEvent(new Event('a'));
    expect(log).toEqual(['element']);
  });
});

test.each([
  [() => pipe(null, native()), 'ERR_INVALID_ARG_TYPE', /source/],
  [() => pipe({}, native()), 'ERR_INVALID_ARG_TYPE', /source.*eventable\(\)/],
  [() => pipe(native(), 1), 'ERR_INVALID_ARG_TYPE', /target/],
  [() => pipe(native(), new EventTarget()), 'ERR_UNSUPPORTED_EMITTER', /no emit method/],
  [() => pipe({ on() {} }, native()), 'ERR_UNSUPPORTED_EMITTER', /no 'emit' method.*emitMethod/],
  [() => pipe(new EventTarget(), native()), 'ERR_UNSUPPORTED_EMITTER', /events: \['click'\]/],
  [
    () => pipe(new EventTarget(), native(), { events: [Symbol()] }),
    'ERR_UNSUPPORTED_EMITTER',
    /EventTarget/,
  ],
  [() => pipe(native(), native(), 'emitt'), 'ERR_UNSUPPORTED_EMITTER', /no 'emitt' method/],
  [() => pipe(native(), native(), 5), 'ERR_INVALID_ARG_TYPE', /emitMethod/],
  [() => pipe(native(), native(), { events: [{}] }), 'ERR_INVALID_ARG_TYPE', /events/],
  [() => pipe(native(), native(), { event: 'a' }), 'ERR_UNKNOWN_NAME', /'event'/],
  [
    () => pipe(Object.freeze(new NodeEmitter()), native()),
    'ERR_TARGET_LOCKED',
    /EventEmitter.emit/,
  ],
  [() => unify(native(), {}), 'ERR_INVALID_ARG_TYPE', /second emitter/],
  [() => unify(undefined, native()), 'ERR_INVALID_ARG_TYPE', /first emitter/],
])('bad input %# is refused', expectRefusal);

describe('unify', () => {
  test("shares old listeners, a's first, and new ones", () => {
    const [a, b] = [native(), native()];
    const log = [];
    for (const [label, emitter] of [
      ['b1', b],
      ['a1', a],
      ['b2', b],
      ['a2', a],
    ])
      emitter.on('x', () => log.push(label));
    b.once('y', () => log.push('once')).on(/y/, () => log.push('pattern'));
    unify(a, b);
    unify(b, a);
    b.emit('x');
    a.emit('y');
    b.emit('y');
    expect(log).toEqual(['a1', 'a2', 'b1', 'b2', 'once', 'pattern', 'pattern']);
    a.removeAllListeners();
    expect(b.listenerCount()).toBe(0);
  });

  test('keeps `this`, options and frozenness with each emitter', () => {
    const [a, b] = [Object.freeze(native()), new EventEmitter({ maxListeners: 3 })];
    const listener = jest.fn();
    unify(a, b);
    a.on('x', listener);
    b.emit('x');
    expect([listener.mock.contexts[0] === b, a.getMaxListeners(), b.getMaxListeners()]).toEqual([
      true,
      10,
      3,
    ]);
  });

  test('joins a foreign emitter once, and not at all if it cannot', () => {
    const [a, b] = [native(), new NodeEmitter()];
    const log = logging({ a, b });
    for (const pair of [
      [a, b],
      [b, a],
      [b, b],
    ])
      unify(...pair);
    b.emit('a');
    expect(log).toEqual(['b', 'a']);

    const alone = new NodeEmitter();
    expectRefusal(
      () => unify(alone, Object.freeze(new NodeEmitter())),
      'ERR_TARGET_LOCKED',
      /emit/,
    );
    expect(Object.hasOwn(alone, 'emit')).toBe(false);
  });
});

test('closing the last pipe puts both ends back on the fast path', async () => {
  const [source, target] = [native(), native()];
  target.emit = (...args) => EventEmitter.prototype.emit.apply(target, args);
  const link = pipe(source, target);
  await source.emitAsync('a');
  link.close();
  expect(findState(source).direct).toBe(source);
  expect(findState(target).direct).toBe(target);
});

test("an event that the target's emit swallowed does not count against its next one", () => {
  const [source, target, log] = [native(), native(), []];
  source.on('a', () => log.push('source'));
  pipe(source, target);
  pipe(target, source);
  target.emit = () => false;
  source.emit('a');
  delete target.emit;
  target.emit('a');
  expect(log).toEqual(['source', 'source']);
});

test('unify does not repeat a leak warning', () => {
  const logger = { warn: jest.fn() };
  const leaking = new EventEmitter({ maxListeners: 1, logger }).on('a', noop).on('a', noop);
  unify(leaking, native());
  leaking.on('a', noop);
  expect(logger.warn).toHaveBeenCalledTimes(1);
});
