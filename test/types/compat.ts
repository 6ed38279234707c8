import Emittery, { type UnsubscribeFunction } from 'eventable-kit/compat/emittery';
import ee from 'eventable-kit/compat/event-emitter';
import pipe from 'eventable-kit/compat/event-emitter/pipe';
import EventEmitter3, { EventEmitter as Named } from 'eventable-kit/compat/eventemitter3';
import Events, { EventEmitter as NamedEvents, once } from 'eventable-kit/compat/events';
import EventsEx, { eventable, type EmitterOptions } from 'eventable-kit/compat/events-ex';
import { EventEmitterMixin, type IEventEmitter } from 'eventable-kit/compat/silvermine';
import { EventEmitter as Tseep } from 'eventable-kit/compat/tseep';
import { EventEmitter as UEvent } from 'eventable-kit/compat/uevent';
import UEvents from 'eventable-kit/compat/uevents';
import Wolfy from 'eventable-kit/compat/wolfy87-eventemitter';
import eeIndex from 'eventable-kit/compat/event-emitter/index';
import ability from 'eventable-kit/compat/events-ex/ability';
import defaultMethods from 'eventable-kit/compat/events-ex/lib/default-methods';
import ExIndex from 'eventable-kit/compat/events-ex/lib/index';
import { EventEmitter as FromEe } from 'eventable-kit/compat/tseep/lib/ee';
import { EventEmitter as FromIndex } from 'eventable-kit/compat/tseep/lib/index';
import type { IEventEmitter as TseepEmitter } from 'eventable-kit/compat/tseep/lib/types';
import { waitFor } from 'eventable-kit/utils';
import { typeOf } from './expect.js';

export class Queue extends EventEmitter3<{ add: [size: number]; idle: () => void }> {}
new Queue().on('add', (size) => typeOf(size).is<number>(), {}).emit('idle');
export const named: Named<'a' | 'b'> = new Named<'a' | 'b'>();
export const names: EventEmitter3.EventNames<{ a: [] }> = 'a';
typeOf(waitFor(new Queue(), 'add')).is<Promise<[size: number]>>();
// @ts-expect-error no such event
named.emit('c');
// @ts-expect-error wrong payload
new Queue().emit('add', '1');

export class Stream extends Events {}
export const stream: NamedEvents = new NamedEvents();
once(new Stream(), 'a').then(([first]) => first);

export const tseep = new Tseep<{ add: (size: number) => void }>().on('add', (size) =>
  typeOf(size).is<number>(),
);
// @ts-expect-error wrong payload
tseep.emit('add', '1');

export const emittery = new Emittery<{ open: string; close: undefined }>();
export const off: UnsubscribeFunction = emittery.on('open', (path) => typeOf(path).is<string>());
emittery.on(Emittery.listenerAdded, ({ listener }) => void listener);
emittery.emit('close');
// @ts-expect-error it needs its data
emittery.emit('open');

export const wolfy: Wolfy = new Wolfy().on(/a/, () => {}).trigger('a', [1]);
export const plain: ee.Emitter = ee({ size: 1 });
pipe(plain, ee()).close();
export const options: EmitterOptions = { resultMode: 'first' };
new EventsEx()
  .on('a', function () {
    this.stopped = true;
  })
  .parallel('first')
  .emitAsync('a');
new (eventable(
  class {
    size = 1;
  },
))()
  .on('a', () => {})
  .size.toFixed();
typeOf(UEvents({ size: 1 }).on('a', () => {}).size).is<number>();
typeOf(
  new UEvent().on('a b', (event) => event.preventDefault()).change('a', new Date()),
).is<Date>();
export const silvermine: IEventEmitter = Object.create(EventEmitterMixin);

declare const typed: IEventEmitter<{ add: (size: number) => void }>;
typed
  .on('add', (size) => typeOf(size).is<number>())
  .emit(['add'], 1)
  .off(null);
silvermine
  .on(['a', 'b'], (text: string) => text)
  .emit('a', 1, 2)
  .off('');
// @ts-expect-error wrong payload
typed.emit('add', '1');
// @ts-expect-error no such event
typed.once('remove', () => {});

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the original's type
export const callbacks: Function[] = wolfy.getListeners('a');
typeOf(wolfy.getListeners('a')[0].once).is<boolean>();
export const subpaths: TseepEmitter[] = [new FromEe(), new FromIndex()];
export const borrowed = [ability(class {}), defaultMethods({}).on, eeIndex(), new ExIndex()];
export const ticks = Events.on(new Stream(), 'tick', { close: ['end'] });
