import { EventEmitter } from '@eventable-kit/core';
import {
  describeEvents,
  Emits,
  Eventable,
  EVENTS_METADATA_KEY,
  Observed,
  On,
  Once,
  Subscribe,
} from '@eventable-kit/decorators';
import { expectRefusal } from '../../core/test/support/errors';
import { standard } from './support/other-decorators';

test('describeEvents lists every declaration, inherited first, with no instance', () => {
  const symbol = Symbol('event');
  class Parent extends EventEmitter {
    @On(['a', /a/, '/a/']) hear() {}
    @Emits('saved') save() {}
  }
  class Child extends Parent {
    @Once([symbol, Symbol('event')]) save() {}
    @Subscribe('b') watch() {}
    @Observed('c') accessor size = 1;
  }
  const brief = (Class) =>
    describeEvents(Class).map(({ kind, member, event }) => `${kind} ${member} ${String(event)}`);
  const inherited = ['on hear a', 'on hear /a/', 'on hear /a/', 'emits save saved'];
  expect(brief(Child)).toEqual([
    ...inherited,
    'once save Symbol(event)',
    'once save Symbol(event)',
    'subscribe watch b',
    'observed size c',
  ]);
  describeEvents(Parent).length = 0;
  expect([brief(Parent), brief(class {})]).toEqual([inherited, []]);
  expectRefusal(() => describeEvents(new Parent()), 'ERR_INVALID_ARG_TYPE', /Pass a class/);
});

test('frameworks find the declarations under the exported key', () => {
  @Eventable()
  class Deck {
    @On('a') hear() {}
  }
  @Eventable()
  class Child extends Deck {}
  expect(Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Child)).toBeUndefined();
  expect(Reflect.getOwnMetadata(EVENTS_METADATA_KEY, Deck)).toEqual([
    { kind: 'on', member: 'hear', event: 'a' },
  ]);
});

describe('a decorator in the wrong place', () => {
  test.each([
    [
      () => {
        class _A {
          @On('a') size = 1;
        }
      },
      /@On on 'size': it is not a method \(field\). Decorate a method/,
    ],
    [
      () => {
        class _A {
          @Emits('a') get size() {
            return 1;
          }
        }
      },
      /@Emits on 'size'.*getter/,
    ],
    [
      () => {
        class _A {
          @Subscribe('a') accessor size = 1;
        }
      },
      /@Subscribe on 'size'.*accessor/,
    ],
    [
      () => {
        class _A {
          @Once('a') static run() {}
        }
      },
      /@Once on 'run': it is static. Decorate an instance member/,
    ],
    [
      () => {
        @On('a')
        class _A {}
      },
      /@On on '_A'.*class/,
    ],
    [
      () => {
        class _A {
          @Observed('a') run() {}
        }
      },
      /@Observed on 'run'.*accessor or a setter/,
    ],
    [
      () => {
        class A {
          @On('a') hear() {}
        }
        new A().hear();
      },
      /@On on 'hear': \[A\] is not an eventable object. Add @Eventable\(\)/,
    ],
    [
      () => {
        class A {
          @Emits('a') run() {}
        }
        new A().run();
      },
      /@Emits on 'run'.*Add @Eventable\(\)/,
    ],
    [
      () => {
        class A {
          @Observed('a') accessor size = 1;
        }
        new A().size = 2;
      },
      /@Observed on 'size'.*Add @Eventable\(\)/,
    ],
  ])('%# names the member and the fix', (define, message) => {
    expectRefusal(define, 'ERR_INVALID_DECORATOR', message);
  });

  test('is refused for a place that only this mode has', () => {
    const places = standard
      ? [
          [
            () =>
              class {
                @On('a') #hear() {}
                run = this.#hear;
              },
            /'#hear': it is #private/,
          ],
          [
            () =>
              class {
                @Observed('a') set #size(_value) {}
                run = (this.#size = 1);
              },
            /#private setter/,
          ],
          [() => On('a')(() => {}, { kind: 'method', name: 'old' }), /TypeScript 5.2/],
        ]
      : [[() => On('a')(class {}.prototype, 'run', 0), /'run'.*parameter/]];
    for (const [define, message] of places) expectRefusal(define, 'ERR_INVALID_DECORATOR', message);
  });

  test('bad arguments are refused', () => {
    expectRefusal(
      () => {
        class _A {
          @On hear() {}
        }
      },
      'ERR_INVALID_ARG_TYPE',
      /name for @On\(…\)/,
    );
    expectRefusal(() => Emits(), 'ERR_INVALID_ARG_TYPE', /name for @Emits/);
    expectRefusal(() => Observed(/a/), 'ERR_INVALID_ARG_TYPE', /name for @Observed/);
    expectRefusal(() => Emits('a', { after: 'b' }), 'ERR_UNKNOWN_NAME', /'after'/);
  });
});
