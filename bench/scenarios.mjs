// Each scenario's `setUp` returns `run(count)`, which does `count` operations, and the listeners that
// must each have heard the value 1 `each` times for every operation.
import { calls } from './calls.mjs';
import { afterEachFeature, features } from './features.mjs';
import { literals, makeClass, makeListener, makeListeners, withListeners } from './workload.mjs';

const emitting = (emitter) => (count) => {
  for (let index = 0; index < count; index++) emitter.emit('a', 1);
};

const emitTo = (listeners) => ({
  setUp({ create }) {
    const emitter = create();
    return { heard: withListeners(emitter, listeners), run: emitting(emitter) };
  },
});

const awaiting = (method) => ({
  setUp(library) {
    const emitter = library.create();
    const emit = library[method];
    return {
      heard: withListeners(emitter, 3),
      async run(count) {
        for (let index = 0; index < count; index++) await emit(emitter, 1);
      },
    };
  },
});

const joining = (method, nameAtTarget) => ({
  needs: method,
  setUp(library) {
    const [source, target] = [library.create(), library.create()];
    const heard = [...withListeners(source, 1), ...withListeners(target, 1, nameAtTarget)];
    library[method](source, target);
    return { heard, run: emitting(source) };
  },
});

/** 12 classes, 4 objects each, 4 events with 0 to 3 listeners. An operation is one object's 4 emits. */
const application = (way) => ({
  needs: 'class',
  // Milliseconds. It has hundreds of functions for the JIT to get through.
  warmUp: 800,
  setUp(library) {
    const defineClass = library[way] ?? library.defineClass;
    const heard = [];
    const objects = [];
    for (let index = 0; index < 12; index++) {
      const names = literals(['open', 'change', 'save', 'close'].map((verb) => verb + index));
      const Model = makeClass(defineClass(), index, names);
      const listeners = names.map((_, event) => makeListeners((event + index) % 4));
      heard.push(...listeners.flat());
      for (let copy = 0; copy < 4; copy++) {
        const object = (objects[copy * 12 + index] = new Model());
        names.forEach((name, event) => {
          for (const { listener } of listeners[event]) object.on(name, listener);
        });
      }
    }
    return {
      heard,
      each: 1 / 12,
      run(count) {
        for (let round = 0; round < count; round += objects.length) {
          for (let index = 0; index < objects.length; index++) objects[index].work(1);
        }
      },
    };
  },
});

export const scenarios = {
  'emit, 0 listeners': emitTo(0),
  'emit, 1 listener': emitTo(1),
  'emit, 3 listeners': emitTo(3),
  'emit, 10 listeners': emitTo(10),
  'emit two arguments, 3 listeners': {
    setUp({ create }) {
      const emitter = create();
      return {
        heard: withListeners(emitter, 3),
        run(count) {
          for (let index = 0; index < count; index++) emitter.emit('a', 1, 2);
        },
      };
    },
  },

  'on, off': {
    needs: 'off',
    setUp({ create }) {
      const emitter = create();
      const probe = makeListener();
      const { listener } = probe;
      return {
        heard: [probe],
        each: 0,
        run(count) {
          for (let index = 0; index < count; index++) {
            emitter.on('a', listener);
            emitter.off('a', listener);
          }
          emitter.emit('a', 1);
        },
      };
    },
  },

  'once, emit': {
    needs: 'once',
    setUp({ create }) {
      const emitter = create();
      const probe = makeListener();
      const { listener } = probe;
      return {
        heard: [probe],
        run(count) {
          for (let index = 0; index < count; index++) {
            emitter.once('a', listener);
            emitter.emit('a', 1);
          }
        },
      };
    },
  },

  'on, emit, off': {
    needs: 'off',
    setUp({ create }) {
      const emitter = create();
      const standing = withListeners(emitter, 2);
      const probe = makeListener();
      const { listener } = probe;
      return {
        heard: [...standing, probe],
        run(count) {
          for (let index = 0; index < count; index++) {
            emitter.on('a', listener);
            emitter.emit('a', 1);
            emitter.off('a', listener);
          }
        },
      };
    },
  },

  'new object': {
    setUp({ create }) {
      const heard = makeListeners(2);
      const [first, second] = heard.map(({ listener }) => listener);
      // Each object outlives its turn, or the JIT could skip making it.
      const recent = new Array(16).fill(null);
      return {
        heard,
        run(count) {
          for (let index = 0; index < count; index++) {
            const emitter = (recent[index & 15] = create());
            emitter.on('a', first);
            emitter.on('b', second);
            emitter.emit('a', 1);
            emitter.emit('b', 1);
          }
        },
      };
    },
  },

  // Most objects are never listened to.
  'ten objects, one heard': {
    setUp({ create }) {
      const probe = makeListener();
      const { listener } = probe;
      const recent = new Array(10).fill(null);
      return {
        heard: [probe],
        each: 3,
        run(count) {
          for (let round = 0; round < count; round++) {
            for (let index = 0; index < 10; index++) {
              const emitter = (recent[index] = create());
              if (index === 0) emitter.on('a', listener);
              emitter.emit('a', 1);
              emitter.emit('a', 1);
              emitter.emit('a', 1);
            }
          }
        },
      };
    },
  },

  application: application('defineClass'),
  'application, by withEvents': application('defineClassWithEvents'),
  'application, by extends': application('defineSubclass'),
  'application, by the mixin': application('defineMixedClass'),
  'application, by the lite entry': application('defineLiteClass'),

  ...calls,
  ...features,

  pipe: joining('pipe'),
  'prefixed pipe': joining('pipeWithPrefix', 'source:a'),
  unify: joining('unify'),
  'async, in turn': awaiting('emitSerial'),
  'async, parallel': awaiting('emitParallel'),
};

scenarios['ten objects, after each feature'] = afterEachFeature(
  scenarios['ten objects, one heard'],
);
scenarios['hooked call, after each feature'] = afterEachFeature(scenarios['hooked call']);
