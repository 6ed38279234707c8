import NodeEmitter, { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { eventable } from '@eventable-kit/core';
import {
  allOff,
  describeEmitter,
  hasListeners,
  iterate,
  onAny,
  pipe,
  subscribe,
} from '@eventable-kit/utils';
import EventEmitter3 from 'eventemitter3';
import { EventEmitter as Tseep } from 'tseep';
import {
  collectWarnings,
  expectRefusal,
  logging,
  native,
  nextTurn,
  throwing,
  thrownBy,
} from './support/emitters';
import { noop } from '../../core/test/support/listeners';

/** An emitter that tells nothing of its listeners. */
class Bare {
  #inner = new EventEmitter3();
  on = (...args) => void this.#inner.on(...args);
  off = (...args) => void this.#inner.off(...args);
  emit = (...args) => void this.#inner.emit(...args);
  removeAllListeners = () => void this.#inner.removeAllListeners();
}

test('a stream flows, and keeps its own emit', async () => {
  const [stream, owner, chunks] = [Readable.from(['a', 'b']), native(), []];
  pipe(stream, owner, { events: ['data', 'end'], listen: true, prefix: 'file:' });
  expect(Object.hasOwn(stream, 'emit')).toBe(false);
  for await (const [chunk] of iterate(owner, 'file:data', { until: 'file:end' }))
    chunks.push(chunk);
  expect(chunks).toEqual(['a', 'b']);
});

describe.each([NodeEmitter, EventEmitter3])('from %p', (Source) => {
  test('two pipes share a listener, which outlasts allOff and goes with the last', () => {
    const [source, first, second, secret] = [new Source(), native(), native(), Symbol()];
    const log = logging({ first, second }, secret);
    const links = [first, second].map((target) =>
      pipe(source, target, { events: secret, listen: true }),
    );
    expect([source.listenerCount(secret), hasListeners(source)]).toEqual([1, false]);
    allOff(source.on(secret, noop));
    allOff(source, secret);
    for (const link of links) {
      source.emit(secret);
      link.close();
    }
    expect([log, source.eventNames()]).toEqual([['first', 'second', 'second'], []]);
  });

  test('a pipe that listens and one that watches deliver once between them', () => {
    const [source, target] = [new Source(), native()];
    const log = logging({ source, target });
    pipe(source, target, { events: 'a', listen: true });
    pipe(source, target);
    pipe(target, source);
    source.emit('a');
    target.emit('a');
    expect(log).toEqual(['source', 'target', 'target', 'source']);
  });
});

test('an error throws unless somebody else listens, even once', async () => {
  const [source, target, error] = [new NodeEmitter(), native(), new Error('boom')];
  const waiting = once(source, 'error');
  pipe(source, target, { events: 'error', listen: true });
  source.emit('error', error);
  expect(await waiting).toEqual([error]);
  expect(() => source.emit('error', error)).toThrow('boom');
  target.on('error', noop);
  expect(source.emit('error', error)).toBe(true);
});

test('it hears what the source gives its listeners, and not what passes its emit', () => {
  const wire = new NodeEmitter();
  const client = { on: wire.on.bind(wire), off: wire.off.bind(wire), emit() {} };
  const [received, sent] = [native(), native()];
  const log = logging({ received, sent });
  pipe(client, received, { events: 'a', listen: true });
  pipe(client, sent);
  client.emit('a');
  wire.emit('a');
  expect(log).toEqual(['sent', 'received']);
});

test('on a native source it changes nothing', () => {
  const [source, target] = [native(), native().on('a', noop)];
  pipe(source, target, { events: /a/, listen: true });
  expect([source.listenerCount(), source.emit('a')]).toEqual([0, true]);
});

test('a listener that the source refuses leaves none behind, and spares other pipes', () => {
  const [source, target] = [new NodeEmitter(), native()];
  pipe(source, target, { events: 'c', listen: true });
  source.on('newListener', (name) => name === 'b' && JSON.parse(''));
  expect(() => pipe(source, target, { events: ['a', 'b', 'c'], listen: true })).toThrow(
    SyntaxError,
  );
  expect(source.eventNames()).toEqual(['c', 'newListener']);
});

test.each([
  [
    () => pipe(new NodeEmitter(), native(), { listen: true }),
    'ERR_INVALID_ARG_TYPE',
    /names to listen for/,
  ],
  [
    () => pipe(new NodeEmitter(), native(), { events: ['a', /b/], listen: true }),
    'ERR_UNSUPPORTED_EMITTER',
    /no RegExp/,
  ],
  [
    () => pipe(new EventTarget(), native(), { events: /a/ }),
    'ERR_UNSUPPORTED_EMITTER',
    /Name them/,
  ],
  [
    () => onAny(new EventTarget(), noop, { events: ['a', /b/] }),
    'ERR_UNSUPPORTED_EMITTER',
    /Name them/,
  ],
  [
    () => pipe({ on() {} }, native(), { events: 'a', listen: true }),
    'ERR_UNSUPPORTED_EMITTER',
    /cannot remove/,
  ],
])('bad input %# is refused', (call, code, message) => expectRefusal(call, code, message));

test.each([NodeEmitter, EventEmitter3, Bare])(
  'a new pipe works after %p has lost its listeners',
  (Source) => {
    const [source, first, second] = [new Source(), native(), native()];
    const log = logging({ first, second });
    pipe(source, first, { events: 'a', listen: true });
    source.removeAllListeners();
    if (Source !== Bare) expect(hasListeners(source.on('a', noop), 'a')).toBe(true);
    for (const target of [second, second]) pipe(source, target, { events: 'a', listen: true });
    source.emit('a');
    expect(log).toEqual(['first', 'second']);
  },
);

test('a once-listener handles an error on an emitter that cannot prepend', () => {
  const [source, handle] = [new EventEmitter3(), jest.fn()];
  pipe(source.once('error', handle), native(), { events: 'error', listen: true });
  source.emit('error', new Error('boom'));
  expect(handle).toHaveBeenCalledTimes(1);
});

test('a once-listener handles an event that the pipe renames to error', () => {
  const source = new NodeEmitter().once('failed', noop);
  pipe(source, native(), { events: 'failed', rename: { failed: 'error' }, listen: true });
  source.emit('failed', new Error('heard'));
  expect(() => source.emit('failed', new Error('lost'))).toThrow('lost');
});

describe.each(['before', 'after'])("an error of a stream that Node's pipe came to %s", (order) => {
  function create(hub) {
    const writable = new PassThrough();
    if (order === 'before') new PassThrough().pipe(writable);
    pipe(writable, hub, { events: 'error', listen: true });
    if (order === 'after') new PassThrough().pipe(writable);
    return writable;
  }

  test('is thrown if nobody hears it, and the pipe stays', async () => {
    const [hub, listener] = [native(), jest.fn()];
    const writable = create(hub);
    const thrown = new Promise((resolve) => {
      const { emit } = writable;
      writable.emit = (...args) => {
        try {
          return emit.apply(writable, args);
        } catch (error) {
          resolve(error.message);
        }
      };
    });
    writable.destroy(new Error('boom'));
    expect(await thrown).toMatch('boom');
    await nextTurn();
    hub.on('error', listener);
    writable.emit('error', 'again');
    expect(listener.mock.calls).toEqual([['again']]);
  });

  test.each(['the hub', 'the stream'])('is handled by one listener on %s', (where) => {
    const [hub, listener] = [native(), jest.fn()];
    const writable = create(hub);
    (where === 'the hub' ? hub : writable).once('error', listener);
    writable.emit('error', new Error('boom'));
    expect(listener).toHaveBeenCalledTimes(1);
  });
});

test.each([NodeEmitter, Bare])(
  'an event that a listener of %p emits meanwhile is a new one',
  (Source) => {
    const [source, hub, heard] = [new Source(), native(), []];
    source.on('x', (value) => value === 1 && source.emit('x', 2));
    pipe(
      hub.on('x', (value) => heard.push(value)),
      source,
    );
    pipe(source, hub, { events: 'x', listen: true });
    hub.emit('x', 1);
    expect(heard).toEqual([1, 2]);
  },
);

test('an eventable EventTarget passes on both kinds of event, once each', () => {
  const [element, hub, heard] = [eventable(new EventTarget()), native(), jest.fn()];
  const link = pipe(element, hub.on('a', heard), { events: ['a', /b/, Symbol()], listen: true });
  pipe(element, element, { events: 'a' });
  element.dispatchEvent(new Event('a'));
  element.emit('a', 1);
  expect(describeEmitter(element).pipes).toHaveLength(2);
  link.close();
  element.dispatchEvent(new Event('a'));
  expect(heard.mock.calls).toEqual([[expect.any(Event)], [1]]);
});

test.each([
  ['a pipe', (source, hub) => pipe(source, hub, { events: ['a', 'b'], listen: true })],
  ['a subscription', (source, hub) => subscribe(source, { a: () => hub.emit('a'), b: noop })],
])('%s whose first off throws removes the rest, and hears no more', (_title, open) => {
  const [source, hub] = [new NodeEmitter(), native()];
  const log = logging({ hub });
  jest.spyOn(source, 'removeListener').mockImplementationOnce(throwing('stuck'));
  expect(thrownBy(open(source, hub).close)).toBe('stuck');
  expect(source.eventNames()).toEqual(['a']);
  open(source, hub);
  source.emit('a');
  expect(log).toEqual(['hub']);
});

test('an error that reaches an emitter which cannot count is a warning, and one from it is its own', () => {
  const [warnings, bare, hub, error] = [collectWarnings(), new Bare(), native(), new Error('boom')];
  pipe(hub, bare);
  pipe(bare, hub);
  bare.emit('error', new Error('own'));
  hub.emit('error', error);
  expect(warnings).toMatchObject([{ name: 'UnconfirmedErrorWarning', cause: error }]);
});

test('on a real tseep, a subscription gets its arguments and a first once-listener fires', () => {
  const [source, listener] = [new Tseep().on('a', () => {}), jest.fn()];
  const subscription = subscribe(source, 'a', (...args) => listener(args[0]));
  onAny(source, noop);
  source.emit('a', 1);
  source.once('a', listener);
  subscription.close();
  source.emit('a', 2);
  expect(listener.mock.calls.map(([value]) => value)).toEqual([1, 2]);
});

test('an on that returns its remover needs no off', () => {
  const remove = jest.fn();
  subscribe({ on: () => remove }, 'a', noop).close();
  expect(remove).toHaveBeenCalledTimes(1);
});
