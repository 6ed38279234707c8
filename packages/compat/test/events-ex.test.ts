import * as ours from '@eventable-kit/compat/events-ex';
import * as original from 'events-ex';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  oneOf,
  value,
} from './support/differential';
import { noop, otherNoop } from '../../core/test/support/listeners';

const selector = oneOf('a', 'a', 'b', /a/, '/b|c/');
const show = (subject) =>
  subject && typeof subject === 'object' && 'stopped' in subject
    ? [subject.type, subject.stopped]
    : subject;

function behave(id, event) {
  if (event.type === 'error') return undefined;
  if (id === 0) event.result = 'set';
  if (id === 1) event.stopped = true;
  if (id === 2) throw new Error('failed');
  return id;
}

function create({ EventEmitter }) {
  return () => {
    const emitter = new EventEmitter().setMaxListeners(0);
    return Object.assign(emitter, {
      emitWith: (asyncMode, resultMode, ...args) =>
        emitter.configure({ asyncMode, resultMode }).emitAsync(...args),
    });
  };
}

const changes = [
  call('on addListener', selector, listener),
  call('on', oneOf('error'), listener),
  call('off removeListener', selector, listener),
];
const inspections = [
  call('listeners listenerCount', selector),
  call('removeAllListeners', oneOf('a', /a/, undefined)),
];

test('random programs behave as on the original', () =>
  expectSameBehaviour(create(ours), create(original), {
    calls: [
      ...changes,
      ...changes,
      call('emit', name, value),
      call('emit', name, value),
      call('emit', oneOf('error'), oneOf(undefined, 'text')),
      ...inspections,
    ],
    nested: [call('off', selector, listener)],
    behave,
    show,
  }));

test('random programs with once and meta events behave as on the original', () =>
  expectSameBehaviour(create(ours), create(original), {
    calls: [
      call('on once off', name, listener),
      call('on', oneOf('newListener', 'removeListener'), listener),
      call('emit', name, value),
      call('removeAllListeners', name),
    ],
    show,
  }));

test('random asynchronous programs behave as on the original', () =>
  expectSameBehaviour(create(ours), create(original), {
    calls: [
      ...changes,
      changes[0],
      call('emitAsync', name, value),
      call('emitWith', oneOf('serial', 'parallel'), oneOf('last', 'first', 'collect'), name),
    ],
    behave: async (id, event) => (id === 0 ? undefined : behave(id, event)),
    settle: (result) => result,
    show,
  }));

const keysOf = (Class) =>
  [Object.keys(Class), Object.keys(Class.prototype)].map((keys) => keys.sort());
const answering = ({ EventEmitter }, answer) => new EventEmitter().on('a', async () => answer);

