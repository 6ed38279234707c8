// The events entry has the statics of today's node:events, which is their oracle.
import Node from 'node:events';
import Ours, * as entry from '@eventable-kit/compat/events';
import { expectSameOutcome } from './support/differential';
import { noop } from '../../core/test/support/listeners';

async function drain(iterator) {
  const items = [];
  try {
    for await (const item of iterator) items.push(item);
  } catch (error) {
    items.push(error.code ?? error.message);
  }
  return items;
}
const codeOf = async (action) => {
  try {
    return await action();
  } catch (error) {
    return error.code;
  }
};

test.each([
  ...[
    (emitter) => emitter.emit('end'),
    (emitter) => emitter.emit('error', new Error('boom')),
    (_emitter, controller) => controller.abort(),
  ].map((end) => async (Events) => {
    const [emitter, controller] = [new Events(), new AbortController()];
    const iterator = Events.on(emitter, 'a', { close: ['end'], signal: controller.signal });
    emitter.emit('a', 1, 2);
    end(emitter, controller);
    return [await drain(iterator), emitter.eventNames()];
  }),
  async (Events) => {
    const log = [];
    const flow = { pause: () => log.push('pause'), resume: () => log.push('resume') };
    const emitter = Object.assign(new Events(), flow);
    const iterator = Events.on(emitter, 'a', { highWaterMark: 2, lowWaterMark: 2 });
    for (const value of [1, 2, 3, 4]) emitter.emit('a', log.push(value));
    for (let turn = 0; turn < 4; turn++) log.push((await iterator.next()).value);
    return [log, await iterator.return(), emitter.eventNames()];
  },
  async (Events) => {
    const target = new EventTarget();
    const iterator = Events.on(target, 'a');
    target.dispatchEvent(new Event('a'));
    const { value } = await iterator.next();
    iterator.return();
    return [value[0].type, Events.getEventListeners(target, 'a')];
  },
  (Events) => codeOf(() => Events.on(new Events(), 'a', { signal: AbortSignal.abort() })),
  (Events) => codeOf(() => Events.once(new Events(), 'a', { signal: AbortSignal.abort() })),
  (Events) => codeOf(() => Events.on({}, 'a')),
  (Events) => codeOf(() => Events.getEventListeners({}, 'a')),
  (Events) => codeOf(() => Events.setMaxListeners(-1)),
  (Events) => Events.getEventListeners(new Events().once('a', noop), 'a'),
  (Events) => {
    const all = [new Events(), new EventTarget()];
    Events.setMaxListeners(3, ...all);
    Events.setMaxListeners(12);
    const limits = [...all, new Events()].map((each) => Events.getMaxListeners(each));
    Events.setMaxListeners(10);
    return limits;
  },
  async (Events) => {
    const [controller, log] = [new AbortController(), []];
    const { signal } = controller;
    signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    Events.addAbortListener(signal, (event) => log.push(event.type));
    Events.addAbortListener(signal, () => log.push('disposed'))[Symbol.dispose]();
    controller.abort();
    Events.addAbortListener(signal, () => log.push('late'));
    log.push('before late');
    await new Promise((resolve) => setImmediate(resolve));
    return [log, Node.getEventListeners(signal, 'abort').length];
  },
])('use %# has the same outcome', (use) => expectSameOutcome(Ours, Node, use));

test('throw ends the iteration with that error', async () => {
  const emitter = new Ours();
  const iterator = Ours.on(emitter, 'a');
  iterator.throw(new Error('thrown'));
  expect([await drain(iterator), emitter.eventNames()]).toEqual([['thrown'], []]);
});

test("the module exports each of Node's constants that the class has", () => {
  const names = [
    'errorMonitor',
    'captureRejectionSymbol',
    'defaultMaxListeners',
    'captureRejections',
    'init',
  ];
  for (const name of names) {
    expect([name, typeof entry[name]]).toEqual([name, typeof Node[name]]);
    expect(entry[name]).toBe(Ours[name]);
  }
  expect(entry.captureRejectionSymbol).toBe(Node.captureRejectionSymbol);
});
