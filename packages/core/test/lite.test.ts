import * as main from '@eventable-kit/core';
import * as lite from '@eventable-kit/core/lite';
import { On } from '@eventable-kit/decorators';
import { dispatch } from '@eventable-kit/utils';
import { expectRefusal } from './support/errors';
import { noop } from './support/listeners';

test('it has the exports of the main entry, and shares all but three', () => {
  // For a CommonJS build, the compiled `import *` adds a `default`.
  const namesIn = (entry) => Object.keys(entry).filter((name) => name !== 'default');
  expect(namesIn(lite).sort()).toEqual(namesIn(main).sort());
  const differing = namesIn(main).filter((name) => lite[name] !== main[name]);
  expect(differing.sort()).toEqual(['Eventable', 'eventable', 'withEvents']);
});

test('it takes the other options', () => {
  const options = { rename: { on: 'listen' }, exclude: 'once', maxListeners: 3, events: {} };
  const emitter = new (lite.eventable(class {}, { ...options, observe: undefined }))();
  expect([emitter.listen('a', noop).emit('a'), emitter.once, emitter.getMaxListeners()]).toEqual([
    true,
    undefined,
    3,
  ]);
  expect(
    lite
      .eventable(class {}, { static: true })
      .on('a', noop)
      .emit('a'),
  ).toBe(true);
});

test.each([{ observe: 'run' }, { methods: {} }, { classMethods: {} }])(
  'it refuses %p, changes nothing, and the main entry takes that',
  (options) => {
    class Job {
      run() {}
    }
    for (const call of [() => lite.eventable(Job, options), () => lite.Eventable(options)(Job)]) {
      expectRefusal(call, 'ERR_UNKNOWN_NAME', /Import from 'eventable-kit' to use it/);
    }
    expect(Reflect.ownKeys(Job.prototype)).toEqual(['constructor', 'run']);
    expect(new (main.eventable(Job, options))().emit('a')).toBe(false);
  },
);

test('its classes are native, and the main entry can observe them later', () => {
  const log = [];
  @lite.Eventable()
  class Job {
    run() {}
    @On('a') hear() {
      log.push('heard');
    }
  }
  @lite.Eventable
  class Bare {}
  const job = new Job().on('after:run', () => log.push('after'));
  main.eventable(Job, { observe: 'run' });
  job.run();
  dispatch(job, 'a');
  expect([log, new Bare().emit('a')]).toEqual([['after', 'heard'], false]);
});
