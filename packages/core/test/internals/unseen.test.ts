// A frozen emitter or an `@On` must not make the unheard emits of other classes look anything up.
import { eventable, EventEmitter } from '@eventable-kit/core';
import { On } from '@eventable-kit/decorators';
import { unseen } from '../../src/engine/unseen';
import { describeTiers } from '../support/tiers';
import { noop } from '../support/listeners';

describeTiers('an unheard emit', () => {
  test('is looked up only for the classes that have unseen listeners', () => {
    class Locked extends EventEmitter {}
    class Declaring extends EventEmitter {
      @On('a') hear() {}
    }
    class NeverConstructed extends EventEmitter {
      @On('a') hear() {}
    }
    const LockedByProfile = eventable(class {});
    for (const object of [new Locked(), new LockedByProfile(), eventable({})]) {
      Object.freeze(object).on('a', noop);
    }
    const marked = [new Locked(), new LockedByProfile(), new Declaring()];
    const others = [new EventEmitter(), new (eventable(class {}))(), eventable({})];

    const lookUp = jest.spyOn(unseen.lockedStates, 'has');
    const isLookedUp = (emitter) => (
      lookUp.mockClear(),
      emitter.emit('b'),
      lookUp.mock.calls.length > 0
    );
    expect([...marked, ...others].map(isLookedUp)).toEqual([true, true, true, false, false, false]);
    expect(Object.create(NeverConstructed.prototype).emit('a')).toBe(true);
  });
});
