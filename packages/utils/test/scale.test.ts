// Long chains and large groups. Their cost is measured by the benchmark, not here.
import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { dispatch, onAny, pipe, unify } from '@eventable-kit/utils';
import { logging, native, nextTurn } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

class Overriding extends EventEmitter {
  emit(...args) {
    return super.emit(...args);
  }
}

test.each([
  ['native', native],
  ['overriding', () => new Overriding()],
  ['foreign', () => new NodeEmitter()],
])('every kind of emit passes through 10,000 %s emitters', async (_title, create) => {
  const [first, listener] = [native(), jest.fn()];
  let last = first;
  for (let index = 0; index < 10_000; index++) pipe(last, (last = create()));
  pipe(last.on('a', listener).on('error', listener), first);
  expect([first.emit('a'), first.emit('error', 1)]).toEqual([true, true]);
  dispatch(first, 'a');
  await first.emitAsync('a');
  expect(listener).toHaveBeenCalledTimes(4);
});

test("a target's own emit encloses what lies beyond it", () => {
  class Guard extends EventEmitter {
    emit(...args) {
      try {
        return super.emit(...args);
      } catch {
        return false;
      }
    }
  }
  const [source, guard, skipped, sibling] = [native(), new Guard(), native(), native()];
  const log = logging({ skipped, sibling });
  pipe(source, guard);
  pipe(source, sibling);
  pipe(
    guard,
    native().on('a', () => JSON.parse('')),
  );
  pipe(guard, skipped);
  source.emit('a');
  expect(log).toEqual(['sibling']);
});

test.each([
  ['each newcomer first', (newcomer, last) => unify(newcomer, last)],
  ['each newcomer second', (newcomer, last) => unify(last, newcomer)],
])('a chain of 20,000 unify calls works, with %s', (_title, join) => {
  const first = native();
  let last = first;
  for (let index = 0; index < 20_000; index++) {
    const newcomer = native().on('a', noop);
    join(newcomer, last);
    last = newcomer;
  }
  expect(first.listenerCount('a')).toBe(20_000);
});

test("the first emitter's names, patterns and links come first, even when it joins a larger group", () => {
  const log = [];
  const create = (label) => {
    const emitter = native()
      .on(label, noop)
      .on('a', () => log.push(label));
    onAny(
      emitter.on(new RegExp(`a|${label}`), () => log.push(`/${label}`)),
      () => log.push(`*${label}`),
    );
    return emitter;
  };
  const [hub, second, newcomer] = ['x', 'y', 'z'].map(create);
  unify(hub, second);
  unify(newcomer, hub);
  second.emit('a');
  expect([hub.eventNames().join(), log.join()]).toEqual(['z,a,x,y', 'z,x,y,/z,/x,/y,*z,*x,*y']);
});

test('after unify, this in a once-listener is the emitter that emitted', () => {
  const [a, b, listener] = [native(), native(), jest.fn()];
  a.setMaxListeners(5).once('x', listener);
  unify(a, b);
  a.once('y', listener).once('z', listener);
  b.emit('x');
  b.emit('y');
  a.rawListeners('z')[0]();
  expect(listener.mock.contexts.map((self) => [a, b].indexOf(self))).toEqual([1, 1, 0]);
});

test('rejections of error listeners do not go round a cycle of pipes', async () => {
  let calls = 0;
  const rejecting = () =>
    calls++ < 50 ? { then: (_resolve, reject) => reject('again') } : undefined;
  const [a, b] = [0, 1].map(() =>
    new EventEmitter({ captureRejections: true }).on('error', rejecting),
  );
  pipe(a, b);
  pipe(b, a);
  a.on('go', () => Promise.reject('first')).emit('go');
  await nextTurn();
  expect(calls).toBe(2);
});

test('an observer beyond a pipe does not count toward what emit returns', () => {
  const [source, middle, end] = [new NodeEmitter(), native(), new NodeEmitter()];
  pipe(source, middle);
  pipe(middle, end);
  for (const emitter of [source, middle, end]) onAny(emitter, noop);
  expect(source.emit('a')).toBe(false);
  expect(end.on('a', noop) && source.emit('a')).toBe(true);
});
