import NodeEmitter from 'node:events';
import { errorMonitor } from '@eventable-kit/core';
import {
  dispatch,
  onAny,
  pipe,
  replay,
  transform,
  waitFor,
  whileListening,
} from '@eventable-kit/utils';
import Emittery from 'emittery';
import { expectRefusal, kinds, native, nextTurn } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

function namesAt(emitter, options) {
  const names = [];
  onAny(emitter, (name) => names.push(name), options);
  return names;
}

test.each(kinds)(
  'events selects, rename renames and prefix takes the rest, from %s',
  (_, create) => {
    const [source, target, secret, other] = [create(), native(), Symbol(), Symbol()];
    const names = namesAt(target);
    const rename = { end: 'done', [other]: 'other', 7: 'seven', play: undefined };
    pipe(source, target, { events: [/^(play|end)$/g, secret, other, 7, 8], rename, prefix: 'p:' });
    for (const name of ['play', 'play', 'end', 'skip', 'constructor', secret, other, 7, 8])
      source.emit(name);
    expect(names).toEqual(['p:play', 'p:play', 'done', secret, 'other', 'seven', 'p:8']);
  },
);

test('prefixes add up, an adapter has no echo, a cycle ends, and a pipe to itself is an alias', () => {
  const [leaf, branch, root, socket, client, loop] = Array.from({ length: 6 }, native);
  pipe(leaf, branch, { prefix: 'leaf:' });
  pipe(branch, root, { prefix: 'branch:' });
  pipe(socket, client, { rename: { end: 'closed' } });
  pipe(client, socket, { rename: { closed: 'end' } });
  pipe(loop, loop, { prefix: 'again:' });
  const heard = [root, socket, client, loop].map((emitter) => namesAt(emitter));
  for (const emitter of [leaf, socket, loop]) emitter.emit('end');
  expect(heard).toEqual([['branch:leaf:end'], ['end'], ['closed'], ['end', 'again:end']]);
});

test('any number of names get their prefix, and later changes to the options do not count', () => {
  const [source, target, rename] = [native(), native(), { 0: 'first' }];
  const heard = [];
  target.on(/./, (name) => heard.push(name));
  pipe(source, target, { prefix: 'n', rename });
  rename[0] = 'changed';
  for (let index = 0; index < 200; index++) source.emit(String(index));
  expect([heard[0], heard[199], heard.length]).toEqual(['first', 'n199', 200]);
});

test('a long chain of renaming pipes does not overflow the stack', () => {
  const first = native();
  let last = first;
  for (let index = 0; index < 20_000; index++)
    pipe(last, (last = native()), { rename: { [index]: index + 1 } });
  last.on(20_000, noop);
  expect(first.emit(0)).toBe(true);
});

describe.each([
  ['error', { prefix: 'job:' }, 'job:error'],
  ['fail', { rename: { fail: 'error' } }, 'error'],
])('%s, renamed', (name, options, newName) => {
  const error = new Error('boom');
  describe.each([
    ['native', native],
    ["Node's", () => new NodeEmitter()],
  ])('between %s emitters', (_title, create) => {
    test.each([
      ['nobody', () => {}, true],
      ['onAny', (_, target) => onAny(target, noop), true],
      ['the target under the old name', (_, target) => target.on(name, noop), true],
      ['the source', (source) => source.once(name, noop), false],
      ['the target', (_, target) => target.once(newName, noop), false],
    ])('is heard by %s', (_who, listen, throws) => {
      const [source, target] = [create(), create()];
      pipe(source, target, options);
      listen(source, target);
      if (throws) expect(() => source.emit(name, error)).toThrow('boom');
      else expect(source.emit(name, error)).toBe(true);
    });
  });
});

test('a renamed error is handled by a foreign emitter whose emit does not say so', async () => {
  const [source, target, listener] = [native(), new Emittery(), jest.fn()];
  target.on('job:error', listener);
  pipe(source, target, { prefix: 'job:' });
  source.emit('error', 1);
  await nextTurn();
  expect(listener.mock.calls).toEqual([[1]]);
});

