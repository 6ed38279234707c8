// Foreign emitters that have only some of the usual methods.
import NodeEmitter from 'node:events';
import { eventable } from '@eventable-kit/core';
import {
  allOff,
  bindMethods,
  dispatch,
  hasListeners,
  onAny,
  pipe,
  subscribe,
} from '@eventable-kit/utils';
import { expectRefusal, logging, native, thrownBy } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

/** A view of a Node emitter that has just these methods, under these names. */
function exposing(names) {
  const inner = new NodeEmitter();
  const entries = Object.entries(names).map(([key, method]) => [key, inner[method].bind(inner)]);
  return [Object.fromEntries(entries), inner];
}

test.each([[{ on: 'on', off: 'off' }], [{ addListener: 'on', removeListener: 'off' }]])(
  'subscribe needs only %j',
  (names) => {
    const [emitter, inner] = exposing(names);
    const subscription = subscribe(emitter, 'a', noop);
    expect(inner.listenerCount('a')).toBe(1);
    subscription.close();
    expect(inner.listenerCount('a')).toBe(0);
  },
);

test('allOff takes clearListeners for removeAllListeners', () => {
  const [emitter, inner] = exposing({ on: 'on', clearListeners: 'removeAllListeners' });
  inner.on('a', noop);
  allOff(emitter);
  expect(inner.eventNames()).toEqual([]);
});

test('hasListeners needs only eventNames', () => {
  const [emitter, inner] = exposing({ on: 'on', eventNames: 'eventNames' });
  expect(hasListeners(emitter)).toBe(false);
  inner.on('a', noop);
  expect(hasListeners(emitter)).toBe(true);
});

test('bindMethods binds the methods that are there', () => {
  const bound = bindMethods(exposing({ on: 'on', off: 'off' })[0], {});
  expect(Object.getOwnPropertyNames(bound)).toEqual(['on', 'off']);
});

test('half an EventTarget is no emitter', () => {
  const half = { addEventListener() {} };
  expectRefusal(() => subscribe(half, 'a', noop), 'ERR_INVALID_ARG_TYPE', /^Invalid emitter/);
});

describe('a pipe', () => {
  const SEND = Symbol('send');

  test.each([
    ['emit', undefined],
    ['emit', 'relay'],
    [SEND, SEND],
  ])('needs only the method %p of its source, twice over', (method, emitMethod) => {
    const source = { [method]() {} };
    const targets = [native(), native()].map((target) =>
      Object.assign(target, { relay: target.emit }),
    );
    const log = logging(targets);
    for (const target of targets) pipe(source, target, { emitMethod });
    source[method]('a');
    expect(log).toEqual(['0', '1']);
  });

  test("awaits through a native target's emitMethod", async () => {
    const [source, target] = [native(), Object.assign(native(), { record: jest.fn() })];
    const log = logging({ target });
    pipe(source, target, 'record');
    await source.emitAsync('a', 1);
    expect([target.record.mock.calls, log]).toEqual([[['a', 1]], []]);
  });

  test('counts an error as handled if a target that cannot be asked says so', () => {
    const [source, [target, inner]] = [native(), exposing({ emit: 'emit' })];
    pipe(source, target);
    expect(() => source.emit('error', new Error('lost'))).toThrow('lost');
    inner.on('error', () => {});
    expect(source.emit('error', new Error('heard'))).toBe(true);
  });

  test.each(['text', Object.assign(new Error('own'), { context: 'other' })])(
    "does not take a listener's own failure, %p, for an unhandled error",
    (failure) => {
      const [source, [target, inner]] = [native().on('error', noop), exposing({ emit: 'emit' })];
      inner.on('error', () => {
        throw failure;
      });
      pipe(source, target);
      expect(thrownBy(() => source.emit('error', 1))).toBe(failure);
    },
  );

  test('goes on from a foreign target only if its emit lets the event through', async () => {
    const [source, middle, last] = [native(), new NodeEmitter(), native()];
    const log = logging({ last });
    pipe(source, middle);
    pipe(middle, last);
    dispatch(source, 'a');
    middle.emit = () => false;
    dispatch(source, 'a');
    expect(log).toEqual(['last']);
  });
});

describe('an EventTarget', () => {
  test('keeps the names that another link still takes', () => {
    const target = new EventTarget();
    const [closed, open] = [jest.fn(), jest.fn()];
    const first = onAny(target, closed, { events: ['a', 'b'] });
    onAny(target, open, { events: 'b' });
    first.close();
    for (const name of ['a', 'b']) target.dispatchEvent(new Event(name));
    expect(closed).not.toHaveBeenCalled();
    expect(open.mock.calls.map(([name]) => name)).toEqual(['b']);
    expect(NodeEmitter.getEventListeners(target, 'a')).toEqual([]);
  });

  test('takes no symbol among its names', () => {
    expectRefusal(
      () => onAny(new EventTarget(), noop, { events: ['a', Symbol('b')] }),
      'ERR_UNSUPPORTED_EMITTER',
      /is an EventTarget/,
    );
  });

  test('that is eventable pipes its own emits to another emitter', () => {
    const [element, other] = [eventable(new EventTarget()), native()];
    const log = logging({ other });
    pipe(element, other, { events: 'a' });
    pipe(element, element);
    element.dispatchEvent(new Event('a'));
    element.emit('a');
    expect(log).toEqual(['other']);
  });
});
