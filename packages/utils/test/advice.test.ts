// Each refusal of core and utils names its cause and a fix. These tests follow every fix.
import NodeEmitter from 'node:events';
import { eventable, Eventable, EventEmitter } from '@eventable-kit/core';
import { Observed } from '@eventable-kit/decorators';
import {
  allOff,
  bindMethods,
  dispatch,
  hasListeners,
  intercept,
  iterate,
  onAny,
  pipe,
  replay,
  subscribe,
  trace,
  unify,
  waitFor,
  whileListening,
} from '@eventable-kit/utils';
import { makeAutoObservable } from 'mobx';
import { native, nextTurn, thrownBy } from './support/emitters';
import { noop } from '../../core/test/support/listeners';

/** Declares that a call is refused with a message, and that each of the fixes then gives `true`. */
function advises(title, refused, message, fixes) {
  describe(title, () => {
    test('is refused', () => expect(thrownBy(refused).message).toMatch(message));
    test.each(Object.entries(fixes))('is mended by %s', async (_fix, follow) => {
      expect(await follow()).toBe(true);
    });
  });
}

/** Whether an action makes an emitter's listener run once. */
function hears(emitter, name, action, options) {
  const listener = jest.fn();
  subscribe(emitter, name, listener, options);
  action(emitter);
  return listener.mock.calls.length === 1;
}
const works = (emitter) => hears(emitter, 'a', () => emitter.emit('a'));
const hearsChange = (object, key) => hears(object, `change:${key}`, () => (object[key] = 'new'));

const replaced = { run: () => 'replaced' };
const isIntercepted = (target, object = target, options = {}) => {
  intercept(target, replaced, options);
  return (
    (typeof object === 'function' && !options.static ? new object() : object).run() === 'replaced'
  );
};
const defineJob = () =>
  class Job {
    run() {}
  };

describe('an argument', () => {
  const on = (options) => native().on('a', noop, options);
  test.each([
    [(value) => native().on('a', value), 1, 'Pass a function', noop],
    [on, 1, 'Pass an object', {}],
    [(signal) => on({ signal }), {}, 'Pass an AbortSignal', new AbortController().signal],
    [(priority) => on({ priority }), NaN, 'Pass a number', 1],
    [(name) => on({ [name]: 1 }), 'prio', 'Use one of: context, signal, priority', 'priority'],
    [(limit) => native().setMaxListeners(limit), -1, 'Pass 0 or more', 0],
    [(logger) => new EventEmitter({ logger }), {}, 'Pass an object with a warn method', console],
    [(isolateErrors) => new EventEmitter({ isolateErrors }), 1, 'Pass true or false', true],
    [eventable, 1, 'Pass a class or an object', {}],
    [(target) => eventable(target, { static: true }), {}, 'Pass a class or a function', () => {}],
    [(include) => eventable({}, { include }), 'onn', 'Use one of: on,', 'on'],
    [(on) => eventable({}, { rename: { on } }), '', 'Pass a string or a symbol', Symbol()],
    [(observe) => eventable({ a: 1 }, { observe }), 1, "Pass a member's name", 'a'],
    [hasListeners, {}, 'or call eventable() on it first', eventable({})],
    [(name) => subscribe(native(), name, noop), null, 'Pass an event name or a list', ['a']],
    [(name) => iterate(native(), name), [], 'Pass at least one event name', ['a']],
    [(names) => replay(native(), names), /a/, 'Pass a list of event names', ['a']],
    [(events) => onAny(native(), noop, { events }), {}, 'Pass a name, a list or a RegExp', /a/],
    [(method) => pipe(native(), native(), method), 1, "Pass a method's name", 'emit'],
    [(name) => whileListening(native(), name, () => {}), /a/, 'Pass one event name', 'a'],
    [(include) => trace(defineJob(), { include }), {}, 'Pass a name, a list or a RegExp', /run/],
  ])('%# is refused with what to pass, and that is taken', (call, bad, advice, good) => {
    expect(thrownBy(() => call(bad)).message).toContain(advice);
    expect(() => call(good)).not.toThrow();
  });
});

// Collisions

const defineLamp = () =>
  class Lamp {
    on() {}
    off() {}
  };
