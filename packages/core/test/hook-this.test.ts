import NodeEmitter from 'node:events';
import { eventable } from '@eventable-kit/core';
import failingHookCases from '../../../checks/neighbours/hook-cases.cjs';
import { describeTiers } from './support/tiers';

describeTiers('this in a hook', () => {
  test('passes the table of cases', async () => {
    expect(await failingHookCases(eventable)).toEqual([]);
  });
});

test('the table notices a hook that is not applied', async () => {
  expect((await failingHookCases((Class) => Class)).length).toBeGreaterThan(10);
});

test('a hook can take a method off another emitter', () => {
  const bus = new NodeEmitter();
  class View {
    redraw() {}
    close() {}
  }
  eventable(View, {
    methods: {
      close() {
        bus.off('resize', this.redraw);
      },
    },
  });
  const view = new View();
  bus.on('resize', view.redraw);
  view.close();
  expect(bus.listenerCount('resize')).toBe(0);
});

describe('a detached call', () => {
  const passOn = {
    add(...args) {
      this.emit('add');
      return this.super(...args);
    },
  };

  test.each([
    ['a class', (Class) => Class],
    ['a prototype', (Class) => Class.prototype],
  ])('fails as it did before, and does not reach %s', (_title, pick) => {
    class Cart {
      add(item) {
        this.last = item;
      }
    }
    eventable(pick(Cart), { methods: passOn });
    expect(() => ['a'].forEach(new Cart().add)).toThrow(TypeError);
    expect('last' in Cart.prototype).toBe(false);
  });

  test('cannot write to the prototype from the hook, even one with no constructor', () => {
    function Cart() {}
    Cart.prototype = { add() {} };
    const methods = {
      add(item) {
        this.last = item;
      },
    };
    expect(() => ['a'].forEach(new (eventable(Cart, { methods }))().add)).toThrow(TypeError);
    expect('last' in Cart.prototype).toBe(false);
  });

  test('works for a method that needs no instance', () => {
    class Maths {
      add(value) {
        return [value + 1, this];
      }
      chain() {}
    }
    eventable(Maths, {
      methods: {
        ...passOn,
        chain() {
          return this;
        },
      },
    });
    const { add, chain } = new Maths();
    expect([add(1), chain()]).toEqual([[2, undefined], undefined]);
  });

  test('has the plain object for its this', () => {
    const cart = eventable(
      {
        add() {
          return this;
        },
      },
      { methods: passOn },
    );
    const { add } = cart;
    expect(add()).toBe(cart);
  });
});
