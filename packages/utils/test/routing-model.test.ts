// Random programs in which priorities, once-listeners, signals, sources, replay, pipes and unify meet,
// also from inside listeners. Each is checked against what the manual promises of any program.
import { EventEmitter } from '@eventable-kit/core';
import {
  emitParallel,
  hasListeners,
  pipe,
  replay,
  subscribe,
  unify,
  whileListening,
} from '@eventable-kit/utils';
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { nextTurn } from './support/emitters';

const SIZE = 3;
const index = fc.nat(SIZE - 1);
const ACTIONS = 'on on on once subscribe pipe pipe unify source replay abort close emit emit emit';
const { step } = fc.letrec((tie) => ({
  step: fc.record({
    action: fc.constantFrom(...ACTIONS.split(' ')),
    at: index,
    other: index,
    priority: fc.constantFrom(0, 0, -1, 1),
    hasSignal: fc.boolean(),
    way: fc.constantFrom('emit', 'emit', 'emitAsync', 'emitParallel'),
    inside: fc.option(tie('step'), { maxDepth: 2, freq: 2 }),
  }),
}));

function createWorld() {
  const emitters = Array.from({ length: SIZE }, () => new EventEmitter({ maxListeners: 0 }));
  const world = { emitters, groups: [0, 1, 2], controller: new AbortController(), time: 0 };
  return Object.assign(world, { listeners: [], pipes: [], sources: [], emissions: [], faults: [] });
}

const isAlive = (item) => !item.signal?.aborted && !item.isGone;

/** The groups of unified emitters that an event from one emitter comes to. */
function reachedFrom({ groups, pipes }, at) {
  const reached = new Set([groups[at]]);
  for (const group of reached) {
    for (const link of pipes.filter(isAlive))
      if (groups[link.at] === group) reached.add(groups[link.to]);
  }
  return reached;
}

function addListener(world, { action, at, priority, hasSignal, inside }) {
  const signal = hasSignal ? world.controller.signal : undefined;
  const entry = { id: world.listeners.length, at, priority, signal, calls: 0 };
  entry.listener = (emission) => {
    if (emission.heardBy.includes(entry)) world.faults.push('a listener heard one emit twice');
    if (action === 'once' && entry.calls > 0) world.faults.push('a once-listener ran twice');
    emission.heardBy.push(entry);
    if (action === 'once') entry.isGone = true;
    if (entry.calls++ === 0 && inside) perform(world, inside);
    return entry.id;
  };
  world.listeners.push(entry);
  const [emitter, options] = [world.emitters[at], { priority, signal }];
  if (action === 'subscribe') {
    entry.close = subscribe(emitter, 'a', entry.listener, options).close;
  } else {
    emitter[action]('a', entry.listener, options);
    entry.close = () => emitter.off('a', entry.listener);
  }
}

function emit(world, { at, way }) {
  const reached = reachedFrom(world, at);
  const pipes = world.pipes.filter(isAlive);
  const due = world.listeners.filter(
    (entry) => isAlive(entry) && reached.has(world.groups[entry.at]),
  );
  const emission = { heardBy: [] };
  const check = (results) => {
    const missed = due.filter((entry) => isAlive(entry) && !emission.heardBy.includes(entry));
    if (missed.length > 0 && pipes.every(isAlive)) world.faults.push('a listener missed an emit');
    if (Array.isArray(results) && results.includes(undefined)) world.faults.push('a stray result');
  };
  const emitter = world.emitters[at];
  if (way === 'emit') return check(emitter.emit('a', emission));
  const pending =
    way === 'emitAsync' ? emitter.emitAsync('a', emission) : emitParallel(emitter, 'a', emission);
  world.emissions.push(pending.then(check));
}

function addSource(world, { at, inside }) {
  const source = { at, isRunning: false, starts: 0 };
  world.sources.push(source);
  source.close = whileListening(world.emitters[at], 'a', () => {
    if (source.isRunning) world.faults.push('a source was started twice');
    source.isRunning = true;
    if (source.starts++ === 0 && inside) perform(world, inside);
    return () => (source.isRunning = false);
  }).close;
}

function perform(world, step) {
  const { action, at, other, hasSignal } = step;
  const { emitters, groups, controller } = world;
  const signal = hasSignal ? controller.signal : undefined;
  if (['on', 'once', 'subscribe'].includes(action)) addListener(world, step);
  if (action === 'emit') emit(world, step);
  if (action === 'source') addSource(world, step);
  if (action === 'replay') replay(emitters[at], 'a', { signal });
  if (action === 'pipe') {
    const link = { at, to: other, signal };
    world.pipes.push(link);
    link.close = pipe(emitters[at], emitters[other], { signal }).close;
  }
  if (action === 'unify') {
    world.groups = groups.map((group) => (group === groups[other] ? groups[at] : group));
    unify(emitters[at], emitters[other]);
  }
  if (action === 'abort') {
    world.controller = new AbortController();
    controller.abort();
  }
  if (action === 'close') {
    const items = [...world.listeners, ...world.pipes].filter(
      (item) => isAlive(item) && item.close,
    );
    const item = items[(at * SIZE + other) % items.length];
    if (item) Object.assign(item, { isGone: true }).close();
  }
}

function expectConsistent(world) {
  const { emitters, groups, listeners, pipes, sources } = world;
  const aliveAt = (items, at) =>
    items.filter((item) => isAlive(item) && groups[item.at] === groups[at]);
  emitters.forEach((emitter, at) => {
    const actual = emitter
      .listeners('a')
      .map((each) => listeners.find((entry) => entry.listener === each));
    expect(new Set(actual)).toEqual(new Set(aliveAt(listeners, at)));
    const priorities = actual.map(({ priority }) => priority);
    expect(priorities).toEqual([...priorities].sort((a, b) => b - a));
  });
  for (const { at, isRunning } of sources) {
    expect(isRunning).toBe(aliveAt([...listeners, ...pipes], at).length > 0);
  }
  expect(world.faults).toEqual([]);
}

async function play(steps) {
  const world = createWorld();
  for (const each of steps) {
    perform(world, each);
    expectConsistent(world);
  }
  await nextTurn();
  await Promise.all(world.emissions);
  expectConsistent(world);

  const { signal } = world.controller;
  for (const { close } of [...world.sources, ...world.listeners, ...world.pipes]) close();
  world.controller.abort();
  expect(world.emitters.filter((emitter) => hasListeners(emitter))).toEqual([]);
  expect([
    world.sources.filter(({ isRunning }) => isRunning),
    getEventListeners(signal, 'abort'),
  ]).toEqual([[], []]);
}

test('random programs keep every promise', async () => {
  const program = fc.array(step, { maxLength: 18, size: 'max' });
  await fc.assert(fc.asyncProperty(program, play), { seed: 26, numRuns: 600 });
});