advises(
  'a class with on and off',
  () => eventable(defineLamp()),
  /exclude: \['on', 'off'].*rename/,
  {
    exclude: () => works(new (eventable(defineLamp(), { exclude: ['on', 'off'] }))()),
    rename: () =>
      works(new (eventable(defineLamp(), { rename: { on: 'listen', off: 'ignore' } }))()),
  },
);
advises('a new name that is taken', () => eventable({}, { rename: { on: 'once' } }), /free name/, {
  'a free name': () => works(eventable({}, { rename: { on: 'listen' } })),
});

const defineNodeJob = () =>
  class Job extends NodeEmitter {
    run() {}
  };
advises(
  "a subclass of Node's emitter",
  () => eventable(defineNodeJob(), { observe: 'run' }),
  /^Job is an emitter already.{0,40}Pass include: \[].{0,40}$/,
  {
    'include: []': () =>
      hears(
        new (eventable(defineNodeJob(), { include: [], observe: 'run' }))(),
        'after:run',
        (job) => job.run(),
      ),
  },
);
advises(
  'observing with no emit',
  () => eventable(defineJob(), { include: [], observe: 'run' }),
  /leave out the include option, or list at least 'on' and 'emit'/,
  Object.fromEntries(
    [undefined, ['on', 'emit']].map((include) => [
      `include: ${include}`,
      () =>
        hears(new (eventable(defineJob(), { include, observe: 'run' }))(), 'after:run', (job) =>
          job.run(),
        ),
    ]),
  ),
);
advises('@Eventable on a member', () => Eventable({}, 'run'), /Move it to the class/, {
  'moving it': () => {
    @Eventable
    class Job {}
    return works(new Job());
  },
});

// What can be observed

function observedInConstructor(key) {
  class User {
    [key] = '';
    constructor() {
      eventable(this, { observe: key });
    }
  }
  return hearsChange(new User(), key);
}
function observedByDecorator() {
  class User extends EventEmitter {
    @Observed('change:name') name = '';
  }
  return hearsChange(new User(), 'name');
}
function observedAsAccessor() {
  class User {
    accessor name = '';
  }
  return hearsChange(new (eventable(User, { observe: 'name' }))(), 'name');
}

for (const key of ['name', 'length', 'email']) {
  advises(
    `the field ${key} on a class`,
    () => eventable(class User {}, { observe: key }),
    /^User\.\w+ does not exist\. If it is a field.*@Observed or eventable\(this\) in the constructor/,
    {
      'the constructor': () => observedInConstructor(key),
      '@Observed': observedByDecorator,
      'an accessor': observedAsAccessor,
    },
  );
}
advises(
  'a field with no value yet',
  () => eventable(new (class User {})(), { observe: 'email' }),
  /give it an initial value, which may be undefined/,
  { 'a value': () => hearsChange(eventable({ email: undefined }, { observe: 'email' }), 'email') },
);
advises(
  'a value on a prototype',
  () => eventable(Object.create({ name: '' }), { observe: 'name' }),
  /instances inherit. Give each a field of its own/,
  { 'a field': () => observedInConstructor('name'), '@Observed': observedByDecorator },
);
advises(
  'a read-only field',
  () => eventable(Object.defineProperty({}, 'name', { value: '' }), { observe: 'name' }),
  /read-only, so it never changes. Leave it out/,
  {
    'leaving it out': () => works(eventable(Object.defineProperty({}, 'name', { value: '' }))),
    'observing it first': () => works(Object.freeze(eventable({ name: '' }, { observe: 'name' }))),
  },
);

const createSquare = () => ({
  side: 1,
  get area() {
    return this.side ** 2;
  },
});
advises('a getter', () => eventable(createSquare(), { observe: 'area' }), /area has no setter/, {
  'what it reads': () => hearsChange(eventable(createSquare(), { observe: 'side' }), 'side'),
  'a setter': observedAsAccessor,
});
advises('emit itself', () => eventable({}, { observe: 'emit' }), /use onAny\(\)/, {
  onAny() {
    const [emitter, listener] = [native(), jest.fn()];
    onAny(emitter, listener);
    emitter.emit('a');
    return listener.mock.calls.length === 1;
  },
});

// What can be wrapped

