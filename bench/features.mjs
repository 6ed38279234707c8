// Scenarios about a whole feature: tracing, observed fields, and what one costs those who do not use it.
import { calling, defineCounter } from './calls.mjs';
import { makeListener } from './workload.mjs';

/** Uses each feature on classes of its own, often enough for the JIT to take note. */
async function useEachFeature({ loadFeatures }) {
  if (!loadFeatures) return;
  const { eventable, EventEmitter, On, compileClass, ...utils } = await loadFeatures();
  const ignore = () => {};
  const Standard = compileClass(`(Base, On) => class extends Base { @On('a') hear() {} }`)(
    EventEmitter,
    On,
  );
  class Experimental extends EventEmitter {
    hear() {}
  }
  On('a')(Experimental.prototype, 'hear', { value: Experimental.prototype.hear });
  const methods = {
    add(value) {
      return this.super(value, { source: this });
    },
  };
  const Wrapped = eventable(defineCounter(), { methods, observe: 'add' });
  utils.intercept(Wrapped, { add: (next, value) => next(value) });
  utils.trace(Wrapped).on('end', ignore);

  for (let turn = 0; turn < 1000; turn++) {
    const [source, target, twin] = [new Wrapped(), new EventEmitter(), new EventEmitter()];
    utils.pipe(source, target.on(/a/, ignore, { priority: 1 }));
    utils.unify(target, twin);
    utils.replay(twin, 'a');
    source.add(1);
    const frozen = Object.freeze(new EventEmitter()).on('a', ignore);
    for (const emitter of [source, frozen, new Standard(), new Experimental()]) emitter.emit('a');
  }
}

export const afterEachFeature = (scenario) => ({
  ...scenario,
  async setUp(library) {
    await useEachFeature(library);
    return scenario.setUp(library);
  },
});

/** What a user of Node's tracing channels would write to time a call. */
function timeOnChannel(Counter, channel, onEnd) {
  const { add } = Counter.prototype;
  Counter.prototype.add = function (...args) {
    return channel.traceSync(add, { instance: this, method: 'add', args }, this, ...args);
  };
  channel.subscribe({
    start: (call) => (call.started = performance.now()),
    end(call) {
      call.duration = performance.now() - call.started;
      onEnd(call);
    },
  });
}

/** An operation constructs one object, which outlives its turn. The last is then assigned to. */
function constructing(Model, watch) {
  const probe = makeListener();
  const recent = new Array(16).fill(null);
  return {
    Model,
    heard: [probe],
    run(count) {
      for (let index = 0; index < count; index++) recent[index & 15] = new Model();
      watch(recent[0], probe.listener);
      recent[0].size = count;
    },
  };
}

const watching = ({ mobx }, name) =>
  mobx
    ? (model, listener) =>
        mobx.reaction(
          () => model.size,
          (size) => listener(size),
        )
    : (model, listener) => model.on(name, listener);

/** `defineBase` gives the kit's class its base, which decides whether each object needs emitter methods. */
const observedInConstructor = (defineBase) => ({
  setUp(library) {
    const { eventable, mobx } = library;
    class Model extends (mobx ? class {} : defineBase(library)) {
      name = '';
      size = 0;
      constructor() {
        super();
        if (mobx) mobx.makeObservable(this, { name: mobx.observable, size: mobx.observable });
        else eventable(this, { observe: ['name', 'size'] });
      }
    }
    return constructing(Model, watching(library, 'change:size'));
  },
});

const decorated = (withMobX) => ({
  async setUp(library) {
    const { compileClass, mobx, Observed, EventEmitter } = await library.loadFeatures();
    const Model = mobx
      ? compileClass(withMobX)(mobx)
      : compileClass(`(Base, Observed) => class extends Base {
          @Observed('name') name = ''; @Observed('size') size = 0;
        }`)(EventEmitter, Observed);
    return constructing(Model, watching(library, 'size'));
  },
});

export const features = {
  'traced call': {
    setUp({ trace, tracingChannel }) {
      const Counter = defineCounter();
      const { listener, total } = makeListener();
      const onEnd = ({ result, duration }) => duration >= 0 && listener(result);
      if (trace) trace(Counter).on('end', onEnd);
      else timeOnChannel(Counter, tracingChannel('counter'), onEnd);
      return { ...calling(new Counter(), 'a', 0), heard: [{ total }] };
    },
  },
  'traced call, no listener': {
    setUp({ trace }) {
      const Counter = defineCounter();
      trace?.(Counter);
      return calling(new Counter(), 'a', 0);
    },
  },

  'two fields, observed in the constructor': observedInConstructor(() => class {}),
  'two fields, in an emitter': observedInConstructor(({ defineClass }) => defineClass()),
  'a field and a method, in an emitter': {
    setUp(library) {
      const { eventable, mobx, defineClass } = library;
      class Model extends (mobx ? class {} : defineClass()) {
        size = 0;
        constructor() {
          super();
          if (mobx) mobx.makeObservable(this, { size: mobx.observable, play: mobx.action });
          else eventable(this, { observe: ['size', 'play'] });
        }
        play() {}
      }
      return constructing(Model, watching(library, 'change:size'));
    },
  },
  'two fields, decorated': decorated(`({ makeObservable, observable }) => class {
    name = ''; size = 0;
    constructor() { makeObservable(this, { name: observable, size: observable }); }
  }`),
  "two fields, against MobX's accessors": decorated(`({ observable }) => class {
    @observable accessor name = ''; @observable accessor size = 0;
  }`),
};
