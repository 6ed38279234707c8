// Jest runs this file under standard decorators and under experimentalDecorators.
import { Eventable } from '@eventable-kit/core';
import { expectRefusal } from './support/errors';

class Device {}

test('it works with and without parentheses, and keeps the class', () => {
  let original;
  const remember = (Class) => void (original = Class);

  @Eventable
  class Bare extends Device {}
  @Eventable()
  @remember
  class Called extends Device {}

  expect(Called).toBe(original);
  for (const Class of [Bare, Called]) expect(new Class().on('a', () => {}).emit('a')).toBe(true);
});

test('it takes the options of eventable()', () => {
  @Eventable({
    rename: { on: 'listen' },
    methods: {
      on() {
        this.emit('lit');
        return this.super();
      },
    },
  })
  class Lamp {
    on() {
      return 'bright';
    }
  }
  const listener = jest.fn();
  expect(new Lamp().listen('lit', listener).on()).toBe('bright');
  expect(listener).toHaveBeenCalledTimes(1);
});

test('it is refused on a member', () => {
  expectRefusal(
    () => {
      class A {
        @Eventable() run() {}
      }
      return A;
    },
    'ERR_INVALID_DECORATOR',
    /member run. Move it to the class/,
  );
  expectRefusal(
    () => {
      class A {
        @Eventable static size = 1;
      }
      return A;
    },
    'ERR_INVALID_DECORATOR',
    /member size/,
  );
});
