import NodeEmitter from 'node:events';
import { emitParallel, pipe, unify } from '@eventable-kit/utils';
import fc from 'fast-check';
import { native } from './support/emitters';

const SIZE = 6;
const node = fc.nat(SIZE - 1);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ op: fc.constant('pipe'), from: node, to: node }) },
  {
    weight: 3,
    arbitrary: fc.record({
      op: fc.constant('on'),
      at: node,
      name: fc.constantFrom('a', 'a', 'error'),
      echo: fc.option(node),
    }),
  },
  {
    weight: 4,
    arbitrary: fc.record({
      op: fc.constant('emit'),
      at: node,
      name: fc.constantFrom('a', 'a', 'error'),
    }),
  },
  { weight: 1, arbitrary: fc.record({ op: fc.constant('unify'), from: node, to: node }) },
  { weight: 1, arbitrary: fc.record({ op: fc.constant('close'), which: fc.nat() }) },
);

/** The rules, said plainly: unified emitters are one group, and an emission walks the groups depth first. */
function createModel(foreign) {
  const groups = foreign.map(() => ({ listeners: [], pipes: [] }));
  const link = (from, to) => {
    const edge = { to };
    groups[from].pipes.push(edge);
    return {
      close: () =>
        groups.forEach((group) => (group.pipes = group.pipes.filter((other) => other !== edge))),
    };
  };
  return {
    on: (at, name, listener) => groups[at].listeners.push({ name, listener }),
    pipe: link,
    unify(a, b) {
      const [kept, gone] = [groups[a], groups[b]];
      if (kept === gone) return;
      if (foreign[a] || foreign[b]) return void [link(a, b), link(b, a)];
      kept.listeners.push(...gone.listeners);
      kept.pipes.push(...gone.pipes);
      groups.forEach((group, index) => group === gone && (groups[index] = kept));
    },
    emit(at, name, payload) {
      const reached = new Set();
      let heard = false;
      (function visit(group) {
        if (reached.has(group)) return;
        reached.add(group);
        for (const entry of group.listeners.filter((each) => each.name === name)) {
          heard = true;
          entry.listener(payload);
        }
        for (const edge of group.pipes) visit(groups[edge.to]);
      })(groups[at]);
      if (name === 'error' && !heard) throw Object.assign(new Error(), { context: payload });
      return heard;
    },
  };
}

function createReal(foreign, emit) {
  const emitters = foreign.map((isForeign) =>
    (isForeign ? new NodeEmitter() : native()).setMaxListeners(0),
  );
  return {
    on: (at, name, listener) => emitters[at].on(name, listener),
    pipe: (from, to) => pipe(emitters[from], emitters[to]),
    unify: (a, b) => unify(emitters[a], emitters[b]),
    emit: (at, name, payload) =>
      foreign[at] || payload === 'echo'
        ? emitters[at].emit(name, payload)
        : emit(emitters[at], name, payload),
  };
}

async function play(world, steps, comparesResult) {
  const log = [];
  const pipes = [];
  for (const [id, { op, from, to, at, name, echo, which }] of steps.entries()) {
    if (op === 'pipe') pipes.push(world.pipe(from, to));
    if (op === 'unify') world.unify(from, to);
    if (op === 'close') pipes[which % pipes.length]?.close();
    if (op === 'on') {
      world.on(at, name, (payload) => {
        log.push(`${id} heard ${payload}`);
        if (echo !== null && payload !== 'echo') world.emit(echo, 'a', 'echo');
      });
    }
    if (op !== 'emit') continue;
    try {
      const result = await world.emit(at, name, id);
      if (comparesResult) log.push(result);
    } catch (error) {
      log.push(`threw ${error.context}`);
    }
  }
  return log;
}

test.each([
  ['emit', (emitter, ...args) => emitter.emit(...args)],
  ['emitAsync', (emitter, ...args) => emitter.emitAsync(...args)],
  ['emitParallel', emitParallel],
])('random graphs of pipes and unifications follow the model under %s', async (title, emit) => {
  const foreignness = fc.array(fc.constantFrom(false, false, true), {
    minLength: SIZE,
    maxLength: SIZE,
  });
  const property = fc.asyncProperty(
    foreignness,
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (foreign, steps) => {
      const expected = await play(createModel(foreign), steps, title === 'emit');
      expect(await play(createReal(foreign, emit), steps, title === 'emit')).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
