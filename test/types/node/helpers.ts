// The kit's emitters where Node's types ask for one of Node's.
import events, { on, once } from 'node:events';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { eventable, EventEmitter } from 'eventable-kit';
import Events from 'eventable-kit/compat/events';
import { intercept, type Prefixed } from 'eventable-kit/utils';
import type { PlayerEvents } from '../expect.js';

class Bus extends EventEmitter<PlayerEvents> {}
const Store = eventable(class extends Map<string, number> {}, { observe: 'set' });

once(new EventEmitter(), 'a');
once(new EventEmitter<PlayerEvents>(), 'play');
once(new Bus(), 'play');
once(new Store(), 'after:set');
once(eventable({}), 'a');
once(new Events(), 'a');
once(new Events<PlayerEvents>(), 'play');
on(new EventEmitter(), 'a');
on(new Bus(), 'play');
events.on(new Events(), 'a');
events.getEventListeners(new Bus(), 'play');
events.setMaxListeners(20, new Bus(), new EventEmitter());

export const fresh: NodeJS.EventEmitter = new EventEmitter();
export const dropIn: NodeJS.EventEmitter = new Events();
const untyped = new EventEmitter();
export const kept: NodeJS.EventEmitter = untyped;
// @ts-expect-error it has too few of the methods
export const partial: NodeJS.EventEmitter = eventable({}, { include: 'on' });

// Node's classes have many overloads.
eventable(PassThrough, {
  include: [],
  methods: {
    write(chunk, encoding, callback) {
      return this.super(chunk, encoding, callback);
    },
    end(...args) {
      return this.super(...args);
    },
    emit(name, ...args) {
      return this.super(name, ...args);
    },
    on(name, listener) {
      return this.super(name, listener);
    },
  },
});
intercept(new Socket(), { write: (next, ...args) => next(...args) });

type Piped = Prefixed<{ play: [track: string] }, 'player:'>;
new events<Piped & { 'player:error': [Error] }>().on('player:error', (error) => error.message);
// @ts-expect-error Node's types take no optional event
new events<Piped>();
