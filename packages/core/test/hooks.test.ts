import { eventable } from '@eventable-kit/core';
import { describeTiers } from './support/tiers';

const defineCounter = () =>
  class Counter {
    #secret = 7;
    count = 0;
    arrow = () => {};
    bound = this.reveal.bind(this);
    Nested = class {};

    get doubled() {
      return this.#secret * 2;
    }
    set secret(value) {
      this.#secret = value;
    }
    reveal() {
      return this.#secret;
    }
    run(...args) {
      return { self: this, args };
    }
    other() {
      return 'other';
    }
  };

const hooked = (run) => new (eventable(defineCounter(), { methods: { run } }))();

describeTiers('hooks', () => {
  test('super gets the real instance and exactly the arguments given', () => {
    const counter = hooked(function (...args) {
      return [this.super(), this.super(...args, undefined), this.self];
    });
    const [bare, full, self] = counter.run(1);
    expect([bare.args, full.args]).toStrictEqual([[], [1, undefined]]);
    expect(bare.self).toBe(counter);
    expect(self).toBe(counter);
    expect(Object.getOwnPropertyNames(counter)).toEqual(['count', 'arrow', 'bound', 'Nested']);
  });

  test('reads, writes and calls reach the instance and its private fields', () => {
    const counter = hooked(function () {
      this.count++;
      this.secret = 8;
      return [this.reveal(), this.doubled, this.missing];
    });
    expect([counter.run(), counter.count]).toEqual([[8, 16, undefined], 1]);
  });

  test.each([
    [
      'keys',
      function () {
        this.count = 1;
        return Object.keys(this).length;
      },
      4,
    ],
    [
      'in',
      function () {
        return this.count === 0 && 'other' in this;
      },
      true,
    ],
    [
      'delete',
      function () {
        delete this.count;
        return this.self.count;
      },
      undefined,
    ],
    [
      'a computed call',
      function () {
        return this.count + this['reveal']();
      },
      7,
    ],
    [
      'an optional call',
      function () {
        return this.reveal?.();
      },
      7,
    ],
    [
      'call and bind',
      function () {
        return this.reveal.call(this) + this.reveal.bind(this)();
      },
      14,
    ],
    [
      'new',
      function () {
        return new this.Nested() instanceof this.self.Nested;
      },
      true,
    ],
    [
      'instanceof',
      function () {
        return this instanceof this.constructor;
      },
      true,
    ],
    [
      'a name with an accent',
      function () {
        this.café = 1;
        return this.self.café;
      },
      1,
    ],
  ])('%s works on this', (_title, hook, expected) => {
    expect(hooked(hook).run()).toBe(expected);
  });

  test('functions that ignore `this` keep their identity, and methods have a steady one', () => {
    const counter = hooked(function () {
      return [this.arrow, this.bound, this.Nested, this.constructor, this.reveal === this.reveal];
    });
    expect(counter.run()).toEqual([
      counter.arrow,
      counter.bound,
      counter.Nested,
      counter.constructor,
      true,
    ]);
  });

  test('a method passed or stored through this is the real one', () => {
    const counter = hooked(function () {
      this.on('a', this.other);
      this.kept = this.other;
      return this.super(this.other);
    });
    expect([counter.run().args[0], counter.kept, counter.listeners('a')[0]]).toEqual(
      Array(3).fill(counter.other),
    );
  });

  test('this is the real instance when returned, emitted or stored', async () => {
    const counter = hooked(function () {
      this.emit('a', this);
      this.kept = this;
      return this;
    });
    const listener = jest.fn();
    for (const seen of [
      counter.on('a', listener).run(),
      counter.kept,
      listener.mock.calls[0][0],
      listener.mock.contexts[0],
    ])
      expect(seen).toBe(counter);
    const later = hooked(async function () {
      return this;
    });
    expect(await later.run()).toBe(later);
  });

  test("a promise and a user's Proxy come back untouched", () => {
    const promise = Promise.resolve();
    const touchy = new Proxy({}, { get: () => JSON.parse('') });
    const counter = hooked(function (value) {
      return this.super(value, this).args[0];
    });
    expect([counter.run(promise) === promise, counter.run(touchy) === touchy]).toEqual([
      true,
      true,
    ]);
  });

  test('super belongs to the call: after await, in callbacks, in overlap and in recursion', async () => {
    const Counter = eventable(defineCounter(), {
      methods: {
        async run(depth) {
          await Promise.resolve();
          const inner = depth > 0 ? await this.run(depth - 1) : [];
          return [...inner, ...this.super(depth).args];
        },
        other() {
          return new Promise((resolve) => setTimeout(() => resolve(this.super())));
        },
      },
    });
    const counter = new Counter();
    expect(await Promise.all([counter.run(2), counter.other(), counter.run(0)])).toEqual([
      [0, 1, 2],
      'other',
      [0],
    ]);
  });

  test('built-ins keep working', () => {
    const Logged = eventable(class extends Map {}, {
      methods: {
        set(key, value) {
          this.emit('set', this.has(key), this.size, [...this]);
          return this.super(key, value);
        },
      },
    });
    const listener = jest.fn();
    new Logged().on('set', listener).set('a', 1).set('a', 2);
    expect(listener.mock.calls).toEqual([
      [false, 0, []],
      [true, 1, [['a', 1]]],
    ]);
  });

  test('they stack newest outermost, once each, and leave a parent alone', () => {
    const tag = (label) =>
      function () {
        return `${label}(${this.super()})`;
      };
    const [first, second] = [tag('first'), tag('second')];
    const Parent = defineCounter();
    const Child = class extends Parent {};
    for (const other of [first, second, first]) eventable(Child, { methods: { other } });
    expect([new Child().other(), new Parent().other()]).toEqual(['second(first(other))', 'other']);

    const Grandchild = eventable(class extends Child {}, { methods: { other: first } });
    eventable(Parent, { methods: { other: tag('late') } });
    expect(new Grandchild().other()).toBe('second(first(late(other)))');
  });

  test('symbols, generators, emitter methods, statics and missing methods can be hooked', () => {
    class List {
      static #made = 0;
      static make() {
        return ++this.#made;
      }
      *[Symbol.iterator]() {
        yield 1;
      }
    }
    eventable(List, {
      methods: {
        *[Symbol.iterator]() {
          yield* this.super();
          yield 2;
        },
        emit(name, ...args) {
          return this.super(`x:${name}`, ...args);
        },
        added() {
          return this.super();
        },
      },
      classMethods: {
        make() {
          return [this.super(), new this() instanceof List];
        },
      },
    });
    const list = new List().on('x:a', () => {});
    const { make } = List;
    expect([[...list], list.emit('a'), list.added(), List.make(), make()]).toEqual([
      [1, 2],
      true,
      undefined,
      [1, true],
      [2, true],
    ]);
  });

  test('a hooked method keeps its name, length and enumerability', () => {
    const thing = eventable(
      {
        add: function add(a, b) {
          return a + b;
        },
      },
      { methods: { add() {}, fresh(_one) {} } },
    );
    expect([
      thing.add.name,
      thing.add.length,
      thing.fresh.name,
      thing.fresh.length,
      Object.keys(thing),
    ]).toEqual(['add', 2, 'fresh', 1, ['add']]);
  });

  test('a frozen object can run its hooks', () => {
    const thing = Object.freeze(
      eventable(
        { size: 1, run() {} },
        {
          methods: {
            run() {
              return this.emit('a', Object.keys(this), 'toString' in this);
            },
          },
        },
      ),
    );
    const listener = jest.fn();
    thing.on('a', listener).run();
    expect(listener.mock.calls).toEqual([[['size', 'run'], true]]);
    expect(listener.mock.contexts[0]).toBe(thing);
  });

  test("a hooked method that is handed a hook's this gets the real instance", () => {
    const Counter = eventable(defineCounter(), {
      methods: {
        reveal() {
          return this.super();
        },
        run() {
          return Counter.prototype.reveal.call(this);
        },
      },
    });
    expect(new Counter().run()).toBe(7);
  });
});

