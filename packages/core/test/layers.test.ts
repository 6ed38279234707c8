// Hooks, observers, interceptors and traces that meet on one method.
import { AsyncLocalStorage } from 'node:async_hooks';
import NodeEmitter from 'node:events';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { intercept, trace } from '@eventable-kit/utils';
import { reactive } from '@vue/reactivity';
import { nextTurn } from './support/errors';
import { describeTiers } from './support/tiers';

const defineJob = () =>
  class Job {
    run(result) {
      return result;
    }
  };
const observe = (target) => eventable(target, { observe: 'run' });
const passOn = { run: (next, ...args) => next(...args) };

function record(emitter) {
  const log = [];
  for (const phase of ['before', 'after', 'error'])
    emitter.on(`${phase}:run`, () => log.push(phase));
  return () => log.splice(0).join();
}

function spyOn(holder) {
  const original = holder.run;
  holder.run = function (...args) {
    return original.apply(this, args);
  };
  return holder.run;
}

describeTiers('one hook on a subclass and on its parent', () => {
  function run(result) {
    return `hook(${this.super(result)})`;
  }
  const hook = (target) => eventable(target, { methods: { run } });

  test.each([
    ['a trace', (Child) => trace(Child).on('end', () => {})],
    ['an interceptor', (Child) => intercept(Child, passOn)],
  ])('runs once over %s of the inherited method, also after that has closed', (_title, wrap) => {
    for (const isParentFirst of [true, false]) {
      const Parent = defineJob();
      class Child extends Parent {}
      const subscription = wrap(Child);
      for (const Class of isParentFirst ? [Parent, Child] : [Child, Parent]) hook(Class);
      expect(new Child().run(1)).toBe('hook(1)');
      subscription.close();
      expect([new Child().run(1), new Parent().run(1)]).toEqual(['hook(1)', 'hook(1)']);
    }
  });

  test("still runs on the subclass once the parent's method is replaced", () => {
    const Parent = hook(defineJob());
    const Child = hook(class extends Parent {});
    Parent.prototype.run = () => 'new';
    expect(new Child().run(1)).toBe('hook(new)');
  });

  test('runs twice through any function on the subclass, since that is an override', () => {
    const Parent = hook(defineJob());
    class Spied extends Parent {}
    spyOn(Spied.prototype);
    class Overriding extends Parent {}
    Overriding.prototype.run = function (result) {
      return Parent.prototype.run.call(this, result);
    };
    expect([Spied, Overriding].map((Class) => new (hook(Class))().run(1))).toEqual([
      'hook(hook(1))',
      'hook(hook(1))',
    ]);
  });

  test('runs twice through a generator, and through an override that a decorator has wrapped', () => {
    const calls = [];
    function counting(...args) {
      calls.push('hook');
      return this.super(...args);
    }
    const methods = { run: counting };
    const Parent = eventable(defineJob(), { methods });
    class Generating extends Parent {
      *run() {
        yield super.run();
      }
    }
    class Decorated extends Parent {
      run() {
        return [super.run()];
      }
    }
    spyOn(Decorated.prototype);
    for (const Class of [Generating, Decorated]) {
      Array.from(new (eventable(Class, { methods }))().run());
      expect(calls.splice(0)).toEqual(['hook', 'hook']);
    }
  });

  test('runs once through a spy on an instance, whatever the source of the spy says', () => {
    const job = new (hook(defineJob()))();
    const [kept, log] = [job.run, []];
    job.run = function (result) {
      log.push('run');
      return kept.call(this, result);
    };
    expect([hook(job).run(1), log]).toEqual(['hook(1)', ['run']]);
  });

  test("runs for the parent's method when that is called directly, if the parent was hooked last", () => {
    const Parent = defineJob();
    const child = new (hook(class extends Parent {}))();
    child.run(1);
    expect(hook(Parent).prototype.run.call(child, 1)).toBe('hook(1)');
  });
});

