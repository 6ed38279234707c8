// With Node's default of ten frames, a stack shows the application's own call.
import assert from 'node:assert/strict';
import { loadBuilds } from './support/builds.mjs';

const ignore = () => {};
const boom = () => {
  throw new Error('boom');
};

for (const [build, kit] of Object.entries(await loadBuilds())) {
  const { eventable, EventEmitter, intercept, iterate, subscribe, waitFor, whileListening } = kit;
  const expectCaller = (error) =>
    assert.ok(
      /at application /.test(error.stack),
      `${build}: ${error.stack.replace(/data:.*/g, '')}`,
    );

  for (const add of [
    (bus) => bus.once(['a'], ignore, { priority: 1 }),
    (bus) => subscribe(bus, { a: ignore }),
    (bus) => waitFor(bus, 'a', { timeout: 1 }).catch(ignore),
    (bus) => iterate(bus, 'a'),
  ]) {
    const warnings = [];
    const bus = new EventEmitter({
      maxListeners: 1,
      logger: { warn: (each) => warnings.push(each) },
    });
    whileListening(bus.on('a', ignore), 'b', ignore);
    Object.defineProperty(add, 'name', { value: 'application' })(bus);
    expectCaller(warnings[0]);
  }
  assert.equal(Error.stackTraceLimit, 10);

  const waiting = (function application() {
    return waitFor(new EventEmitter(), 'a', { timeout: 1 });
  })();
  expectCaller(await waiting.catch((error) => error));

  // The listener is alone or one of two, of the first event or a later one, cold or hot. Generated
  // code for a hot list takes more frames than are left under a hook's own emit.
  for (const name of ['saved', 'after:save']) {
    for (const [others, turns] of [
      [[], 0],
      [['other'], 0],
      [['other', name], 0],
      [name === 'saved' ? [] : [name], 300],
    ]) {
      const methods = {
        save(value) {
          this.emit('saved', this.super(value));
        },
      };
      const store = new (eventable(
        class {
          save() {}
        },
        { methods, observe: 'save' },
      ))();
      let isArmed = false;
      for (const other of others) store.on(other, ignore);
      store.on(name, () => {
        if (isArmed) throw new Error('boom');
      });
      for (let turn = 0; turn < turns; turn++) store.save(1);
      isArmed = true;
      assert.throws(
        function application() {
          store.save(1);
        },
        (error) => (expectCaller(error), true),
      );
    }
  }

  const framesIn = (object) => {
    try {
      object.run();
    } catch (error) {
      return error.stack.split('\n').findIndex((line) => line.includes('framesIn'));
    }
  };
  const object = { run: boom };
  const bare = framesIn(object);
  intercept(object, { run: (next) => next() });
  assert.equal(framesIn(object) - bare, 3, 'the wrapper, the interceptor and next');
}
console.log('ok');
