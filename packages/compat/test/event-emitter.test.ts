import fc from 'fast-check';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  value,
} from './support/differential';

const PARTS = {
  allOff: 'all-off',
  hasListeners: 'has-listeners',
  pipe: 'pipe',
  unify: 'unify',
  emitError: 'emit-error',
};
function load(root, pick) {
  const parts = Object.entries(PARTS).map(([key, path]) => [
    key,
    pick(jest.requireActual(`${root}/${path}`)),
  ]);
  return { ee: pick(jest.requireActual(root)), ...Object.fromEntries(parts) };
}
// As CommonJS, each entry is its function. As an ES module, the function is its default export.
const ours = load('@eventable-kit/compat/event-emitter', (module) => module.default ?? module);
const original = load('event-emitter', (module) => module);

test('random programs behave as on the original', () => {
  // The original's `off` is erratic with duplicates, so each listener is taken off before it is added.
  const create =
    ({ ee, allOff, hasListeners }) =>
    () => {
      const emitter = ee({});
      return Object.assign(emitter, {
        add: (kind, ...args) => emitter.off(...args)[kind](...args),
        allOff: (...args) => allOff(emitter, ...args),
        hasListeners: (...args) => hasListeners(emitter, ...args),
      });
    };
  const changes = [
    call('add', fc.constantFrom('on', 'once'), name, listener),
    call('off', name, listener),
    call('emit', fc.constantFrom('a', 'b', 'error'), value),
  ];
  return expectSameBehaviour(create(ours), create(original), {
    calls: [
      ...changes,
      ...changes,
      call('hasListeners allOff', name),
      call('hasListeners hasListeners allOff'),
    ],
    nested: changes,
  });
});

function counting(use) {
  return (library) => {
    const log = [];
    use(
      library,
      (label) =>
        (...args) =>
          log.push([label, ...args]),
    );
    return log;
  };
}

test.each([
  ({ ee }) => ee().on('a', 'f'),
  ({ ee }) => ee().once('a', null),
  ({ ee }) => [Object.keys(ee({})), Reflect.ownKeys(ee()), Object.keys(ee.methods)],
  ({ allOff }) => allOff(1),
  ({ hasListeners }) => hasListeners(null),
  ({ hasListeners }) => hasListeners({}),
  ({ ee, pipe }) => pipe(ee(), null),
  ({ ee, unify }) => unify(undefined, ee()),
  ({ ee, emitError }) => emitError.call(ee(), new Error('boom')),
  ({ ee, emitError }) => emitError.call(ee(), 5),
  counting(({ ee, emitError }, log) =>
    emitError.call(ee().on('error', log('error')), new Error('heard')),
  ),
  counting(({ ee, pipe }, log) => {
    const [source, target] = [ee().on('a', log('source')), {}];
    ee.methods.on.call(target, 'a', log('target'));
    const link = pipe(source, target);
    source.emit('a', 1);
    link.close();
    source.emit('a', 2);
  }),
  counting(({ ee, pipe }, log) => {
    const source = {};
    pipe(source, ee().on('a', log('target')), 'fire');
    source.fire('a', 1);
  }),
  counting(({ ee, pipe }, log) => {
    function Model() {}
    const link = pipe(ee(Model.prototype), ee().on('a', log('target')));
    new Model().on('a', log('instance')).emit('a', 1);
    new Model().emit('a', 2);
    Model.prototype.emit('a', 3);
    link.close();
    new Model().emit('a', 4);
  }),
  counting(({ ee, unify }, log) => {
    const [a, b] = [ee().on('a', log('a')), ee().on('a', log('b'))];
    unify(a, b);
    b.emit('a', 1);
  }),
])('use %# has the same outcome', (use) => expectSameOutcome(ours, original, use));

test('unlike the original, unify takes two listeners on each side', () => {
  const heard = jest.fn();
  const [a, b] = [0, 1].map(() => ours.ee().on('a', heard).on('a', heard));
  ours.unify(a, b);
  b.emit('a');
  expect(heard).toHaveBeenCalledTimes(4);
});
