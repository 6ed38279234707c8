import NodeEmitter, { once } from 'node:events';
import { Readable } from 'node:stream';
import { allOff, hasListeners, iterate, onAny, pipe } from '@eventable-kit/utils';
import EventEmitter3 from 'eventemitter3';
import { expectRefusal, logging, native } from './support/emitters';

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
    allOff(source.on(secret, isNaN));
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
  target.on('error', isNaN);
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
  const [source, target] = [native(), native().on('a', isNaN)];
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
    () => onAny(new EventTarget(), isNaN, { events: ['a', /b/] }),
    'ERR_UNSUPPORTED_EMITTER',
    /Name them/,
  ],
  [
    () => pipe({ on() {} }, native(), { events: 'a', listen: true }),
    'ERR_UNSUPPORTED_EMITTER',
    /cannot remove/,
  ],
])('bad input %# is refused', (call, code, message) => expectRefusal(call, code, message));