const defineFactory = () =>
  class Factory {
    static run() {}
  };
advises('a static method', () => intercept(defineFactory(), replaced), /static: true/, {
  'the option': (Factory = defineFactory()) => isIntercepted(Factory, Factory, { static: true }),
});

class Arrows {
  run = () => {};
}
advises('an arrow function in a field', () => intercept(Arrows, replaced), /pass an instance/, {
  'an instance': () => isIntercepted(new Arrows()),
});
advises('a misspelt method', () => intercept({ run() {} }, { rnu() {} }), /Check the spelling/, {
  'the right name': () => isIntercepted({ run() {} }),
});

const behindGetter = (configurable) =>
  Object.defineProperty({}, 'run', { get: () => noop, enumerable: true, configurable });
advises(
  'a getter that can be redefined',
  () => intercept(behindGetter(true), replaced),
  "it is an accessor. If it gives a function, first make it a method, with Object.defineProperty(object, 'run', { value: object['run'], writable: true })",
  {
    defineProperty: (object = behindGetter(true)) =>
      isIntercepted(Object.defineProperty(object, 'run', { value: object['run'], writable: true })),
  },
);
advises(
  'a locked getter',
  () => intercept(behindGetter(false), replaced),
  /accessor.*\{ \.\.\.object }/,
  {
    'a copy': () => isIntercepted({ ...behindGetter(false) }),
  },
);
advises('a class among the members', () => intercept({ run: defineJob() }, replaced), /subclass/, {
  'a subclass'() {
    class Counted extends defineJob() {
      isCounted = true;
    }
    return new Counted().isCounted;
  },
});
advises('a value', () => intercept({ run: 1 }, replaced), /it holds 1.*observe it as a field/, {
  observing: () => hearsChange(eventable({ run: 1 }, { observe: 'run' }), 'run'),
});

// Locked objects

function defineFrozenJob() {
  const Job = defineJob();
  Object.freeze(Job.prototype);
  return Job;
}
advises(
  'a frozen prototype',
  () => intercept(defineFrozenJob(), replaced),
  /frozen. Pass a subclass/,
  {
    'a subclass': () => isIntercepted(class extends defineFrozenJob() {}),
  },
);
advises(
  'a closed instance',
  () =>
    intercept(Object.preventExtensions(Object.assign(new (defineJob())(), { id: 1 })), replaced),
  /takes no new properties. Pass its class instead\.$/,
  { 'its class': (Job = defineJob()) => isIntercepted(Job, Object.preventExtensions(new Job())) },
);
advises('a sealed object', () => eventable(Object.seal({ id: 1 })), /sealed. Pass a copy/, {
  'a copy': () => works(eventable({ ...Object.seal({ id: 1 }) })),
});
advises(
  'a frozen instance with a method of its own',
  () => intercept(Object.freeze(new Arrows()), replaced),
  /before the member is locked/,
  {
    'an earlier call'() {
      const object = new Arrows();
      return isIntercepted(object) && Object.freeze(object).run() === 'replaced';
    },
  },
);

const defineStore = () =>
  class Store {
    constructor() {
      makeAutoObservable(this, {}, { autoBind: true });
    }
    run() {}
  };
advises(
  "a method that MobX's autoBind has bound",
  () => intercept(new (defineStore())(), replaced),
  /read-only. Pass its class instead, before any instance is made/,
  { 'its class': () => isIntercepted(defineStore()) },
);

// Tracing

advises("a trace of the kit's emit", () => trace(native(), { include: 'emit' }), /use onAny/, {
  onAny: (emitter = native()) => !onAny(emitter, noop).closed && hasListeners(emitter),
});
advises('a trace of toString', () => trace({}, { include: 'toString' }), /use intercept/, {
  intercept(object = {}) {
    intercept(object, { toString: () => 'replaced' });
    return String(object) === 'replaced';
  },
});

// Foreign emitters

function hubOf(source, options) {
  const hub = native();
  pipe(source, hub, options);
  return hub;
}
/** An emitter that can do no more than add, remove and `trigger`. */
function createModel() {
  const inner = new NodeEmitter();
  return { on: inner.on.bind(inner), off: inner.off.bind(inner), trigger: inner.emit.bind(inner) };
}

