// A method call that emits. Each scenario is written with the kit, and by hand for a plain emitter.
import { evaluate, withListeners } from './workload.mjs';

export const defineCounter = (Base = class {}) =>
  class Counter extends Base {
    total = 0;
    add(value) {
      this.total = (this.total + value) & 0xffff;
      return value;
    }
  };

/** What a user of a plain emitter would write in place of a hook. */
const byHand = ({ defineClass }) =>
  class Counter extends defineClass() {
    total = 0;
    add(value) {
      this.total = (this.total + value) & 0xffff;
      this.emit('a', value);
      return value;
    }
  };

export function calling(counter, name = 'a', listeners = 1) {
  return {
    heard: withListeners(counter, listeners, name),
    run(count) {
      for (let index = 0; index < count; index++) counter.add(1);
    },
  };
}

const hooking = (add) => ({
  setUp(library) {
    const { eventable } = library;
    return calling(
      new (eventable ? eventable(defineCounter(), { methods: { add } }) : byHand(library))(),
    );
  },
});

/** The README's `Scores` is a Map, which a plain emitter has to hold in a field. */
function setting(library, options, name) {
  const Settings = library.eventable
    ? class extends library.withEvents(Map, options) {}
    : class extends library.defineClass() {
        map = new Map();
        set(key, value) {
          this.map.set(key, value);
          this.emit(name, key, value);
          return this;
        }
      };
  const settings = new Settings();
  let total = 0;
  const observes = library.eventable && options.observe;
  settings.on(
    name,
    observes ? (_map, _key, value) => (total += value) : (_key, value) => (total += value),
  );
  return {
    heard: [{ total: () => total | 0 }],
    run(count) {
      for (let index = 0; index < count; index++) settings.set('theme', 1);
    },
  };
}

/** Wrappers share their source, so the JIT learns less of each where a program has many. */
const amongTwelve = (listeners) => ({
  needs: 'observe',
  setUp({ eventable, defineClass }) {
    const emits = !eventable && listeners > 0;
    const loops = Array.from({ length: 12 }, (_, index) => {
      const method = `add${index}`;
      const Counter = evaluate(`(Base) => class extends Base {
        total = 0;
        ${method}(value) {
          this.total = (this.total + value) & 0xffff;
          ${emits ? "this.emit('a', value);" : ''}
          return value;
        }
      }`)(emits ? defineClass() : class {});
      const counter = new (eventable ? eventable(Counter, { observe: method }) : Counter)();
      const loop = `(counter) => (count) => { for (let index = 0; index < count; index++) counter.${method}(1); }`;
      return {
        heard: withListeners(counter, listeners, eventable ? `after:${method}` : 'a'),
        run: evaluate(loop)(counter),
      };
    });
    return {
      heard: loops.flatMap(({ heard }) => heard),
      each: 1 / 12,
      run: (count) => loops.forEach(({ run }) => run(count / 12)),
    };
  },
});

export const calls = {
  'observed, 12 classes': amongTwelve(1),
  'observed, 12 classes, no listener': amongTwelve(0),

  'hooked call': hooking(function (value) {
    const result = this.super(value);
    this.emit('a', result);
    return result;
  }),
  'hooked call, return this': hooking(function (value) {
    this.super(value);
    this.emit('a', value);
    return this;
  }),
  'hooked call, this escapes': hooking(function (value) {
    this.emit('a', this.super(value), { source: this });
  }),
  'hooked Map.set': {
    setUp(library) {
      const methods = {
        set(key, value) {
          this.super(key, value);
          this.emit('change', key, value);
          return this;
        },
      };
      return setting(library, { methods }, 'change');
    },
  },

  'intercepted call': {
    needs: 'intercept',
    setUp(library) {
      if (!library.intercept) return calling(new (byHand(library))());
      const Counter = library.eventable(defineCounter());
      library.intercept(Counter, {
        add(next, value) {
          const result = next(value);
          this.emit('a', result);
          return result;
        },
      });
      return calling(new Counter());
    },
  },

  'observed call': {
    needs: 'observe',
    setUp(library) {
      if (!library.eventable) return calling(new (byHand(library))());
      return calling(new (library.eventable(defineCounter(), { observe: 'add' }))(), 'after:add');
    },
  },
  'observed Map.set': {
    needs: 'observe',
    setUp: (library) => setting(library, { observe: ['set', 'delete'] }, 'after:set'),
  },
  'observed call, no listener': {
    needs: 'observe',
    setUp({ eventable = (Class) => Class }) {
      return calling(new (eventable(defineCounter(), { observe: 'add' }))(), 'a', 0);
    },
  },
};
