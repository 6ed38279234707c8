import { eventable, EventEmitter } from '@eventable-kit/core';
import Emittery from '@eventable-kit/compat/emittery';
import ee from '@eventable-kit/compat/event-emitter';
import EventEmitter3 from '@eventable-kit/compat/eventemitter3';
import Events from '@eventable-kit/compat/events';
import EventsEx from '@eventable-kit/compat/events-ex';
import { EventEmitterMixin } from '@eventable-kit/compat/silvermine';
import { EventEmitter as Tseep } from '@eventable-kit/compat/tseep';
import { EventEmitter as UEvent } from '@eventable-kit/compat/uevent';
import UEvents from '@eventable-kit/compat/uevents';
import Wolfy from '@eventable-kit/compat/wolfy87-eventemitter';
import { Emits, On } from '@eventable-kit/decorators';
import { allOff, hasListeners, onAny, pipe, subscribe, unify } from '@eventable-kit/utils';
import { nextTurn } from '../../core/test/support/errors';

const mixing = (equip) => {
  class Mixed {}
  equip(Mixed.prototype);
  return Mixed;
};

describe.each([
  ['events', Events],
  ['events-ex', EventsEx],
  ['event-emitter', mixing(ee)],
  ['eventemitter3', EventEmitter3],
  ['tseep', Tseep],
  ['wolfy87-eventemitter', Wolfy],
  ['emittery', Emittery],
  ['uevents', UEvents],
  ['uevent', UEvent],
  ['silvermine', mixing((prototype) => Object.assign(prototype, EventEmitterMixin))],
])('an emitter of %s', (library, Class) => {
  let log;
  const logger =
    (label) =>
    (...args) =>
      void log.push(`${label} ${args.at(-1)}`);
  const emit = (emitter, ...args) => (emitter.emit ?? emitter.trigger).apply(emitter, args);
  const heard = async () => (await nextTurn(), log.splice(0).sort());
  beforeEach(() => {
    log = [];
  });

  test.each([
    ['pipes', (a, b) => [pipe(a, b), pipe(b, a)]],
    ['unify', unify],
  ])('is joined to a native one by %s', async (_how, join) => {
    const [theirs, native] = [
      new Class(),
      new EventEmitter().on('a', logger('native')).on('error', logger('error')),
    ];
    theirs.on('a', logger('theirs'));
    join(theirs, native);
    emit(theirs, 'a', 1);
    native.emit('a', 2);
    await native.emitAsync('a', 3);
    emit(theirs, 'error', 4);
    expect(await heard()).toEqual([
      'error 4',
      'native 1',
      'native 2',
      'native 3',
      'theirs 1',
      'theirs 2',
      'theirs 3',
    ]);
  });

  test('works with the subscription utilities', async () => {
    const emitter = new Class();
    const subscription = subscribe(emitter, 'a', logger('subscribed'));
    subscribe(emitter, 'b', logger('closed')).close();
    expect([hasListeners(emitter, 'a'), hasListeners(emitter, 'b')]).toEqual([true, false]);
    onAny(emitter, logger('any'));
    emit(emitter, 'a', 1);
    expect(await heard()).toEqual(['any 1', 'subscribed 1']);
    allOff(emitter);
    expect([subscription.closed, hasListeners(emitter)]).toEqual([true, false]);
  });

  test.each(['constructor', '__proto__'])('takes %s for an ordinary name', async (name) => {
    const emitter = new Class();
    emitter.on(name, logger(name));
    emit(emitter, name, 1);
    expect(await heard()).toEqual([`${name} 1`]);
  });

  test('works with the decorators', async () => {
    class Deck extends Class {
      @On('a') hear(...args) {
        logger(library)(...args);
      }
      @Emits('a') run() {
        return 1;
      }
    }
    new Deck().run();
    expect(await heard()).toEqual([`${library} 1`]);
  });
});

test("observed events are emitted by the library's own rules", () => {
  class Job extends EventsEx {
    run() {}
  }
  const listener = jest.fn();
  new (eventable(Job, { include: [], observe: 'run' }))().on('after:run', listener).run();
  expect(listener.mock.contexts[0].type).toBe('after:run');
});
