import { declareListeners, type DeclaredListener } from '@eventable-kit/core/internal';
import { declarationsAt } from './declarations';

let byPrototype = new WeakMap<object, DeclaredListener[]>();

function listenersDeclaredBy(emitter: object): readonly DeclaredListener[] {
  const prototype = Reflect.getPrototypeOf(emitter);
  if (!prototype) return [];
  let listeners = byPrototype.get(prototype);
  if (!listeners) {
    listeners = declarationsAt(prototype)
      .filter(({ kind }) => kind === 'on' || kind === 'once')
      .map(({ kind, member, event }) => ({ name: event, member, once: kind === 'once' }));
    byPrototype.set(prototype, listeners);
  }
  return listeners;
}

/** Has the engine add declared listeners. Call it after each new declaration. */
export function activateDeclaredListeners(): void {
  byPrototype = new WeakMap();
  declareListeners(listenersDeclaredBy);
}
