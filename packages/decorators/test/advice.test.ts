// Each refusal of a decorator names a fix. `declarations.test.ts` has the refusals whose fix is to
// decorate the usual kind of member. These tests follow the others.
import NodeEmitter from 'node:events';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { connect, Emits, Eventable, Observed, On, Subscribe } from '@eventable-kit/decorators';
import { standard } from './support/other-decorators';

function argumentsHeard(emitter, action) {
  const listener = jest.fn();
  action(emitter.on('a', listener));
  return listener.mock.calls;
}

test('a class that is no emitter works with @Eventable(), and with EventEmitter', () => {
  const define = (Base, decorate = () => {}) => {
    @decorate
    class Job extends Base {
      @Emits('a') run() {
        return 1;
      }
    }
    return new Job();
  };
  expect(() => define(Object).run()).toThrow(
    /Add @Eventable\(\) to the class, or extend EventEmitter/,
  );
  for (const job of [define(Object, Eventable()), define(EventEmitter)]) {
    expect(argumentsHeard(job, () => job.run())).toEqual([[1]]);
  }
});

test('a detached method works once it is bound', () => {
  class Job extends EventEmitter {
    @Emits('a') run() {
      return 1;
    }
  }
  const job = new Job();
  expect(job.run).toThrow(/Call the method on its instance, or bind it/);
  expect(argumentsHeard(job, job.run.bind(job))).toEqual([[1]]);
});

test("@On in another library's emitter gives way to @Subscribe", () => {
  class Refused extends NodeEmitter {
    @On('a') hear() {}
  }
  class Mended extends NodeEmitter {
    constructor() {
      super();
      connect(this, this);
    }
    @Subscribe('a') hear() {}
  }
  expect(() => new Refused().hear()).toThrow(/@Subscribe, and call connect\(this, this\)/);
  expect(new Mended().emit('a')).toBe(true);
});

test('a payload works as an array', () => {
  const define = (payload) => {
    class Job extends EventEmitter {
      @Emits('a', { payload }) run() {
        return 1;
      }
    }
    return new Job();
  };
  expect(() => define((result) => result).run()).toThrow(
    /an array of arguments, such as \[result]/,
  );
  expect(
    argumentsHeard(
      define((result) => [result]),
      (job) => job.run(),
    ),
  ).toEqual([[1]]);
});

test('a field that cannot be decorated works as an accessor, and in the constructor', () => {
  class Accessor extends EventEmitter {
    @Observed('a') accessor size = 0;
  }
  expect(argumentsHeard(new Accessor(), (box) => box.size++)).toEqual([[1, 0]]);
  const [box, listener] = [eventable({ size: 0 }, { observe: 'size' }), jest.fn()];
  box.on('change:size', listener).size++;
  expect(listener.mock.calls).toEqual([[1, 0]]);
});

test("a #private method works under TypeScript's private", () => {
  class Deck extends EventEmitter {
    @On('a') private hear() {}
  }
  expect(new Deck().emit('a')).toBe(true);
});

if (standard) {
  test('a #private field or setter works as a #private accessor', () => {
    class Box extends EventEmitter {
      @Observed('a') accessor #size = 0;
      grow = () => this.#size++;
    }
    expect(argumentsHeard(new Box(), (box) => box.grow())).toEqual([[1, 0]]);
  });
}
