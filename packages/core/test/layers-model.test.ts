// Random programs put layers on one method of a class, its subclass and an instance, and take them off.
// A plain list for each of the three says who must see a call.
import { eventable } from '@eventable-kit/core';
import { intercept, trace } from '@eventable-kit/utils';
import fc from 'fast-check';
import { describeTiers } from './support/tiers';

const [PARENT, CHILD, INSTANCE] = [0, 1, 2];
const step = fc.record({
  action: fc.constantFrom('observe', 'hook', 'intercept', 'trace', 'spy', 'close', 'call', 'wait'),
  level: fc.constantFrom(PARENT, CHILD, INSTANCE),
  choice: fc.nat(5),
});

function createWorld(isAsync) {
  class Parent {
    run(call) {
      call.seenBy.push('method');
      return isAsync ? Promise.resolve() : undefined;
    }
  }
  class Child extends Parent {}
  const instance = new (eventable(Parent), Child)();
  instance.on('before:run', (call) => call.seenBy.push('observer'));
  instance.on('after:run', (_result, call) => call.endedFor.push('observer'));
  const hooks = [0, 1].map(
    (id) =>
      function (call) {
        call.seenBy.push(`hook ${id}`);
        return this.super(call);
      },
  );
  return { instance, hooks, holders: [Parent.prototype, Child.prototype, instance] };
}

async function play(steps, isAsync) {
  const { instance, hooks, holders } = createWorld(isAsync);
  /** Each level has its layers, and goes on to the next level or to what a spy has kept. */
  const routes = holders.map((_, level) => () => (level > PARENT ? routes[level - 1]() : []));
  const hasOwn = [true, false, false];
  const [open, calls] = [[], []];

  function addLayer(level, name) {
    const [layer, beneath] = [{ name, level, isOpen: true }, routes[level]];
    routes[level] = () => [layer, ...beneath()];
    return layer;
  }

  // The manual gives the one order that the kit cannot see through: a parent after a spied-on heir.
  const spied = new Set();
  const overSpy = new Set();
  function isBeyondTheKit(level) {
    if (spied.has(level)) overSpy.add(level);
    return [...overSpy].some((other) => other > level);
  }

  const actions = {
    observe(level) {
      if (isBeyondTheKit(level)) return;
      eventable(holders[level], { observe: 'run' });
      addLayer(level, 'observer');
      hasOwn[level] = true;
    },
    hook(level, choice) {
      // A spy on the subclass is an override, for which a hook runs once more. layers.test.ts has that.
      if (level === CHILD && spied.has(CHILD)) return;
      if (isBeyondTheKit(level)) return;
      eventable(holders[level], { methods: { run: hooks[choice % 2] } });
      addLayer(level, `hook ${choice % 2}`);
      hasOwn[level] = true;
    },
    intercept(level, _choice, name) {
      const run = (next, call) => (call.seenBy.push(name), next(call));
      open.push([addLayer(level, name), intercept(holders[level], { run })]);
    },
    trace(level, _choice, name) {
      const tracing = trace(holders[level], { include: 'run' })
        .on('start', ({ args }) => args[0].seenBy.push(name))
        .on('end', ({ args }) => args[0].endedFor.push(name));
      open.push([addLayer(level, name), tracing]);
    },
    spy(level) {
      const wraps = (each) => hasOwn[each] || open.some(([layer]) => layer.level === each);
      routes[level] =
        routes[[INSTANCE, CHILD, PARENT].find((each) => each <= level && wraps(each))];
      hasOwn[level] = true;
      spied.add(level);
      const kept = holders[level].run;
      const value = function (call) {
        return kept.call(this, call);
      };
      Object.defineProperty(holders[level], 'run', { value, writable: true, configurable: true });
    },
    close(_level, choice) {
      const [[layer, subscription] = []] = open.splice(choice % (open.length || 1), 1);
      if (!layer) return;
      layer.isOpen = false;
      subscription.close();
    },
    call() {
      const names = routes[INSTANCE]().flatMap(({ name, isOpen }) => (isOpen ? [name] : []));
      const call = { expected: [...new Set(names), 'method'].sort(), seenBy: [], endedFor: [] };
      calls.push(call);
      call.result = instance.run(call);
    },
    wait: () => Promise.all(calls.map(({ result }) => result)),
  };

  for (const [index, { action, level, choice }] of steps.entries()) {
    const outcome = actions[action](level, choice, `${action} ${index}`);
    if (action === 'wait') await outcome;
  }
  actions.call();
  await actions.wait();

  for (const { expected, seenBy, endedFor } of calls) {
    expect(seenBy.sort()).toEqual(expected);
    const mustEnd = expected.filter((name) => /observer|trace/.test(name));
    // An observer that comes while a call is pending adds nothing to that call.
    expect(endedFor.sort()).toEqual(mustEnd);
  }
}

describeTiers('in random programs', () => {
  test('each layer sees each call once, and ends what it has begun', async () => {
    const program = fc.array(step, { maxLength: 16, size: 'max' });
    await fc.assert(fc.asyncProperty(program, fc.boolean(), play), { seed: 25, numRuns: 500 });
  });
});
