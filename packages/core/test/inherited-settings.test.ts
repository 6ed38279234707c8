import NodeEmitter from 'node:events';
import { inherits } from 'node:util';
import { eventable, EventEmitter } from '@eventable-kit/core';
import { expectRefusal, thrownBy } from './support/errors';
import { noop } from './support/listeners';

describe.each([
  ['Node', NodeEmitter],
  ['the kit', EventEmitter],
])('in %s', (_title, Base) => {
  afterEach(() => (Base.captureRejections = false));

  function captures(emitter) {
    const then = jest.fn();
    emitter.on('a', () => ({ then })).emit('a');
    return then.mock.calls.length > 0;
  }

  test("a prototype's limit reaches the instances, and no other class", () => {
    class Sub extends Base {}
    Sub.prototype.setMaxListeners(50);
    const emitters = [new Sub(), new Sub().on('a', noop), new Sub().setMaxListeners(3), new Base()];
    expect(emitters.map((emitter) => emitter.getMaxListeners())).toEqual([50, 50, 3, 10]);
  });

  test('captureRejections reaches an object whose constructor never ran, and no older one', () => {
    function Old() {}
    inherits(Old, Base);
    const [older, unconstructed] = [new Base(), new Old()];
    Base.captureRejections = true;
    expect([older, unconstructed, Object.create(Base.prototype)].map(captures)).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('captureRejections must be a boolean', () => {
    expect(thrownBy(() => (Base.captureRejections = 1)).code).toBe('ERR_INVALID_ARG_TYPE');
    expect(Base.captureRejections).toBe(false);
  });

  test('an unhandled error shows what a plain object holds, even a circular one', () => {
    const circular = { reason: 'teapot' };
    circular.self = circular;
    for (const payload of [{ cause: { reason: 'teapot' } }, circular])
      expect(() => new Base().emit('error', payload)).toThrow(/reason.*teapot/);
  });
});

test('the nearest of a limit on a prototype and a class option holds', () => {
  const Parent = eventable(class {}, { maxListeners: 4 });
  Parent.prototype.setMaxListeners(50);
  const classes = [
    Parent,
    eventable(class extends Parent {}),
    eventable(class extends Parent {}, { maxListeners: 2 }),
  ];
  expect(classes.map((Class) => new Class().on('a', noop).getMaxListeners())).toEqual([50, 50, 2]);
});

test('a constructor can run twice, and one that is refused changes nothing', () => {
  const emitter = new EventEmitter();
  EventEmitter.call(emitter, { maxListeners: 3 });
  expectRefusal(
    () => EventEmitter.call(emitter, { maxListeners: 5, logger: 1 }),
    'ERR_INVALID_ARG_TYPE',
    /logger/,
  );
  expect(emitter.getMaxListeners()).toBe(3);
});
