// Other abilities find events-ex by the protocol of custom-ability. The original is the oracle.
import * as entry from '@eventable-kit/compat/events-ex';
import { stateable } from 'abstract-object/lib/stateable';
import { createAbilityInjector } from 'custom-ability';
import * as original from 'events-ex';
import { expectRefusal } from '../../core/test/support/errors';

function lifeOf(Class) {
  const log = [];
  const object = new Class();
  for (const name of ['initing', 'inited', 'destroying', 'destroyed'])
    object.on(name, () => log.push(name));
  object._constructor();
  object.destroy();
  return log;
}

describe.each([
  ['the original', original],
  ['the entry', entry],
])('%s', (_title, { eventable }) => {
  test.each([
    ['first', (Class) => eventable(stateable(Class))],
    ['second', (Class) => stateable(eventable(Class))],
    ['on the parent', (Class) => eventable(class extends stateable(Class) {})],
    ['on a subclass', (Class) => stateable(class extends eventable(Class) {})],
    ['twice', (Class) => eventable(eventable(stateable(Class)))],
  ])("gives abstract-object's events, with its ability %s", (_order, equip) => {
    expect(lifeOf(equip(class {}))).toEqual(['initing', 'inited', 'destroying', 'destroyed']);
  });

  const defineAbility = (dependant) => {
    function Saving() {}
    Saving.prototype.save = () => 'saved';
    const getOpts = (options) => ({
      methods: {
        save() {
          return `${options?.label} ${this.super()}`;
        },
      },
    });
    return createAbilityInjector(Saving, { depends: { Eventable: { getOpts, ...dependant } } });
  };

  test('gives a dependant the options, and by default hooks the class that declared it', () => {
    const Parent = defineAbility()(class {});
    class Child extends Parent {}
    eventable(Child, { label: 'hooked' });
    expect([new Parent().save(), new Child().save(), typeof new Parent().emit]).toEqual([
      'hooked saved',
      'hooked saved',
      'function',
    ]);
  });

  test('leaves out a dependant whose required methods are left out', () => {
    const Class = eventable(defineAbility({ required: ['emit'] })(class {}), { exclude: 'emit' });
    expect(new Class().save()).toBe('saved');
  });
});

test("'first' and 'last' keep their ends, and a number counts among the others", () => {
  const emitter = new entry.EventEmitter();
  const log = [];
  const listeners = {};
  const add = (method, label, index) =>
    emitter[method]('a', (listeners[label] = () => void log.push(label)), index);
  add('on', 'z', 'last');
  add('on', 'e');
  add('once', 'a', 'first');
  add('on', 'b', 'first');
  add('once', 'y', 'last');
  add('on', 'c', 0);
  add('on', 'd', 1);
  add('on', 'f', 9);
  add('on', 'g');
  emitter.emit('a');
  emitter.off('a', listeners.z).emit('a');
  expect(log.join('')).toBe('abcdefgyz' + 'bcdefg');
  expect(emitter.listeners('a')[0]).toBe(listeners.b);
});

test.each(['raiseError', 'signal'])(
  'the later option %s is refused wherever it can be given',
  (name) => {
    const options = { [name]: false };
    const emitter = new entry.EventEmitter();
    for (const give of [
      () => emitter.configure(options),
      () => emitter.setEmitterOptions(options),
      () => entry.eventable(class {}, { emitterOptions: options }),
      () => entry.wrapEventEmitter({}, { emitterOptions: options }),
      () => entry.pipeAsync(emitter, new entry.EventEmitter(), options),
    ])
      expectRefusal(give, 'ERR_UNKNOWN_NAME', `${name} option is newer`);
  },
);
