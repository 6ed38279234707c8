import {
  declareListeners,
  markAsDeclaring,
  type DeclaredListener,
} from '@eventable-kit/core/internal';
import { declarationsAt, whenClassIsSeen } from './declarations';
import type { Site } from './site';

let byPrototype = new WeakMap<object, DeclaredListener[]>();

function listenersDeclaredBy(emitter: object): readonly DeclaredListener[] {
  const prototype = Reflect.getPrototypeOf(emitter);
  if (!prototype) return [];
  let listeners = byPrototype.get(prototype);
  if (!listeners) {
    listeners = declarationsAt(prototype)
      .filter(({ kind }) => kind === 'on' || kind === 'once')
      .map(({ kind, member, event, priority }) => ({
        name: event,
        member,
        once: kind === 'once',
        priority,
      }));
    byPrototype.set(prototype, listeners);
  }
  return listeners;
}

/** The classes, or their metadata, that have declared a listener. */
const holders = new WeakSet<object>();

/** Has the engine add declared listeners. Call it after each new declaration. */
export function activateDeclaredListeners(site: Site): void {
  const isFirst = !holders.has(site.holder);
  holders.add(site.holder);
  byPrototype = new WeakMap();
  declareListeners(listenersDeclaredBy, isFirst ? 1 : 0);
  if (!isFirst) return;
  whenClassIsSeen(site, (Class) => markAsDeclaring(Reflect.get(Class, 'prototype') as object));
  // Looking up an instance's declarations brings its class to light.
  site.onConstruct?.(function () {
    listenersDeclaredBy(this);
  });
}
