import { eventable, EventEmitter, EventEmitterMixin } from '@eventable-kit/core';
import { HOT } from './support/heat';
import matchesNode from './support/node-model.cjs';
import { describeTiers } from './support/tiers';

describeTiers('random programs behave as on node:events', () => {
  test('on cold events', () => {
    const Class = eventable(class {});
    matchesNode(() => new Class());
  });

  test('on hot events', () => {
    const Class = eventable(class {});
    matchesNode(() => new Class(), { heat: HOT + 2, numRuns: 120, seed: 2 });
  });
});

test.each([
  ['an EventEmitter', () => new EventEmitter()],
  ['a mixed-in object', () => Object.assign({}, EventEmitterMixin)],
  ['a frozen object', () => Object.freeze(new EventEmitter())],
  ['a Proxy', () => new Proxy(new EventEmitter().setMaxListeners(0), {})],
  ['an emitter that captures rejections', () => new EventEmitter({ captureRejections: true })],
])('random programs on %s behave as on node:events', (_title, create) => {
  matchesNode(create, { numRuns: 100, seed: 3 });
});

test('the model notices an emitter that differs', () => {
  class Reversed extends EventEmitter {
    on(name, listener) {
      return this.prependListener(name, listener);
    }
  }
  expect(() => matchesNode(() => new Reversed())).toThrow('Property failed');
});
