import * as ours from '@eventable-kit/compat/uevent';
import fc from 'fast-check';
import * as original from 'uevent';
import {
  call,
  expectSameBehaviour,
  expectSameOutcome,
  listener,
  name,
  oneOf,
  value,
} from './support/differential';

const names = oneOf('a', 'b', 'a b', 'b c');

test.each([
  ['with once', 'on on once off', () => {}],
  ['with once-listeners that stop', 'once once off', (event) => event.stopPropagation()],
  ['with stopping', 'on on off', (event) => event.stopPropagation()],
])('random programs behave as on the original, %s', (_title, methods, stop) =>
  expectSameBehaviour(
    () => new ours.EventEmitter(),
    () => new original.EventEmitter(),
    {
      calls: [
        call(methods, names, listener),
        call(methods, fc.record({ a: listener, c: listener })),
        call('trigger change', name, value, value),
        call('trigger change', name),
        call('off', oneOf('a', 'b c', undefined)),
      ],
      behave(id, _self, [event, current]) {
        if (id === 0) event.preventDefault();
        if (id === 1) stop(event);
        return id === 2 ? undefined : `${current}${id}`;
      },
      show: (subject) =>
        subject?.isDefaultPrevented
          ? [
              subject.type,
              subject.args,
              subject.value,
              subject.isDefaultPrevented(),
              subject.isPropagationStopped(),
            ]
          : subject,
    },
  ),
);

test.each([
  ({ EventEmitter }) => !!new EventEmitter().on('a', 5).on(null).off(null),
  ({ Event }) => ({
    ...Object.assign(new Event(1, 'a', [2]), { type: 'b' }),
    isDefaultPrevented: 0,
    isPropagationStopped: 0,
  }),
  ({ EventEmitter }) => {
    const event = new Proxy(new EventEmitter().trigger('a'), {});
    event.preventDefault();
    return [event.type, event.isDefaultPrevented(), event.isPropagationStopped()];
  },
  ({ EventEmitter }) => {
    const [emitter, log] = [new EventEmitter(), []];
    emitter.on('a', () => emitter.once('a', () => log.push('once'))).trigger('a');
    return log;
  },
  ({ mixin }) => [Object.keys(mixin({})), Object.keys(mixin(class {}))],
  ({ mixin }) => {
    const handler = {
      seen: [],
      handleEvent(...args) {
        return this.seen.push(args.length, args[0].value);
      },
    };
    const emitter = mixin({}).on('a', handler);
    const results = [emitter.trigger('a', 1).target === emitter, emitter.change('a', 'x')];
    return [results, emitter.off('a', handler).change('a', 'y'), handler.seen];
  },
])('use %# has the same outcome', (use) => expectSameOutcome(ours, original, use));

test('bad names and listeners are TypeErrors', () => {
  expect(() => new ours.EventEmitter().on(5)).toThrow(TypeError);
  expect(() => new ours.EventEmitter().on('a', 5).trigger('a')).toThrow(TypeError);
});
