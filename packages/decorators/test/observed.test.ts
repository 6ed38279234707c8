import { EventEmitter } from '@eventable-kit/core';
import { Observed } from '@eventable-kit/decorators';
import { expectRefusal } from '../../core/test/support/errors';

let isStandard;
const noteMode = (_member, context) => void (isStandard = typeof context === 'object');
class _Probe {
  @noteMode run() {}
}

const defineUser = () => {
  class User extends EventEmitter {
    @Observed('name') @Observed('any') name = '';
    age = 0;
  }
  return User;
};

if (isStandard) {
  test('@Observed on a field emits its changes, and leaves it a field', () => {
    const User = defineUser();
    const log = [];
    const user = new User().on(/./, (...event) => log.push(event));
    for (const name of ['a', 'a']) user.name = name;
    expect(log.sort()).toEqual([
      ['any', 'a', ''],
      ['name', 'a', ''],
    ]);
    expect([JSON.stringify(user), new User().name]).toEqual(['{"name":"a","age":0}', '']);
  });

  test('it refuses a #private field, and a class that is no emitter', () => {
    const definePrivate = () =>
      class {
        @Observed('a') #size = 1;
        read = () => this.#size;
      };
    expectRefusal(definePrivate, 'ERR_INVALID_DECORATOR', /#private field.*accessor #size/);
    class Plain {
      @Observed('a') size = 1;
    }
    expectRefusal(() => new Plain(), 'ERR_INVALID_DECORATOR', /not an eventable object/);
  });
} else {
  test('@Observed on a field is refused, with the ways round', () => {
    expectRefusal(
      defineUser,
      'ERR_INVALID_DECORATOR',
      /plain field.*eventable\(this.*getter and setter/,
    );
  });
}

test('an @Observed override that assigns through super emits each name once', () => {
  class Parent extends EventEmitter {
    #level = 0;
    @Observed('level') @Observed('parent') set level(value) {
      this.#level = value;
    }
    get level() {
      return this.#level;
    }
  }
  class Child extends Parent {
    @Observed('level') set level(value) {
      super.level = value * 2;
    }
    get level() {
      return super.level;
    }
    reset() {
      super.level = 0;
    }
  }
  const log = [];
  const child = new Child().on(/./, (...event) => log.push(event.join()));
  child.level = 1;
  child.reset();
  expect(log).toEqual(['parent,2,0', 'level,2,0', 'parent,0,2', 'level,0,2']);
});
