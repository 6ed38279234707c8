import type { Listener } from '@eventable-kit/core';
import {
  findState,
  methods,
  realm,
  removeOwn,
  wrap,
  type RawListener,
} from '@eventable-kit/core/internal';
import { declarationsAt, type EventDeclaration } from './declarations';

let byPrototype = new WeakMap<object, EventDeclaration[]>();

function listenersDeclaredBy(emitter: object): readonly EventDeclaration[] {
  const prototype = Reflect.getPrototypeOf(emitter);
  if (!prototype) return [];
  let declarations = byPrototype.get(prototype);
  if (!declarations) {
    declarations = declarationsAt(prototype).filter(({ kind }) => kind === 'on' || kind === 'once');
    byPrototype.set(prototype, declarations);
  }
  return declarations;
}

function addDeclared(emitter: object): void {
  for (const { kind, member, event } of listenersDeclaredBy(emitter)) {
    const call: RawListener = function (this: object | undefined, ...args: unknown[]): unknown {
      // A Proxy of the instance is the better `this`. An emitter unified with it is not.
      const self = this && findState(this) === findState(emitter) ? this : emitter;
      return (self as Record<PropertyKey, Listener>)[member]!(...args);
    };
    const raw = kind === 'once' ? wrap(emitter, event, call, undefined, removeOwn) : call;
    // So that `off(event, instance.method)` removes it.
    raw.listener = Reflect.get(emitter, member) as Listener;
    methods.on.call(emitter, event, raw);
  }
}

/**
 * Has the engine add declared listeners when an object is first used as an emitter. An initialiser
 * would run too late for an emit in a base constructor, and experimental decorators have none.
 */
export function activateDeclaredListeners(): void {
  byPrototype = new WeakMap();
  realm.declares = (emitter): boolean => listenersDeclaredBy(emitter).length > 0;
  realm.addDeclared = addDeclared;
}
