import NodeEmitter from 'node:events';
import Emittery from '@eventable-kit/compat/emittery';
import Entry from '@eventable-kit/compat/events';
import { EventEmitter as UEvent } from '@eventable-kit/compat/uevent';
import { hasListeners, whileListening } from '@eventable-kit/utils';
import { thrownBy } from '../../core/test/support/errors';
import { noop } from '../../core/test/support/listeners';

describe.each([
  ['node:events', NodeEmitter],
  ['the entry', Entry],
])('%s', (_title, Emitter) => {
  test('takes captureRejections, and ignores other options', async () => {
    const emitter = new Emitter({ captureRejections: true, objectMode: true });
    emitter.on('a', () => Promise.reject('late')).emit('a');
    expect(await Emitter.once(emitter, 'error')).toEqual(['late']);
    expect(thrownBy(() => new Emitter({ captureRejections: 1 })).code).toBe('ERR_INVALID_ARG_TYPE');
  });

  test.each([
    [{ highWaterMark: 0 }, 'ERR_OUT_OF_RANGE'],
    [{ highWaterMark: Infinity }, 'ERR_OUT_OF_RANGE'],
    [{ lowWatermark: 1.5 }, 'ERR_OUT_OF_RANGE'],
    [{ highWatermark: '1' }, 'ERR_INVALID_ARG_TYPE'],
    [{ signal: {} }, 'ERR_INVALID_ARG_TYPE'],
  ])('on() refuses %p', (options, code) => {
    const emitter = new Emitter();
    expect([thrownBy(() => Emitter.on(emitter, 'a', options)).code, emitter.eventNames()]).toEqual([
      code,
      [],
    ]);
  });

  test("its iterator's throw takes only an Error", async () => {
    const iterator = Emitter.on(new Emitter(), 'a', { highWaterMark: null });
    expect(thrownBy(() => iterator.throw('text')).code).toBe('ERR_INVALID_ARG_TYPE');
    const error = thrownBy(() =>
      Emitter === Entry ? JSON.parse('') : new Emitter().setMaxListeners(-1),
    );
    iterator.throw(error);
    await expect(iterator.next()).rejects.toBe(error);
  });
});

test.each([
  [Entry, (emitter) => Entry.on(emitter, 'data', { close: ['end'] }), 'end'],
  [Entry, (emitter) => Entry.once(emitter, 'data'), 'error'],
  [Emittery, (emitter) => emitter.on(['data', 'end'], noop), 'end'],
  [Emittery, (emitter) => emitter.events(['data', 'end']), 'end'],
  [UEvent, (emitter) => emitter.on('data end', noop), 'end'],
])(
  'a drop-in has all the listeners of one call in place before a source starts (%#)',
  (Emitter, listen, last) => {
    const emitter = new Emitter();
    let isInPlace;
    whileListening(emitter, 'data', () => void (isInPlace = hasListeners(emitter, last)));
    listen(emitter);
    expect(isInPlace).toBe(true);
  },
);