advises(
  'onAny with no emit',
  () => onAny(createModel(), noop),
  "pipe(source, hub, { emitMethod: 'trigger' }). Then use the hub",
  {
    'a hub'(model = createModel(), listener = jest.fn()) {
      onAny(hubOf(model, { emitMethod: 'trigger' }), listener);
      model.trigger('a');
      return listener.mock.calls.length === 1;
    },
  },
);
for (const join of [pipe, unify]) {
  advises(
    `${join.name} to a target with no emit`,
    () => join(native(), createModel()),
    /emitMethod.*eventable\(\)/,
    {
      emitMethod(source = native(), model = createModel()) {
        pipe(source, model, { emitMethod: 'trigger' });
        return hears(model, 'a', () => source.emit('a'));
      },
      eventable(source = native(), target = eventable({})) {
        join(source, target);
        return hears(target, 'a', () => source.emit('a'));
      },
    },
  );
}
advises(
  'a misspelt emitMethod',
  () => pipe(native(), native(), 'emitt'),
  /spelling.*leave it out/,
  {
    'leaving it out': (source = native()) => hears(hubOf(source), 'a', () => source.emit('a')),
  },
);

function createTapped() {
  const source = Object.assign(new NodeEmitter(), { trigger() {} });
  return { source, first: pipe(source, native()) };
}
advises(
  'a second emitMethod',
  () => hubOf(createTapped().source, 'trigger'),
  /same emitMethod, or close/,
  {
    'the same': ({ source } = createTapped()) =>
      hears(hubOf(source, 'emit'), 'a', () => source.emit('a')),
    closing({ source, first } = createTapped()) {
      first.close();
      return hears(hubOf(source, 'trigger'), 'a', () => source.trigger('a'));
    },
  },
);
advises('an EventTarget', () => hubOf(new EventTarget()), "{ events: ['click'] }", {
  'naming them': (target = new EventTarget()) =>
    hears(hubOf(target, { events: ['click'] }), 'click', () =>
      target.dispatchEvent(new Event('click')),
    ),
});
advises('a RegExp', () => subscribe(new NodeEmitter(), /a/, noop), /List the names, or use onAny/, {
  'a list': () => hears(new NodeEmitter(), ['a', 'b'], (emitter) => emitter.emit('a')),
  onAny: (emitter = new NodeEmitter()) =>
    !onAny(emitter, noop).closed && hasListeners(emitter, 'a'),
});
advises(
  'a priority',
  () => subscribe(new NodeEmitter(), 'a', noop, { priority: 1 }),
  /Leave the priority out, or pipe\(\)/,
  {
    'leaving it out': () => works(new NodeEmitter()),
    'a pipe': (source = new NodeEmitter()) =>
      hears(hubOf(source), 'a', () => source.emit('a'), { priority: 1 }),
  },
);
advises('an emitter with no off', () => subscribe({ on() {} }, 'a', noop), /Give it an off/, {
  'an off': (model = createModel()) => hears(model, 'a', () => model.trigger('a')),
});
advises('allOff', () => allOff(createModel()), /subscribe\(\), and close/, {
  subscribe(model = createModel()) {
    subscribe(model, 'a', noop).close();
    return !model.trigger('a');
  },
});
advises('hasListeners', () => hasListeners(createModel()), /Pipe it into an EventEmitter/, {
  'a hub': () => hasListeners(hubOf(createModel(), 'trigger').on('a', noop)),
});
advises('dispatch', () => dispatch(new NodeEmitter(), 'a'), /an emitter of the kit's/, {
  'such an emitter': () => hears(native(), 'a', (emitter) => dispatch(emitter, 'a')),
});
advises('replay', () => replay(new NodeEmitter(), 'a'), /pipe\(\).*replay that/, {
  async 'a hub'(source = new NodeEmitter(), hub = hubOf(source)) {
    replay(hub, 'a');
    source.emit('a', true);
    return (await waitFor(hub, 'a'))[0];
  },
});
advises('whileListening', () => whileListening(new NodeEmitter(), 'a', noop), /in front of it/, {
  'an emitter in front'(source = new NodeEmitter(), front = native()) {
    whileListening(front, 'a', () => pipe(source, front).close);
    return hears(front, 'a', () => source.emit('a'));
  },
});
advises(
  'an async start',
  () => whileListening(native().on('a', noop), 'a', async () => {}),
  /Return a function that stops the source, or nothing/,
  { 'a function': () => !whileListening(native().on('a', noop), 'a', () => () => {}).closed },
);
advises('bindMethods', () => bindMethods(native(), { on: 1 }), /Pass a list.*leave it out/, {
  'a list': () => bindMethods(native().on('a', noop), { on: 1 }, ['emit']).emit('a'),
});