test.each([
  ({ EventEmitter }) => new EventEmitter().on('a', 5),
  ({ EventEmitter }) => new EventEmitter().once('a'),
  ({ EventEmitter }) => new EventEmitter().setMaxListeners(-1),
  ({ EventEmitter }) => new EventEmitter().emit('error', new Error('boom')),
  ({ EventEmitter }) => new EventEmitter().on('/(/', noop).emit('/(/'),
  ({ EventEmitter }) =>
    new EventEmitter()
      .on('a', noop)
      .on('a', otherNoop)
      .on('a', Math.abs, 1)
      .on('a', Math.sin, -1)
      .listeners('a'),
  (library) => Object.keys(library).sort(),
  ({ states, Event }) => [states, { ...Event(1, 'a') }, new Event().end()],
  ({ EventEmitter }) => {
    const log = [];
    class Traced extends EventEmitter {}
    for (const method of ['on', 'off']) {
      Traced.prototype[method] = function (...args) {
        log.push(method);
        return EventEmitter.prototype[method].apply(this, args);
      };
    }
    new Traced().once('a', () => log.push('heard')).emit('a');
    return log;
  },
  ({ EventEmitter, pipe }) => {
    const [source, log] = [new EventEmitter(), []];
    pipe(
      source,
      new EventEmitter().on('a', (value) => log.push(value)),
    );
    source.configure({}).emit('a', 1);
    return log;
  },
  ({ pipe }) => pipe({}, null),
  ({ pipeAsync }) => pipeAsync(5, {}),
  ({ hasListeners }) => hasListeners(undefined),
  ({ eventable }) =>
    Object.keys(eventable().methods)
      .filter((key) => !/Listener$/.test(key))
      .sort(),
  ...[
    undefined,
    { include: ['on', '@listenerCount'] },
    { include: 'emit' },
    { exclude: ['emit', '@listenerCount'] },
    { rename: { on: 'listen' } },
  ].map((options) => ({ eventable }) => {
    const Class = eventable(class {}, structuredClone(options));
    return ['on', 'emit', 'listen', 'parallel']
      .map((key) => key in Class.prototype)
      .concat(keysOf(Class)[0]);
  }),
  ({ eventable }) =>
    eventable(
      class {
        listen() {}
      },
      { rename: { on: 'listen' } },
    ),
  ({ eventable }) => eventable(class {}, { rename: { nope: 'listen' } }),
  ({ eventable }) => {
    class Db {
      get(key) {
        return key;
      }
      static open() {
        return 1;
      }
    }
    const options = () => ({
      methods: {
        get(key) {
          return [this.super(key), this.self instanceof Db];
        },
      },
      classMethods: {
        open() {
          return this.super() + 1;
        },
      },
    });
    eventable(eventable(Db, options()), options());
    return [new Db().get('key'), Db.open()];
  },
  ({ wrapEventEmitter, allOff, hasListeners }) => {
    const emitter = wrapEventEmitter({}).on('a', noop).on('b', noop);
    return [
      'parallel' in emitter,
      'parallel' in wrapEventEmitter(),
      !!hasListeners(allOff(emitter, 'a'), 'a'),
      hasListeners(emitter),
      hasListeners(allOff(emitter)),
    ];
  },
  ({ wrapEventEmitter }) =>
    wrapEventEmitter(null, { emitterOptions: { resultMode: 'collect' } })
      .setEmitterOptions(1)
      .on('a', noop)
      .emitAsync('a'),
  (library) =>
    answering(library, 1)
      .on('a', () => new Promise(() => {}))
      .parallel('first')
      .emitAsync('a'),
  (library) => answering(library, 1).parallel().emitAsync('a'),
  ({ EventEmitter }) => {
    const error = jest
      .spyOn(console, 'error')
      .mockClear()
      .mockImplementation(() => {});
    jest.spyOn(console, 'trace').mockImplementation(() => {});
    new EventEmitter()
      .setEmitterOptions({ maxListeners: 1 })
      .on('a', noop)
      .on('a', noop)
      .on('a', noop);
    return [...error.mock.calls];
  },
  ({ EventEmitter, pipe, unify }) => {
    const [a, b, c] = [0, 1, 2].map(() => new EventEmitter());
    const log = [];
    c.on('a', function (data) {
      log.push([data, this.target === b]);
    });
    unify(b, c);
    const link = pipe(a, b);
    a.emit('a', 1);
    link.close();
    a.emit('a', 2);
    return log;
  },
  ...[undefined, { resultMode: 'collect' }, { asyncMode: 'parallel', resultMode: 'first' }].map(
    (options) => async (library) => {
      const source = answering(library, undefined);
      const link = library.pipeAsync(source, answering(library, 1), options);
      library.pipeAsync(source, answering(library, 2));
      const before = await source.emitAsync('a');
      link.close();
      return [before, await source.emitAsync('a')];
    },
  ),
])('use %# has the same outcome', (use) => expectSameOutcome(ours, original, use));

test('unlike the original, what its documentation promises holds', async () => {
  const emitter = new ours.EventEmitter().on('a', noop).on('a', otherNoop, 0);
  expect([emitter.listeners('a'), ours.EventEmitter.listenerCount(emitter, 'a')]).toEqual([
    [otherNoop, noop],
    2,
  ]);
  const Collecting = ours.eventable(class {}, { emitterOptions: { resultMode: 'collect' } });
  expect(await new Collecting().once('a', () => 1).emitAsync('a')).toEqual([1]);
  expect(() => emitter.on('error', () => JSON.parse('')).emit('error', 1)).toThrow(SyntaxError);
});

test.each([
  'all-off',
  'consts',
  'event',
  'event-emitter',
  'eventable',
  'has-listeners',
  'pipe',
  'pipe-async',
  'unify',
  'wrap-event-emitter',
])('lib/%s exports what the original does', (path) => {
  const part = jest.requireActual(`@eventable-kit/compat/events-ex/lib/${path}`);
  const counterpart = jest.requireActual(`events-ex/lib/${path}`);
  expect(Object.keys(part).sort()).toEqual(Object.keys(counterpart).sort());
  for (const value of Object.values(part)) expect(Object.values(ours)).toContain(value);
});

test.each(['ability', 'lib/index', 'lib/default-methods'])(
  '%s has the same exports',
  async (path) => {
    const part = await import(`@eventable-kit/compat/events-ex/${path}`);
    const counterpart = await import(`events-ex/${path}`);
    expect(Object.keys(part).sort()).toEqual(Object.keys(counterpart).sort());
    expect(Object.keys(part.getEventableMethods?.({}) ?? {}).sort()).toEqual(
      Object.keys(counterpart.getEventableMethods?.({}) ?? {}).sort(),
    );
  },
);
