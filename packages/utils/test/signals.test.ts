import { getEventListeners } from 'node:events';
import Emittery from '@eventable-kit/compat/emittery';
import {
  intercept,
  iterate,
  onAny,
  pipe,
  subscribe,
  waitFor,
  whileListening,
} from '@eventable-kit/utils';
import { expectRefusal, native } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

const uses = [
  (emitter, options) => emitter.on(['a', 'b'], noop, options),
  (emitter, options) => emitter.once('a', noop, options),
  (emitter, options) => subscribe(emitter, 'a', noop, options),
  (emitter, options) => onAny(emitter, noop, options),
  (emitter, options) => pipe(emitter, native(), options),
  (emitter, options) => iterate(emitter, 'a', options),
  (emitter, options) => whileListening(emitter, 'a', () => {}, options),
  (emitter, options) => intercept(emitter, { emit: () => true }, options),
];

describe.each([
  ["with Node's addAbortListener", process.getBuiltinModule],
  ['with only the standard API', undefined],
])('%s', (_title, getBuiltinModule) => {
  const real = process.getBuiltinModule;
  beforeEach(() => (process.getBuiltinModule = getBuiltinModule));
  afterEach(() => (process.getBuiltinModule = real));

  test('one abort listener serves every use of a signal', () => {
    const [emitter, controller] = [native().setMaxListeners(0), new AbortController()];
    const { signal } = controller;
    for (let turn = 0; turn < 20; turn++) for (const use of uses) use(emitter, { signal });
    new Emittery().on('a', noop, { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort();
    expect([
      emitter.emit('a'),
      emitter.listenerCount(),
      getEventListeners(signal, 'abort'),
    ]).toEqual([false, 0, []]);
  });

  test('it goes with the last, and comes back for the next', () => {
    const [emitter, controller] = [native(), new AbortController()];
    const { signal } = controller;
    const count = () => getEventListeners(signal, 'abort').length;
    const open = () => subscribe(emitter, 'a', noop, { signal });
    expect([open(), open()].map(({ close }) => (close(), count()))).toEqual([1, 0]);
    const last = open();
    controller.abort();
    expect(last.closed).toBe(true);
  });

  test('an earlier listener cannot stop the abort', async () => {
    const [emitter, controller] = [native(), new AbortController()];
    const { signal } = controller;
    signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const waiting = waitFor(emitter.on('b', noop, { signal }), 'a', { signal });
    controller.abort();
    expect(emitter.listenerCount()).toBe(0);
    await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  });
});

test('a clean-up that fails is reported, and the others still run', () => {
  const queued = jest.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
  const controller = new AbortController();
  const emitters = [native().on('removeListener', () => JSON.parse('')), native()];
  for (const emitter of emitters) emitter.on('a', noop, { signal: controller.signal });
  controller.abort();
  expect(emitters[1].listenerCount()).toBe(0);
  expect(queued.mock.calls[0][0]).toThrow(SyntaxError);
});

test.each(uses)('use %# refuses half a signal before it changes anything', (use) => {
  const emitter = native();
  expectRefusal(
    () => use(emitter, { signal: { aborted: false } }),
    'ERR_INVALID_ARG_TYPE',
    /AbortSignal/,
  );
  expect(Reflect.ownKeys(emitter)).toEqual([]);
});
