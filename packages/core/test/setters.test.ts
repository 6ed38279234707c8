import { eventable } from '@eventable-kit/core';
import { onAny, pipe, replay } from '@eventable-kit/utils';
import { effect, reactive } from '@vue/reactivity';
import { noop } from './support/listeners';

describe('an observed setter', () => {
  function create(options) {
    const read = jest.fn(() => read.mock.calls.length);
    const box = Object.defineProperty({}, 'size', { get: read, set() {}, configurable: true });
    return { read, box: eventable(box, { observe: 'size', ...options }) };
  }

  test.each([
    [0, 'nothing listens', () => {}],
    [0, 'another event is heard', (box) => box.on('other', noop).on(/other/, noop)],
    [0, 'another event is piped', (box) => pipe(box, eventable({}), { events: 'other' })],
    [2, 'it is heard', (box) => box.on('change:size', noop)],
    [2, 'a RegExp matches', (box) => box.on(/size/, noop)],
    [2, 'it is watched', (box) => onAny(box, noop)],
    [2, 'it is kept for later', (box) => replay(box, 'change:size')],
    [2, 'emit is overridden', (box) => jest.spyOn(box, 'emit')],
  ])('runs the getter %i times when %s', (reads, _title, prepare) => {
    const { read, box } = create();
    prepare(box);
    box.size = 1;
    expect(read).toHaveBeenCalledTimes(reads);
  });

  test('runs no getter where there is no emit, or for a primitive', () => {
    const { read, box } = create({ exclude: 'emit' });
    box.size = 1;
    Reflect.set(box.on('change:size', noop), 'size', 1, 'text');
    expect(read).not.toHaveBeenCalled();
  });
});

test('a setter with no getter that corrects itself reports the corrected value, once', () => {
  const dial = eventable(
    {
      set level(level) {
        if (level > 10) this.level = 10;
      },
    },
    { observe: 'level' },
  );
  const listener = jest.fn();
  dial.on('change:level', listener);
  for (const level of [15, 12, 3]) dial.level = level;
  expect(listener.mock.calls).toEqual([
    [10, undefined],
    [3, 10],
  ]);
});

test('a Vue effect that only assigns a setter does not undo later writes', () => {
  class Dial {
    held = 0;
    get level() {
      return this.held;
    }
    set level(level) {
      this.held = level;
    }
  }
  const dial = reactive(new (eventable(Dial, { observe: 'level' }))());
  effect(() => (dial.level = 1));
  dial.level = 2;
  expect(dial.level).toBe(2);
});
