import { iterate, waitFor } from '@eventable-kit/utils';
import { expectRefusal, kinds, native, totalListeners } from './support/emitters';

const error = new Error('boom');

describe.each(kinds)('on %s', (_title, create) => {
  test.each([
    ['close', error, error],
    ['close', 1006, { code: 'ERR_REJECTED_BY_EVENT', event: 'close', cause: 1006 }],
    ['error', 'text', { code: 'ERR_REJECTED_BY_EVENT', event: 'error', cause: 'text' }],
  ])('%p with %p ends a wait and an iteration', async (name, payload, expected) => {
    const [emitter, options] = [create(), { rejectOn: ['error', 'close'] }];
    const [waiting, iterator] = [waitFor(emitter, 'open', options), iterate(emitter, 'a', options)];
    emitter.emit('a', 1);
    emitter.emit(name, payload);
    expect(totalListeners(emitter)).toBe(0);
    await expect(waiting).rejects.toMatchObject(expected);
    expect((await iterator.next()).value).toEqual([1]);
    await expect(iterator.next()).rejects.toMatchObject(expected);
  });

  test.each([[[]], ['close']])('%p adds no error listener', async (rejectOn) => {
    const emitter = create();
    const [waiting, iterator] = [
      waitFor(emitter, 'a', { rejectOn }),
      iterate(emitter, 'a', { rejectOn }),
    ];
    expect(emitter.listenerCount('error')).toBe(0);
    emitter.emit('a', 1);
    iterator.close();
    expect([await waiting, totalListeners(emitter)]).toEqual([[1], 0]);
  });
});

test('it works on an EventTarget, whose event is the cause', async () => {
  const [target, event] = [new EventTarget(), new Event('error')];
  const waiting = waitFor(target, 'open', { rejectOn: 'error' });
  target.dispatchEvent(event);
  await expect(waiting).rejects.toMatchObject({
    message: expect.stringMatching(/'error'/),
    cause: event,
  });
});

test('a name that is awaited, or in until, is no failure', async () => {
  const [emitter, rejectOn] = [native(), ['error', 'close']];
  const waiting = waitFor(emitter, 'close', { rejectOn });
  const iterator = iterate(emitter, 'a', { until: 'close', rejectOn });
  emitter.emit('close', 1);
  expect([await waiting, (await iterator.next()).done]).toEqual([[1], true]);
});

test('break throws only an error event that the iterator has swallowed', async () => {
  const emitter = native();
  const [closed, failed] = ['close', 'error'].map((rejectOn) =>
    iterate(emitter, 'a', { rejectOn }),
  );
  emitter.emit('close');
  emitter.emit('error', error);
  expect((await closed.return()).done).toBe(true);
  await expect(failed.return()).rejects.toBe(error);
});

test.each([[/a/], [null], [[{}]]])('%p is refused', (rejectOn) => {
  expectRefusal(() => iterate(native(), 'a', { rejectOn }), 'ERR_INVALID_ARG_TYPE', /rejectOn/);
});