describeTiers('members of a hook', () => {
  test('a method that is read and then called has one identity', () => {
    const counter = hooked(function () {
      const first = this.reveal;
      return [first === this.reveal, this.reveal()];
    });
    expect(counter.run()).toEqual([true, 7]);
  });

  test('this.super can be passed on, and a missing member cannot be called', () => {
    const passing = hooked(function () {
      return [1].map(this.super)[0].args[0];
    });
    const missing = hooked(function () {
      return this.missing();
    });
    expect(passing.run()).toBe(1);
    expect(() => missing.run()).toThrow(TypeError);
  });

  test('the constructor of an ES5 class is the real one', () => {
    function Old() {}
    const methods = {
      kind() {
        return [this.constructor];
      },
    };
    expect(new (eventable(Old, { methods }))().kind()[0]).toBe(Old);
  });

  test('an object with no prototype can be given a method', () => {
    const methods = {
      run() {
        return this.super(this.run);
      },
    };
    expect(eventable(Object.create(null), { methods }).run()).toBeUndefined();
  });

  test('a static and an instance method of one name are hooked apart, on a sealed class', () => {
    class Twin {
      static run() {
        return 'static';
      }
      run() {
        return 'instance';
      }
    }
    const hooks = {
      run() {
        return `hooked ${this.super()}`;
      },
    };
    eventable(Object.seal(Twin), { methods: hooks, classMethods: hooks });
    expect([Twin.run(), new Twin().run()]).toEqual(['hooked static', 'hooked instance']);
  });
});
