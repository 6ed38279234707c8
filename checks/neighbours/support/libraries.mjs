// Real emitters of other libraries, each behind the same few functions.
import NodeEmitter from 'node:events';
import { PassThrough } from 'node:stream';
import Backbone from 'backbone';
import Emittery from 'emittery';
import EventEmitter2 from 'eventemitter2';
import EventEmitter3 from 'eventemitter3';
import { jQueryFactory } from 'jquery/factory';
import { JSDOM } from 'jsdom';
import mitt from 'mitt';
import { createNanoEvents } from 'nanoevents';
import { io } from 'socket.io-client';
import { Object3D } from 'three';
import tseep from 'tseep';
import Wolfy from 'wolfy87-eventemitter';

const $ = jQueryFactory(new JSDOM().window);

const usual = {
  on: (emitter, name, listener) => emitter.on(name, listener),
  /** Calls the emitter's listeners. */
  fire: (emitter, name, value) => emitter.emit(name, value),
  /** The value among a listener's arguments. */
  valueOf: (value) => value,
  /** Whether a pipe can watch it, and emit on it. */
  hasEmit: true,
  /** Whether it tells if it has a listener. */
  counts: true,
  /** Whether an `error` that nobody hears is thrown, when a pipe from it watches or listens. */
  throwsWhen: [],
};
const likeNodes = { ...usual, throwsWhen: ['watched', 'listened to'] };
const likeDom = {
  ...usual,
  on: (target, name, listener) => target.addEventListener(name, listener),
  valueOf: ({ detail }) => detail,
  hasEmit: false,
  counts: false,
};

export const libraries = {
  'node:events': { ...likeNodes, create: () => new NodeEmitter() },
  'a stream': { ...likeNodes, create: () => new PassThrough() },
  process: {
    ...likeNodes,
    create: () => process.removeAllListeners('error').removeAllListeners('ping'),
  },
  EventEmitter2: { ...likeNodes, create: () => new EventEmitter2() },
  eventemitter3: { ...usual, create: () => new EventEmitter3(), throwsWhen: ['watched'] },
  tseep: { ...usual, create: () => new tseep.EventEmitter(), throwsWhen: ['watched'] },
  emittery: {
    ...usual,
    create: () => new Emittery(),
    once: (emitter, name, listener) => emitter.once(name).then(listener),
    isAsync: true,
  },
  mitt: { ...usual, create: mitt, counts: false },
  nanoevents: { ...usual, create: createNanoEvents, counts: false },
  wolfy87: { ...usual, create: () => new Wolfy(), counts: false },
  Backbone: {
    ...usual,
    create: () => new Backbone.Model(),
    fire: (model, name, value) => model.trigger(name, value),
    emitMethod: 'trigger',
    counts: false,
  },
  jQuery: {
    ...usual,
    create: () => $('<a>'),
    once: (link, name, listener) => link.one(name, listener),
    fire(link, name, value) {
      const event = $.Event(name);
      link.trigger(event, [value]);
      return event.isDefaultPrevented() ? 'cancelled' : 'not cancelled';
    },
    // A pipe watches the name that is given to `trigger`, so there it has to be a string.
    fireByName: (link, name, value) => link.trigger(name, value),
    valueOf: (...args) => args.at(-1),
    emitMethod: 'trigger',
    counts: false,
  },
  // Its `emit` sends to the server. What it receives comes in by `emitEvent`.
  'a socket.io client': {
    ...usual,
    create: () => io('http://127.0.0.1', { autoConnect: false, forceNew: true }),
    fire: (socket, name, value) => socket.emitEvent([name, value]),
    sent: (socket) => socket.sendBuffer.map(({ data }) => data),
  },
  EventTarget: {
    ...likeDom,
    create: () => new EventTarget(),
    once: (target, name, listener) => target.addEventListener(name, listener, { once: true }),
    fire: (target, name, detail) =>
      target.dispatchEvent(new CustomEvent(name, { detail, cancelable: true })),
  },
  'three.js': {
    ...likeDom,
    create: () => new Object3D(),
    fire: (object, type, detail) => object.dispatchEvent({ type, detail }),
  },
};
