import NodeEmitter from 'node:events';
import { PassThrough } from 'node:stream';
import { eventable, EventEmitter } from '@eventable-kit/core';
import EventEmitter3 from 'eventemitter3';

export {
  collectWarnings,
  expectRefusal,
  nextTurn,
  throwing,
  thrownBy,
} from '../../../core/test/support/errors';

export const native = () => new EventEmitter();
export const Renamed = eventable(class {}, {
  rename: {
    on: 'listen',
    off: 'ignore',
    removeListener: 'drop',
    emit: 'fire',
    removeAllListeners: 'reset',
  },
});

/** Emitters that all have `on` and `emit`. */
export const kinds = [
  ['a native emitter', native],
  ["Node's emitter", () => new NodeEmitter()],
  ['a stream', () => new PassThrough().removeAllListeners()],
  ['eventemitter3', () => new EventEmitter3()],
];

export const totalListeners = (emitter) =>
  emitter.eventNames().reduce((sum, name) => sum + emitter.listenerCount(name), 0);

/** Has each emitter log its label when it hears the event. */
export function logging(emitters, name = 'a') {
  const log = [];
  for (const [label, emitter] of Object.entries(emitters)) emitter.on(name, () => log.push(label));
  return log;
}
