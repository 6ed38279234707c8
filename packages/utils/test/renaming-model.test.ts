// Random graphs of pipes that select, rename and listen, against a model that is written from the manual.
import NodeEmitter from 'node:events';
import { EventEmitter } from '@eventable-kit/core';
import { dispatch, emitParallel, onAny, pipe } from '@eventable-kit/utils';
import fc from 'fast-check';

const SIZE = 4;
const index = fc.nat(SIZE - 1);
const name = fc.constantFrom('a', 'b', 'x:a', 'error', 'x:error');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const list = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
const program = fc.record({
  kinds: fc.array(fc.constantFrom('plain', 'plain', 'override', 'node'), {
    minLength: SIZE,
    maxLength: SIZE,
  }),
  pipes: list(
    fc.record({
      from: index,
      to: index,
      events: maybe(list(fc.oneof(name, name, fc.constant(/^x:/)), 4)),
      rename: maybe(fc.dictionary(name, name, { minKeys: 1, maxKeys: 2 })),
      prefix: maybe(fc.constant('x:')),
      listen: fc.boolean(),
    }),
    6,
  ),
  listeners: list(fc.tuple(index, name), 3),
  watched: list(index, 3),
  start: fc.tuple(index, name),
  way: fc.constantFrom('emit', 'emitAsync', 'emitParallel', 'dispatch'),
});

class Overriding extends EventEmitter {
  emit(...args) {
    return super.emit(...args);
  }
}
const classes = { plain: EventEmitter, override: Overriding, node: NodeEmitter };
const ways = {
  emit: (emitter, ...args) => emitter.emit(...args),
  emitAsync: (emitter, ...args) => emitter.emitAsync(...args),
  emitParallel,
  dispatch,
};

/** Each emitter and name that the event comes to, in order. */
function arrivalsOf(pipes, start) {
  const arrivals = [];
  function arrive(at, name, passed) {
    if (arrivals.includes(`${at} ${name}`)) return;
    arrivals.push(`${at} ${name}`);
    for (const link of pipes.filter(({ from }) => from === at)) {
      const { to, events, rename, prefix } = link;
      const isTaken = events?.some((each) => each === name || each.test?.(name)) ?? true;
      if (!isTaken || passed.includes(link)) continue;
      arrive(
        to,
        rename?.[name] ?? (prefix ?? '') + name,
        rename || prefix ? [...passed, link] : passed,
      );
    }
  }
  arrive(...start, []);
  return arrivals;
}

async function play({ kinds, pipes: planned, listeners, watched, start, way }) {
  const emitters = kinds.map((kind) => new classes[kind]());
  const canListen = ({ events }) => events?.every((each) => typeof each === 'string') ?? false;
  const pipes = planned.map((link) => ({ ...link, listen: link.listen && canListen(link) }));
  // On a foreign emitter, the pipes that watch its emit go before those that listen.
  const isLate = ({ from, listen }) => listen && kinds[from] === 'node';
  const expected = arrivalsOf(
    [...pipes.filter((link) => !isLate(link)), ...pipes.filter(isLate)],
    start,
  );

  const [heard, seen] = [[], []];
  for (const { from, to, ...options } of pipes) pipe(emitters[from], emitters[to], options);
  const listened = new Set(listeners.map((pair) => pair.join(' ')));
  for (const key of listened) {
    const [at, name] = key.split(' ');
    emitters[at].on(name, () => heard.push(key));
  }
  for (const at of new Set(watched)) onAny(emitters[at], (name) => seen.push(`${at} ${name}`));

  let hasThrown = false;
  try {
    await ways[kinds[start[0]] === 'node' ? 'emit' : way](
      emitters[start[0]],
      start[1],
      new Error(),
    );
  } catch (error) {
    if (error.message !== '' && error.code !== 'ERR_UNHANDLED_ERROR') throw error;
    hasThrown = true;
  }
  expect(heard.sort()).toEqual(expected.filter((key) => listened.has(key)).sort());
  expect(seen).toEqual(expected.filter((key) => watched.includes(Number(key[0]))));
  expect(hasThrown).toBe(expected.some((key) => key.endsWith(' error')) && heard.length === 0);
}

test('an event reaches each emitter once under each name, and an unheard error throws', async () => {
  await fc.assert(fc.asyncProperty(program, play), {
    seed: 33,
    numRuns: Number(process.env.RUNS ?? 3000),
  });
});
