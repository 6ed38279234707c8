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

test("the stand-in's then gives a promise of what its handler returns", async () => {
  const finish = (value) => value.then((real) => Promise.reject(real)).catch((real) => [real]);
  const job = eventable(
    {},
    {
      methods: {
        run() {
          return finish(this);
        },
      },
    },
  );
  expect((await job.run())[0]).toBe(job);
});

test('a method that is both called and constructed can be both', () => {
  const methods = {
    run() {
      return [this.Point(1), new this.Point(2), new this.Point(3) instanceof this.Point];
    },
  };
  function Point(x) {
    this.x = x;
  }
  const job = eventable({ Point }, { methods });
  expect([job.run(), job.x]).toEqual([[undefined, { x: 2 }, true], 1]);
});

describe('a hook that is applied again runs once in each call', () => {
  function save(value) {
    return `hook(${this.super(value)})`;
  }
  const hook = (target) => eventable(target, { methods: { save } });
  const define = () =>
    class {
      save(value) {
        return value;
      }
    };

  test('on a replacement that reads like a wrapper, and on the first again', () => {
    const store = hook({ save: String });
    const first = store.save;
    store.save = (...values) => values.join();
    expect(hook(store).save(1)).toBe('hook(1)');
    store.save = first;
    expect(store.save(1)).toBe('hook(1)');
  });

  test('around a wrapper that waits, also when it is detached', async () => {
    const store = hook({ save: String });
    const inner = store.save;
    const seen = [];
    store.save = async function (value) {
      await 0;
      seen.push(inner.call(this, value), inner(value));
    };
    hook(store).save(1);
    await 0;
    expect(seen).toEqual(['1', '1']);
  });

  test('on an instance or a subclass, with an unknown wrapper between, and on a parent that comes second', () => {
    const Store = hook(define());
    const inner = Store.prototype.save;
    Store.prototype.save = function (value) {
      return inner.call(this, value);
    };
    const Late = define();
    const Early = hook(class extends Late {});
    hook(Late);
    const stores = [
      new Store(),
      hook(new Store()),
      new (hook(class extends Store {}))(),
      new Early(),
      new Late(),
    ];
    expect(stores.map((store) => store.save(1))).toEqual(Array(5).fill('hook(1)'));
  });

  test("of each method: an override and its parent's are two", () => {
    const Child = hook(
      class extends hook(define()) {
        save(value) {
          return super.save(value);
        }
      },
    );
    expect(new Child().save(1)).toBe('hook(hook(1))');
  });
});

test('a hook that gives this away has a stand-in that shows just the members of the instance', () => {
  class Job {
    #state = 'idle';
    then = 1;
    state() {
      return this.#state;
    }
    run() {}
  }
  const inspect = (job, method) => [job.then, job.missing, 'missing' in job, method.call(job)];
  eventable(Job, {
    methods: {
      run() {
        return inspect(this, this.state);
      },
    },
  });
  expect(new Job().run()).toEqual([1, undefined, false, 'idle']);
});

test('a call of a member that is no function throws at the call, after its arguments', () => {
  const argument = jest.fn();
  const job = eventable(
    { name: 'job', run() {} },
    {
      methods: {
        run() {
          this.missing?.(argument('skipped'));
          this.name(argument('evaluated'));
        },
      },
    },
  );
  expect(() => job.run()).toThrow(TypeError);
  expect(argument.mock.calls).toEqual([['evaluated']]);
});

test('a RegExp after a spread hides nothing from the reader', () => {
  const methods = {
    run() {
      return [...(/'(\w)/.exec(this.text) ?? []), 'end'];
    },
  };
  const bare = new Function(String.raw`return [.../'(\w)/.exec(this.text) ?? [], 'end'];`);
  for (const run of [methods.run, bare]) {
    expect(eventable({ text: "'a" }, { methods: { run } }).run()).toEqual(["'a", 'a', 'end']);
  }
});