describeTiers('a method that is observed again', () => {
  test.each([
    ['its class', (job) => job.constructor],
    ['the instance', (job) => job],
    [
      'its class, over an interceptor',
      (job) => (intercept(job.constructor, passOn), job.constructor),
    ],
  ])('on %s ends the calls that were pending', async (_title, pick) => {
    const job = new (observe(defineJob()))();
    const heard = record(job);
    const pending = [job.run(Promise.resolve()), job.run(Promise.reject()).catch(() => {})];
    observe(pick(job));
    await Promise.all(pending);
    expect(heard()).toBe('before,before,after,error');
  });

  test.each([
    ['a bound function', (job) => job.run.bind(job)],
    ['a spy on the instance', (job) => spyOn(job).bind(job)],
    ['a spy on the class', (job) => spyOn(job.constructor.prototype).bind(job)],
    ['a bound field', (job) => (job.run = job.run.bind(job))],
    [
      'a bound function that a spy has covered',
      (job) => [job.run.bind(job), spyOn(job.constructor.prototype)][0],
    ],
  ])('is still heard once through %s', (_title, take) => {
    for (const pick of [(job) => job.constructor, (job) => job]) {
      const job = new (observe(defineJob()))();
      const [heard, taken] = [record(job), take(job)];
      observe(pick(job));
      taken();
      expect(heard()).toBe('before,after');
      job.run();
      expect(heard()).toBe('before,after');
    }
  });

  test('is heard once through a wrapper that calls it later', async () => {
    const Job = observe(defineJob());
    const original = Job.prototype.run;
    Job.prototype.run = function () {
      setImmediate(() => original.call(this));
    };
    const job = new (observe(Job))();
    const heard = record(job);
    job.run();
    await nextTurn();
    expect(heard()).toBe('before,after');
  });

  test('is heard after the spy beneath the second observer is restored', () => {
    const job = new (observe(defineJob()))();
    const heard = record(job);
    const spy = jest.spyOn(job.constructor.prototype, 'run').mockImplementation();
    observe(job.constructor);
    job.run();
    spy.mockRestore();
    job.run();
    expect(heard()).toBe('before,after,before,after');
  });

  test('is heard through an earlier spy, when a mock on the subclass merely mentions its name', () => {
    class Child extends observe(defineJob()) {}
    const job = new Child();
    const heard = record(job);
    spyOn(job);
    Child.prototype.run = function (results) {
      return results.run;
    };
    observe(Child);
    job.run({});
    expect(heard()).toBe('before,after');
  });

  test('keeps its wrapper, however often that is done', () => {
    const Job = observe(defineJob());
    const { run } = Job.prototype;
    expect(observe(observe(Job)).prototype.run).toBe(run);
  });
});

describeTiers('a method that is handed to someone else', () => {
  const owners = [
    [
      'a plain object',
      () =>
        observe({
          run() {
            return this;
          },
        }),
    ],
    [
      'a class',
      () =>
        eventable(
          class {
            static run() {
              return this;
            }
          },
          { static: true, observe: 'run' },
        ),
    ],
  ];

  test.each(owners)(
    'is heard by %s when a timer calls it, and keeps its this',
    async (_, create) => {
      const owner = create();
      const receivers = [];
      owner.on('after:run', (receiver) => receivers.push(receiver));
      const timer = setTimeout(owner.run);
      await new Promise((resolve) => setTimeout(resolve, 5));
      expect(receivers).toHaveLength(1);
      expect(receivers[0]).toBe(timer);
    },
  );

  test.each(owners)('is heard by %s, and not by the emitter that it listens to', (_, create) => {
    for (const bus of [new EventEmitter(), new NodeEmitter()]) {
      const owner = create();
      const heard = [record(owner), record(bus)];
      bus.on('tick', owner.run);
      bus.emit('tick');
      bus.emit('tick');
      expect(heard.map((read) => read())).toEqual(['before,after,before,after', '']);
    }
  });

  test.each([
    ['an heir', (owner) => Object.create(owner), 'run'],
    ['a borrower', (owner) => eventable({ run: owner.run }), 'run'],
    ['a borrower under another name', (owner) => eventable({ go: owner.run }), 'go'],
    ['a foreign borrower', (owner) => Object.assign(new NodeEmitter(), { run: owner.run }), 'run'],
  ])('is heard by %s, and not by the owner', (_title, create, key) => {
    const owner = observe({ run() {} });
    const other = create(owner);
    const heard = [record(owner), record(other)];
    other[key]();
    expect(heard.map((read) => read())).toEqual(['', 'before,after']);
  });

  test('is heard once on a Proxy of its owner', () => {
    const owner = reactive(observe({ run() {} }));
    const heard = record(owner);
    owner.run();
    expect(heard()).toBe('before,after');
  });
});

describe('calls that return one promise', () => {
  class Lazy extends Promise {
    then(...handlers) {
      return Promise.resolve().then(...handlers);
    }
  }

  test.each([
    ['a pending one', () => nextTurn()],
    ['a lazy one', () => new Lazy(() => {})],
  ])('are each reported in their own async context, for %s', async (_title, create) => {
    const [storage, contexts, shared] = [new AsyncLocalStorage(), [], create()];
    const job = observe({ run: () => shared });
    job.on('after:run', () => contexts.push(`after ${storage.getStore()}`));
    trace(job).on('end', () => contexts.push(`end ${storage.getStore()}`));
    const [first, second] = ['a', 'b'].map((name) => storage.run(name, () => job.run()));
    await first;
    expect(second === first).toBe(true);
    expect(contexts.sort()).toEqual(['after a', 'after b', 'end a', 'end b']);
  });

  test("reject with the failure of the second call's listener", async () => {
    const job = new (observe(defineJob()))();
    const shared = Promise.resolve();
    job.on('after:run', (_result, _promise, fails) => fails && JSON.parse(''));
    const [first] = [job.run(shared, false), job.run(shared, true)];
    await expect(first).rejects.toThrow(SyntaxError);
  });
});

test('closing a layer from beneath a hook leaves no trace of it, and keeps what was set since', () => {
  const Job = defineJob();
  const subscription = intercept(Job, { run: () => 'intercepted' });
  const methods = {
    run() {
      return this.super(new Error().stack);
    },
  };
  eventable(Job, { methods }).prototype.run.route = '/jobs';
  subscription.close();
  expect(new Job().run()).not.toContain('intercepted');
  expect(Job.prototype.run.route).toBe('/jobs');
});
