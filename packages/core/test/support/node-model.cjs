// Runs random programs on node:events and on an emitter of ours, and compares all that can be seen.
// It is plain JavaScript so that it also runs in a process that forbids code generation.
const assert = require('node:assert');
const NodeEmitter = require('node:events');
const fc = require('fast-check');

const SYMBOL = Symbol('s');
const PLAIN = ['a', 'a', 'a', 'b', '', '__proto__', 7, '7', SYMBOL];
const SPECIAL = ['error', 'newListener', 'removeListener', NodeEmitter.errorMonitor];
const LISTENERS = 5;
const FILLERS = Array.from({ length: 10 }, (_, index) => `filler${index}`);

const name = fc.constantFrom(...PLAIN, ...SPECIAL);
const listener = fc.nat(LISTENERS - 1);
const adder = fc.constantFrom(
  'on',
  'on',
  'addListener',
  'once',
  'prependListener',
  'prependOnceListener',
);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ op: adder, name, listener }) },
  {
    weight: 3,
    arbitrary: fc.record({ op: fc.constantFrom('off', 'removeListener'), name, listener }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      op: fc.constant('emit'),
      name,
      args: fc.array(fc.nat(9), { maxLength: 5 }),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      op: fc.constantFrom('clear', 'clearAll', 'offRaw', 'fill', 'crowd', 'limit'),
      name,
      listener,
    }),
  },
);
const program = fc.record({
  scripts: fc.array(
    fc.array(fc.oneof({ weight: 9, arbitrary: step }, fc.constant({ op: 'throw' })), {
      maxLength: 2,
    }),
    {
      minLength: LISTENERS,
      maxLength: LISTENERS,
    },
  ),
  // Looking at the listeners changes how a lone once-listener is kept, so not every step looks.
  steps: fc.array(fc.tuple(step, fc.boolean()), { maxLength: 30, size: 'max' }),
});

function play(emitter, { scripts, steps }, heat) {
  const log = [];
  let fuel = 0;
  let muted = false;

  // Node 20 hands `removeListener` listeners the once-wrapper at times, against its own documentation.
  const show = (value) => {
    if (typeof value === 'function')
      return `listener ${listeners.indexOf(value.listener ?? value)}`;
    return typeof value === 'symbol' ? value.description : value;
  };
  const listeners = scripts.map(
    (script, id) =>
      function (...args) {
        if (muted) return;
        log.push(['call', id, this === emitter, args.map(show)]);
        for (const each of script) if (fuel-- > 0) perform(each);
      },
  );

  function quietly(action) {
    const was = muted;
    muted = true;
    action();
    muted = was;
  }

  function withoutScripts(action) {
    const saved = fuel;
    fuel = 0;
    action();
    fuel = saved;
  }

  function perform({ op, name, listener, args }) {
    const target = listeners[listener];
    if (op === 'throw') throw new Error('from a listener');
    else if (op === 'emit') log.push(['emitted', emitter.emit(name, ...args)]);
    // Node walks its live array here, and trips over a listener that changes it.
    else if (op === 'clear') withoutScripts(() => emitter.removeAllListeners(name));
    else if (op === 'clearAll')
      withoutScripts(() => log.at(-1)?.[0] === 'step' && emitter.removeAllListeners());
    else if (op === 'offRaw') emitter.off(name, emitter.rawListeners(name)[0] ?? target);
    else if (op === 'limit') emitter.setMaxListeners(1000 + listener * 1000);
    else if (op === 'fill')
      quietly(() => FILLERS.forEach((filler) => emitter.once(filler, target)));
    else if (op === 'crowd') {
      if (heat === 0 && emitter.listenerCount('a') < 100) {
        quietly(() =>
          Array.from({ length: 128 }, (_, index) =>
            emitter[index % 3 ? 'once' : 'on']('a', listeners[index % LISTENERS]),
          ),
        );
      }
    } else log.push([op, emitter[op](name, target) === emitter]);
  }

  function inspect() {
    log.push([emitter.eventNames().map(show), emitter.getMaxListeners()]);
    for (const each of [...PLAIN, ...SPECIAL]) {
      const wrapped = emitter.rawListeners(each).map((raw) => 'listener' in raw);
      log.push(
        [
          emitter.listeners(each).map(show),
          wrapped,
          emitter.listenerCount(each),
          emitter.listenerCount(each, listeners[0]),
        ].join('|'),
      );
    }
  }

  emitter.setMaxListeners(0);
  for (const [each, looks] of steps) {
    fuel = 12;
    log.push(['step']);
    if (each.op === 'emit' && !SPECIAL.includes(each.name)) {
      // Half the time the event gets hot with another number of arguments than it is then given.
      quietly(() =>
        Array.from({ length: heat }, () =>
          emitter.emit(each.name, ...each.args.slice(looks ? 0 : 1)),
        ),
      );
    }
    try {
      perform(each);
    } catch (error) {
      muted = false;
      log.push(['threw', error.code ?? error.message, error.context]);
    }
    if (looks) inspect();
  }
  inspect();
  return JSON.stringify(log, null, 1);
}

/** `heat` is the number of silent emits before each one that is compared. */
module.exports = function matchesNode(create, { heat = 0, numRuns = 300, seed = 1 } = {}) {
  fc.assert(
    fc.property(program, (generated) => {
      assert.strictEqual(play(create(), generated, heat), play(new NodeEmitter(), generated, heat));
    }),
    { seed, numRuns },
  );
};
