import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { dispatchAsync, onAny, pipe, transformAsync } from '@eventable-kit/utils';
import { logging, native, nextTurn } from './support/emitters';

const later =
  (action) =>
  async (...args) => (await nextTurn(), action(...args));

test('dispatchAsync keeps a veto that comes after an await, and goes in turn along pipes', async () => {
  const [child, parent, seen] = [native(), native(), []];
  child.on(
    'a',
    later((event) => event.preventDefault()),
  );
  pipe(
    child,
    parent.on('a', (event, value) => seen.push(event.defaultPrevented, value)),
  );
  const event = await dispatchAsync(child, 'a', 1);
  expect([seen, event.target === child, event.currentTarget === parent]).toEqual([
    [true, 1],
    true,
    true,
  ]);
});

test.each([
  ['stopPropagation', ['child', 'observer']],
  ['stopImmediatePropagation', []],
])('a late %s ends dispatchAsync', async (method, expected) => {
  const [child, parent] = [
    native().on(
      'a',
      later((event) => event[method]()),
    ),
    native(),
  ];
  const log = logging({ child, parent });
  onAny(child, () => log.push('observer'));
  pipe(child, parent);
  await dispatchAsync(child, 'a');
  expect(log).toEqual(expected);
});

test('transformAsync hands each listener the value, and not a promise of it', async () => {
  const [source, target] = [native(), native()];
  source
    .on(
      'a',
      later((_event, value, step) => value + step),
    )
    .on(
      'a',
      later(() => undefined),
    );
  onAny(source, async () => 'unseen');
  target
    .on(
      'a',
      later((event, value) => (event.stopPropagation(), value * 10)),
    )
    .on('a', () => 0);
  pipe(source, target);
  expect([await transformAsync(source, 'a', 1, 2), await transformAsync(source, 'b', 1)]).toEqual([
    30, 1,
  ]);
});

test.each([dispatchAsync, transformAsync])(
  '%p rejects at the first failure, whatever the options',
  async (send) => {
    const skipped = jest.fn();
    const emitter = new EventEmitter({ isolateErrors: true, captureRejections: true });
    emitter
      .on(
        'a',
        later(() => JSON.parse('')),
      )
      .on(['a', 'error'], skipped);
    await expect(send(emitter, 'a')).rejects.toThrow(SyntaxError);
    await expect(send(new NodeEmitter(), 'a')).rejects.toThrow(`${send.name}()`);
    expect(skipped).not.toHaveBeenCalled();
  },
);
