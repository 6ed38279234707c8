// Emitters that are two things at once, or whose methods other code has wrapped.
import NodeEmitter from 'node:events';
import { PassThrough } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';
import { eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import {
  allOff,
  dispatch,
  hasListeners,
  iterate,
  onAny,
  pipe,
  replay,
  subscribe,
  waitFor,
} from '@eventable-kit/utils';
import { ROOT_CONTEXT } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import EventEmitter2 from 'eventemitter2';
import EventEmitter3 from 'eventemitter3';
import shimmer from 'shimmer';
import { expectRefusal, logging, native } from './support/emitters';
import { noop, otherNoop } from '../../core/test/support/listeners';

describe('a MessagePort', () => {
  let port, peer;
  beforeEach(() => ({ port1: port, port2: peer } = new MessageChannel()));
  afterEach(() => port.close());

  test('forwards its messages and its own emits once each, until it is closed', async () => {
    const [bus, heard] = [native(), jest.fn()];
    const links = [
      pipe(port, bus, { events: ['message'] }),
      onAny(port, heard, { events: 'message' }),
    ];
    peer.postMessage('posted');
    expect(await waitFor(bus, 'message')).toEqual(['posted']);
    expect(port.emit('message', 'emitted')).toBe(false);
    expect(heard.mock.calls).toEqual([
      ['message', 'posted'],
      ['message', 'emitted'],
    ]);
    for (const link of links) link.close();
    expect([port.listenerCount('message'), Object.hasOwn(port, 'emit')]).toEqual([0, false]);
  });

  test('has a pipe that hasListeners and allOff pass over', async () => {
    const bus = native();
    pipe(port, bus, { events: 'message' });
    expect(hasListeners(port, 'message')).toBe(false);
    allOff(port, 'message');
    peer.postMessage(1);
    expect(await waitFor(bus, 'message')).toEqual([1]);
  });

  test('needs no list of names', async () => {
    const bus = native();
    pipe(port, bus);
    peer.postMessage(1);
    expect(await waitFor(bus, 'message')).toEqual([1]);
  });
});

test('an EventTarget with on and emit of its own forwards both kinds of event once', () => {
  class Hybrid extends EventTarget {
    on = this.addEventListener;
    off = this.removeEventListener;
    emit(name) {
      this.dispatchEvent(new Event(name));
    }
  }
  const [source, named, all] = [new Hybrid(), native(), native()];
  const log = logging({ named, all });
  pipe(source, named, { events: 'a' });
  pipe(source, all);
  source.emit('a');
  source.dispatchEvent(new Event('a'));
  expect(log).toEqual(['named', 'all', 'named', 'all']);
});

test("EventEmitter2's error with a string is handled by a target that listens", () => {
  const [source, target, listener] = [new EventEmitter2(), native(), jest.fn()];
  pipe(source, target);
  expect(() => source.emit('error', 'lost')).toThrow(/unspecified 'error'/);
  target.on('error', listener);
  expect([source.emit('error', 'text'), listener.mock.calls]).toEqual([true, [['text']]]);
});

const wrapListeners = (emitter) => {
  shimmer.wrap(
    emitter,
    'on',
    (on) =>
      function (name, listener) {
        return on.call(this, name, (...args) => listener(...args));
      },
  );
  return emitter;
};

describe.each([
  ['a native emitter whose on wraps each listener', () => wrapListeners(native())],
  [
    "Node's emitter under OpenTelemetry",
    () => new AsyncLocalStorageContextManager().bind(ROOT_CONTEXT, new NodeEmitter()),
  ],
])('on %s', (_title, create) => {
  test('allOff ends a wait and an iteration', async () => {
    const emitter = create();
    const [waiting, iterator] = [waitFor(emitter, 'a'), iterate(emitter, 'a')];
    allOff(emitter);
    await expect(waiting).rejects.toMatchObject({ code: 'ERR_SUBSCRIPTION_CLOSED' });
    expect(iterator.closed).toBe(true);
  });

  test('closing leaves nothing behind', () => {
    const emitter = create().on('a', noop);
    subscribe(emitter, 'a', otherNoop).close();
    expect(emitter.listenerCount('a')).toBe(1);
  });
});

describe("someone else's emitter with a method of the kit's", () => {
  const adding = (Base) =>
    new (eventable(eventable(class extends Base {}, { include: 'emitAsync' }), {
      include: ['emitAsync'],
    }))();

  test.each([
    ['added', () => adding(PassThrough)],
    [
      'borrowed',
      () => Object.assign(new PassThrough(), { emitAsync: EventEmitterMixin.emitAsync }),
    ],
  ])('%s is still heard through its own methods', (_title, create) => {
    const [stream, target] = [create(), native()];
    const log = logging({ target }, 'pause');
    subscribe(stream, 'pause', () => log.push('subscribed'));
    pipe(stream, target);
    stream.pause();
    expect(log).toEqual(['subscribed', 'target']);
    expectRefusal(() => dispatch(stream, 'a'), 'ERR_UNSUPPORTED_EMITTER', /foreign/);
  });

  test('has its listeners called by emitAsync, and awaited if it shows them', async () => {
    const [stream, other, listener] = [adding(PassThrough), adding(EventEmitter3), jest.fn()];
    expect(await stream.once('a', async () => 1).emitAsync('a')).toEqual([1]);
    expect(await stream.emitAsync('a')).toEqual([]);
    await expect(stream.emitAsync('error', new Error('boom'))).rejects.toThrow('boom');
    await other.on('a', listener).emitAsync('a', 2);
    expect(listener.mock.calls).toEqual([[2]]);
  });
});

test.each([-1, 1])(
  'on an emitter whose on wraps each listener, closing spares a listener of priority %i',
  (priority) => {
    const emitter = wrapListeners(native().on('a', noop, { priority }));
    subscribe(emitter, 'a', otherNoop).close();
    expect(emitter.listeners('a')).toEqual([noop]);
  },
);

test('on an emitter whose on wraps and prepends, closing removes its own listener', () => {
  const emitter = native().on('a', noop);
  emitter.on = (name, listener) => emitter.prependListener(name, (...args) => listener(...args));
  subscribe(emitter, 'a', otherNoop).close();
  expect(emitter.listeners('a')).toEqual([noop]);
});

test.each([
  ['EventEmitter', () => EventEmitter],
  ['the mixin', () => Object.assign(class {}.prototype, EventEmitterMixin).constructor],
])('a subclass of %s that overrides each method is native', async (_title, define) => {
  const Base = define();
  class Logged extends Base {}
  for (const name of Object.keys(EventEmitterMixin)) {
    Logged.prototype[name] = function (...args) {
      return Base.prototype[name].apply(this, args);
    };
  }
  const emitter = new Logged();
  replay(emitter, 'a');
  const event = dispatch(emitter, 'a');
  expect(await waitFor(emitter, 'a')).toEqual([event]);
});
