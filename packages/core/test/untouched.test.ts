// What nobody hears is as it was, and what cannot be changed is left as it was.
import NodeEmitter from 'node:events';
import { eventable } from '@eventable-kit/core';
import { intercept, onAny, pipe, replay } from '@eventable-kit/utils';
import { expectRefusal } from './support/errors';
import { describeTiers } from './support/tiers';

describe('an observed setter', () => {
  function create(options) {
    const read = jest.fn(() => read.mock.calls.length);
    const box = Object.defineProperty({}, 'size', { get: read, set() {}, configurable: true });
    return { read, box: eventable(box, { observe: 'size', ...options }) };
  }

  test.each([
    [0, 'nothing listens', () => {}],
    [0, 'another event is heard', (box) => box.on('other', isNaN).on(/other/, isNaN)],
    [0, 'another event is piped', (box) => pipe(box, eventable({}), { events: 'other' })],
    [2, 'it is heard', (box) => box.on('change:size', isNaN)],
    [2, 'a RegExp matches', (box) => box.on(/size/, isNaN)],
    [2, 'it is watched', (box) => onAny(box, isNaN)],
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
    Reflect.set(box.on('change:size', isNaN), 'size', 1, 'text');
    expect(read).not.toHaveBeenCalled();
  });
});

describeTiers('an observed method', () => {
  test('takes a primitive for its receiver', () => {
    const List = eventable(class extends Array {}, { observe: 'slice' });
    expect(List.prototype.slice.call('ab')).toEqual(['a', 'b']);
    expect(() => List.prototype.slice.call(null)).toThrow(/undefined or null/);
  });

  test('is heard on an instance whose field hides emit', () => {
    class Build {
      emit = true;
      run(...args) {
        return args.length;
      }
      set mode(_mode) {}
    }
    const build = new (eventable(Build, { observe: ['run', 'mode'] }))();
    const heard = [];
    build.on(['after:run', 'change:mode'], (...args) => heard.push(args));
    for (const args of [[], [1], [1, 2], [1, 2, 3]]) build.run(...args);
    build.mode = 'fast';
    expect(heard).toEqual([[0], [1, 1], [2, 1, 2], [3, 1, 2, 3], ['fast', undefined]]);
  });
});

test.each([
  ['observe', (library) => eventable(library, { observe: 'Point' })],
  ['intercept', (library) => intercept(library, { Point: (next) => next() })],
  [
    'a hook that returns nothing',
    (library) =>
      eventable(library, {
        methods: {
          Point() {
            this.super();
          },
        },
      }),
  ],
])('under %s, a constructor keeps new.target', (_title, wrap) => {
  function Point() {
    this.target = new.target;
  }
  const library = { Point };
  wrap(library);
  wrap(library);
  class Pixel extends library.Point {}
  library.Point();
  expect([new Pixel().target, library.target]).toEqual([Pixel, undefined]);
  expect(new library.Point().target.prototype).toBe(Point.prototype);
});

test('a target that does not keep what is defined on it is refused, and left as it was', () => {
  const items = { theme: 'dark' };
  class Store {
    getItem() {}
    removeItem(key) {
      delete items[key];
    }
  }
  // As a browser's storage does, it keeps text, and hides an item that is named like a method.
  const storage = new Proxy(new Store(), {
    defineProperty: (_, key, { value }) => !!(items[key] = String(value)),
  });
  for (const change of [() => eventable(storage), () => intercept(storage, { getItem() {} })])
    expectRefusal(
      change,
      'ERR_TARGET_LOCKED',
      /Store\.\w+: the object does not keep it. Pass its class/,
    );
  expect(items).toEqual({ theme: 'dark' });
});

test('one message names every collision, and the way for a class that is an emitter', () => {
  class Lamp {
    on() {}
    off() {}
  }
  expectRefusal(
    () => eventable(Lamp),
    'ERR_MEMBER_COLLISION',
    /Lamp.on, Lamp.off .*\['on', 'off'].*name\.$/,
  );
  expectRefusal(
    () => eventable(class Job extends NodeEmitter {}),
    'ERR_MEMBER_COLLISION',
    /Job.emit.*include: \[]/,
  );
});
