import NodeEmitter from 'node:events';
import { inspect } from 'node:util';
import { EventEmitter } from '@eventable-kit/core';
import Emittery from '@eventable-kit/compat/emittery';
import { On, Once } from '@eventable-kit/decorators';
import { describeEmitter, onAny, pipe, replay, subscribe, unify } from '@eventable-kit/utils';
import EventEmitter3 from 'eventemitter3';
import { expectRefusal, native } from './support/emitters';
import { noop, otherNoop } from '../../core/test/support/listeners';

const plain = { listener: noop, once: false, priority: 0, context: undefined };
const NOTHING = { listeners: [], anyListeners: [], pipes: [], replays: [], isUnified: false };

test('it lists all that is attached, in calling order', () => {
  const [bus, target] = [native(), native()];
  bus.on(/a/, noop).on('a', noop, { context: target }).once('b', noop);
  subscribe(bus, 'a', otherNoop, { priority: 2 });
  onAny(bus, noop, { events: 'a' });
  pipe(bus, target, { events: ['a', /b/], rename: { a: 'c' }, prefix: 'p:' });
  pipe(bus, target);
  replay(bus, ['a', 'b']);
  unify(bus, native());
  expect(describeEmitter(bus)).toEqual({
    listeners: [
      { ...plain, event: 'a', listener: otherNoop, priority: 2 },
      { ...plain, event: 'a', context: target },
      { ...plain, event: 'b', once: true },
      { ...plain, event: /a/ },
    ],
    anyListeners: [{ listener: noop, events: ['a'] }],
    pipes: [{ target, events: ['a', /b/], rename: { a: 'c' }, prefix: 'p:' }, { target }],
    replays: ['a', 'b'],
    isUnified: true,
  });
  expect(inspect(describeEmitter(bus))).toMatch(/events: \[ 'a', \/b\/ ],\s+rename: { a: 'c' }/);
});

test('it includes @On methods, and changes neither the emitter nor what was given', () => {
  class Deck extends EventEmitter {
    @On('a') show() {}
    @Once('a', { priority: 1 }) warm() {}
  }
  const [deck, bare] = [new Deck(), native()];
  const listeners = [
    { ...plain, event: 'a', listener: deck.warm, once: true, priority: 1 },
    { ...plain, event: 'a', listener: deck.show },
  ];
  expect([deck, bare].map(describeEmitter)).toEqual([{ ...NOTHING, listeners }, NOTHING]);
  expect([deck, bare].map(Reflect.ownKeys)).toEqual([[], []]);

  pipe(deck, bare, { events: ['a'] });
  describeEmitter(deck).pipes[0].events.pop();
  deck.emit('a');
  expect(describeEmitter(deck)).toMatchObject({
    listeners: listeners.slice(1),
    pipes: [{ events: ['a'] }],
  });
});

test('of a foreign emitter it gives what can be known', () => {
  const [node, three, dom, target] = [
    new NodeEmitter(),
    new EventEmitter3(),
    new EventTarget(),
    native(),
  ];
  for (const emitter of [node, three]) {
    subscribe(emitter.once('a', noop), 'a', noop, { context: 1 });
    pipe(emitter, target, { events: 'a', listen: true });
    onAny(emitter, noop);
  }
  pipe(dom, target, { events: 'a' });
  const pipes = [{ target, events: ['a'] }];
  const expected = (once) => ({
    ...NOTHING,
    listeners: [
      { ...plain, event: 'a', once },
      { ...plain, event: 'a', context: 1 },
    ],
    anyListeners: [{ listener: noop }],
    pipes,
  });
  expect([node, three, dom].map(describeEmitter)).toEqual([
    expected(true),
    expected(undefined),
    { ...NOTHING, pipes },
  ]);
  expectRefusal(() => describeEmitter({}), 'ERR_INVALID_ARG_TYPE', /an emitter/);
});

test("a drop-in's own onAny listeners are among the anyListeners", () => {
  const emitter = new Emittery();
  emitter.onAny(noop);
  expect(describeEmitter(emitter)).toEqual({ ...NOTHING, anyListeners: [{ listener: noop }] });
});

test('it takes any source that pipe takes', () => {
  const [source, target] = [{ trigger() {} }, native()];
  pipe(source, target, 'trigger');
  expect(describeEmitter(source)).toEqual({ ...NOTHING, pipes: [{ target }] });
});
