// Jest runs each file here under standard decorators and under experimentalDecorators.
import NodeEmitter from 'node:events';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { connect, Eventable, On, Once, Subscribe } from '@eventable-kit/decorators';
import { hasListeners, pipe, unify } from '@eventable-kit/utils';
import { reactive } from '@vue/reactivity';
import { expectRefusal } from '../../core/test/support/errors';
import { Wrap } from './support/other-decorators';
import { noop } from '../../core/test/support/listeners';

let log;
beforeEach(() => {
  log = [];
});

test('methods listen to their own instance: by name, list or RegExp, stacked, and once', () => {
  @Eventable()
  class Deck {
    #id;
    constructor(id) {
      this.#id = id;
    }
    @On(['a', 'b']) @On('a') @On(/^c/) hear(...args) {
      log.push([this.#id, ...args]);
    }
    @Once('a') first() {
      log.push('first');
    }
  }
  const [one, two] = [new Deck(1), Object.freeze(new Deck(2))];
  expect([hasListeners(one, 'b'), one.emit('other')]).toEqual([true, false]);
  for (const name of ['a', 'a', 'b', 'cc']) one.emit(name, 0);
  two.emit('a', 0);
  expect(log).toEqual([[1, 0], 'first', [1, 0], [1, 0], [1, 'cc', 0], [2, 0], 'first']);
});

test('start-up events are heard, even from a base constructor, and before added listeners', () => {
  class Base extends EventEmitter {
    constructor() {
      super();
      this.emit('start', 'base');
    }
  }
  class Deck extends Base {
    @On('start') started(from) {
      log.push(from);
    }
  }
  new Deck().on('start', () => log.push('added')).emit('start', 'later');
  expect(log).toEqual(['base', 'later', 'added']);
});

test('nothing fires twice or leaks between related classes', () => {
  class Parent extends EventEmitter {
    @On('a') hear() {
      log.push('parent');
    }
  }
  class Overrides extends Parent {
    hear() {
      log.push('overrides');
    }
  }
  class Repeats extends Parent {
    @On('a') hear() {
      log.push('repeats');
    }
  }
  class Replaces extends Parent {
    @Once('a') hear() {
      log.push('replaces');
    }
    @On('b') own() {
      log.push('own');
    }
  }
  const heard = [Parent, Overrides, Repeats, Replaces, class extends Replaces {}].map((Class) => {
    const instance = new Class();
    for (const name of ['a', 'a', 'b']) instance.emit(name);
    return log.splice(0).join();
  });
  expect(heard).toEqual([
    'parent,parent',
    'overrides,overrides',
    'repeats,repeats',
    'replaces,own',
    'replaces,own',
  ]);
});

test("another decorator's wrapper is called, on either side", () => {
  class Deck extends EventEmitter {
    @Wrap('outer') @On('a') @Wrap('inner') hear() {
      return 'method';
    }
  }
  return expect(new Deck().emitAsync('a')).resolves.toEqual(['outer(inner(method))']);
});

test('they are ordinary listeners: they can be removed, and their failures reach the emitter', async () => {
  class Deck extends EventEmitter {
    @On('a') async hear() {
      throw new Error('boom');
    }
    @Once('b') later() {}
  }
  const deck = new Deck();
  await expect(deck.emitAsync('a')).rejects.toThrow('boom');
  expect(deck.off('a', deck.hear).off('b', deck.later).listenerCount()).toBe(0);
});

test('this is the instance, or its Proxy, also through pipes and unify', () => {
  @Eventable({ rename: { on: 'listen', emit: 'fire' } })
  class Deck {
    @On('a') hear() {
      log.push(this);
    }
  }
  const [deck, source, twin] = [new Deck(), new EventEmitter(), new EventEmitter()];
  pipe(source, deck);
  unify(twin, deck);
  source.emit('a');
  twin.emit('a');
  reactive(deck).fire('a');
  expect(log.map((self) => [deck, reactive(deck)].indexOf(self))).toEqual([0, 0, 1]);
});

describe('@Subscribe', () => {
  class Display {
    @Subscribe(['a', 'b']) show(value) {
      return log.push([this, value]);
    }
  }

  test.each([EventEmitter, NodeEmitter])(
    'listens to another emitter until the connection ends',
    (Source) => {
      class Child extends Display {
        @Subscribe('a') show(value) {
          return super.show(value * 10);
        }
      }
      const [source, controller] = [new Source(), new AbortController()];
      const [display, child] = [new Display(), new Child()];
      const connection = connect(display, source);
      connect(child, source, { signal: controller.signal });
      source.emit('a', 1);
      source.emit('b', 2);
      connection.close();
      controller.abort();
      expect([log, source.eventNames()]).toEqual([
        [
          [display, 1],
          [child, 10],
          [display, 2],
        ],
        [],
      ]);
    },
  );

  test('does not listen to its own instance', () => {
    class Both extends EventEmitter {
      @Subscribe('a') hear() {}
      @On('b') own() {}
    }
    const source = new EventEmitter();
    connect(new Both(), source);
    expect([new Both().eventNames(), source.eventNames()]).toEqual([['b'], ['a']]);
  });

  test('connect refuses bad input', () => {
    expectRefusal(
      () => connect(Display, new EventEmitter()),
      'ERR_INVALID_ARG_TYPE',
      /an instance/,
    );
    expectRefusal(() => connect(new Display(), {}), 'ERR_INVALID_ARG_TYPE', /emitter/);
  });
});

test('a priority orders declared listeners among the others, and needs a native emitter', () => {
  class Plugin extends EventEmitter {
    @On('a', { priority: -1 }) last() {
      log.push('last');
    }
    @Once('a', { priority: 2 }) first() {
      log.push('first');
    }
    @Subscribe('a', { priority: 1 }) second() {
      log.push('second');
    }
  }
  const plugin = new Plugin().on('a', () => log.push('plain'));
  connect(plugin, plugin);
  plugin.emit('a');
  expect(log).toEqual(['first', 'second', 'plain', 'last']);
  expectRefusal(() => connect(plugin, new NodeEmitter()), 'ERR_UNSUPPORTED_EMITTER', /no priority/);
  expectRefusal(() => On('a', { priority: NaN }), 'ERR_INVALID_ARG_TYPE', /priority/);
});

test('declared and frozen listeners are found whenever a class is made eventable', () => {
  class Deck extends EventEmitter {
    @On('a') hear() {
      log.push('declared');
    }
  }
  const Early = eventable(class extends Deck {});
  const [deck, Late] = [new Deck(), eventable(class extends Deck {})];
  const Plain = class extends EventEmitter {};
  const frozen = Object.freeze(new Plain()).on('a', () => log.push('frozen'));
  eventable(Plain);
  for (const emitter of [deck, new Early(), new Late(), frozen]) emitter.emit('a');
  expect(log).toEqual(['declared', 'declared', 'declared', 'frozen']);
});

test('off finds an @On method that the constructor binds after passing options', () => {
  class View extends EventEmitter {
    constructor() {
      super({ maxListeners: 5 });
      this.draw = this.draw.bind(this);
    }
    @On('resize') draw() {}
  }
  const view = new View();
  expect(view.listeners('resize')).toEqual([view.draw]);
  expect(view.off('resize', view.draw).listenerCount()).toBe(0);
});

test('a class decorator that constructs its class leaves the listeners to every instance', () => {
  let early;
  const Singleton = (Class) => void (early = new Class().on('b', () => {}));
  @Singleton
  class Deck extends EventEmitter {
    @Wrap('outer') @On('a') hear() {
      log.push(this);
    }
  }
  const decks = [early, new Deck(), new (class extends Deck {})()];
  for (const deck of decks) deck.emit('a');
  expect(log.map((self) => decks.indexOf(self))).toEqual([0, 1, 2]);
});

test('a limit on the prototype holds for a class that declares a listener', () => {
  class Deck extends EventEmitter {
    @On('a') hear() {
      log.push(this);
    }
  }
  Deck.prototype.setMaxListeners(50);
  const decks = [new Deck(), new Deck()];
  expect(decks.map((deck) => [deck.emit('a'), deck.getMaxListeners()])).toEqual(
    Array(2).fill([true, 50]),
  );
  expect(log.map((self) => decks.indexOf(self))).toEqual([0, 1]);
});

test.each([
  ['a priority', (bus) => bus.on('a', noop, { priority: 1 })],
  ['many listeners', (bus) => bus.setMaxListeners(0).on(Array(200).fill('a'), noop)],
])('off finds a method that was bound after its event got %s', (_title, prepare) => {
  class Bus extends EventEmitter {
    calls = 0;
    @On('a') hear() {
      this.calls++;
    }
  }
  const bus = prepare(new Bus());
  bus.hear = bus.hear.bind(bus);
  bus.off('a', bus.hear).emit('a');
  expect(bus.calls).toBe(0);
});

test('the methods give no leak warning, and count towards the limit', () => {
  const logger = { warn: jest.fn() };
  const emitWarning = jest.spyOn(process, 'emitWarning');
  let Bus = EventEmitter;
  for (let index = 0; index < 11; index++) {
    class Next extends Bus {
      @On('a') [`hear${index}`]() {}
    }
    Bus = Next;
  }
  new Bus({ maxListeners: 50, logger }).on('a', noop);
  new Bus().setMaxListeners(50).on('a', noop);
  new Bus({ logger }).on('a', noop);
  expect([emitWarning.mock.calls, logger.warn.mock.calls]).toMatchObject([[], [[{ count: 12 }]]]);
});