test('a dispatched event keeps its type, and a transform its value', () => {
  const [source, target, heard] = [native(), native(), []];
  pipe(source, target, { prefix: 'to:' });
  target.on(/^to:/, (name, event, value) => (heard.push([name, event.type]), value + 1));
  dispatch(source, 'a');
  expect([transform(source, 'b', 1), heard]).toEqual([
    2,
    [
      ['to:a', 'a'],
      ['to:b', 'b'],
    ],
  ]);
});

test('replay and whileListening work on both sides', async () => {
  const [source, target, log] = [native(), native(), []];
  whileListening(source, 'ready', () => (log.push('start'), () => log.push('stop')));
  whileListening(
    target,
    'db:ready',
    () => pipe(source, target, { events: /^re/, prefix: 'db:' }).close,
  );
  replay(source, 'ready');
  replay(target, 'db:ready');
  target.once('db:ready', () => log.push('heard'));
  source.emit('ready', 1);
  expect(log).toEqual(['start', 'stop', 'heard']);
  expect(await Promise.all([waitFor(source, 'ready'), waitFor(target, 'db:ready')])).toEqual([
    [1],
    [1],
  ]);
});

test('onAny takes a RegExp', () => {
  const emitter = native();
  const names = namesAt(emitter, { events: /^after:/ });
  for (const name of ['before:a', 'after:a', Symbol('after:b')]) emitter.emit(name);
  expect(names).toEqual(['after:a']);
});

test.each([
  [{ prefix: 1 }, 'ERR_INVALID_ARG_TYPE', /prefix.*a string/],
  [{ rename: ['a'] }, 'ERR_INVALID_ARG_TYPE', /gives each new name/],
  [{ rename: new Map() }, 'ERR_INVALID_ARG_TYPE', /gives each new name/],
  [{ rename: (name) => name }, 'ERR_INVALID_ARG_TYPE', /gives each new name/],
  [{ rename: { a: null } }, 'ERR_INVALID_ARG_TYPE', /new name for 'a'/],
  [{ rename: { a: 'newListener' } }, 'ERR_UNKNOWN_NAME', /never carries 'newListener'/],
  [{ rename: { [errorMonitor]: 'a' } }, 'ERR_UNKNOWN_NAME', /never carries/],
])('%p is refused, and changes nothing', (options, code, message) => {
  const source = new NodeEmitter();
  expectRefusal(() => pipe(source, native(), options), code, message);
  expect(Object.hasOwn(source, 'emit')).toBe(false);
});

test('a RegExp in events takes a number', () => {
  const [source, target] = [native(), native().on(404, noop).on(500, noop)];
  pipe(source, target, { events: /^4/ });
  expect([source.emit(404), source.emit(500)]).toEqual([true, false]);
});

describe('the limit on names', () => {
  test('lets one event reach one emitter under 10,000, and no more', () => {
    const [source, hub, listener] = [native(), native(), jest.fn()];
    pipe(source, hub.on(/a/, listener));
    for (let index = 1; index < 10_000; index++) pipe(source, hub, { prefix: `${index}:` });
    source.emit('a');
    expect(listener).toHaveBeenCalledTimes(10_000);
    pipe(source, hub, { prefix: 'last:' });
    expectRefusal(() => source.emit('a'), 'ERR_TOO_MANY_NAMES', /as many ways/, 'RangeError');
  });

  test('names a cycle, in every kind of emit, and its fix works', async () => {
    const connectAll = (events) => {
      const emitters = Array.from({ length: 5 }, native);
      for (const [index, source] of emitters.entries()) {
        for (const target of emitters.filter((each) => each !== source)) {
          pipe(source, target, { prefix: `${index}:`, events });
        }
      }
      return emitters[0];
    };
    const cycle =
      /a cycle of renaming pipes, such as: to \[EventEmitter] with the prefix '\d:', then/;
    expectRefusal(() => connectAll().emit('a'), 'ERR_TOO_MANY_NAMES', cycle, 'RangeError');
    await expect(connectAll().emitAsync('a')).rejects.toThrow(cycle);
    expect(connectAll('a').emit('a')).toBe(false);
  });
});