// Waits and iterations, which reject

test('a time-out that is too long takes Infinity', async () => {
  const emitter = native();
  await expect(waitFor(emitter, 'a', { timeout: 2 ** 31 })).rejects.toThrow(/or Infinity/);
  const waiting = waitFor(emitter, 'a', { timeout: Infinity });
  emitter.emit('a');
  expect(await waiting).toEqual([]);
});

test('a wait that is aborted before allOff ends as aborted', async () => {
  const [emitter, controller] = [native(), new AbortController()];
  const waits = [{}, { signal: controller.signal }].map((options) =>
    waitFor(emitter, 'a', options),
  );
  controller.abort();
  allOff(emitter);
  await expect(waits[0]).rejects.toThrow(/abort its signal first/);
  await expect(waits[1]).rejects.toMatchObject({ name: 'AbortError' });
});

test('an iteration that overflows ends well with a higher limit, or a source that pauses', async () => {
  async function count(limit, pause) {
    const [emitter, items] = [native(), []];
    const reading = (async () => {
      for await (const item of iterate(emitter, 'a', { limit, until: 'end' })) items.push(item);
    })();
    for (const name of ['a', 'a', 'a', 'end']) {
      emitter.emit(name);
      if (pause) await nextTurn();
    }
    await reading;
    return items.length;
  }
  await expect(count(1, false)).rejects.toThrow(/pause the source, or raise the limit/);
  expect([await count(3, false), await count(1, true)]).toEqual([3, 3]);
});

describe.each([
  ['a subclass of Array', () => class extends Array {}, (List) => new List()],
  ['an array', () => [], (list) => list],
])('the length of %s', (_title, create, instanceOf) => {
  advises(
    'observed',
    () => eventable(create(), { observe: 'length' }),
    /cannot be observed.*'push'/,
    {
      'observing push': () =>
        hears(instanceOf(eventable(create(), { observe: 'push' })), 'after:push', (list) =>
          list.push(1),
        ),
    },
  );
});

describe.each([undefined, 'dispatchEvent'])('with emitMethod %p', (emitMethod) => {
  advises(
    'a pipe into an EventTarget',
    () => pipe(native(), new EventTarget(), { emitMethod }),
    'Use onAny(',
    {
      onAny() {
        const [source, target] = [native(), new EventTarget()];
        onAny(source, (name, detail) => target.dispatchEvent(new CustomEvent(name, { detail })));
        return hears(target, 'a', () => source.emit('a', 1));
      },
    },
  );
});

describe('a list in place of the options', () => {
  test.each([
    ['events', (options) => pipe(native(), native(), options)],
    ['events', (options) => onAny(native(), noop, options)],
    ['until', (options) => iterate(native(), 'a', options)],
    ['include', (options) => trace(defineJob(), options)],
    ['observe', (options) => eventable(defineJob(), options)],
  ])('is pointed to %s', (option, call) => {
    expect(thrownBy(() => call(['run'])).message).toContain(`as in { ${option}: ['run'] }`);
    expect(() => call({ [option]: ['run'] })).not.toThrow();
  });

  test('is told the options, where none takes a list', () => {
    expect(() => native().on('a', noop, ['b'])).toThrow(
      'got a list. Pass an object with some of: context',
    );
  });
});

advises(
  'a context on a foreign emitter',
  () => allOff(new NodeEmitter(), { context: 1 }),
  'abort that signal',
  {
    'a signal'() {
      const [emitter, controller] = [new NodeEmitter(), new AbortController()];
      subscribe(emitter, 'a', noop, { signal: controller.signal });
      controller.abort();
      return !hasListeners(emitter);
    },
  },
);
