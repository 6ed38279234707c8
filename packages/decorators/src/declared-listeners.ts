// Hands what `@On` and `@Once` declare to the engine, which adds the listeners to each instance.
import {
  cached,
  declareListeners,
  noteDeclaringClass,
  peekOwn,
  type DeclaredListener,
} from '@eventable-kit/core/internal';
import { declarationsAt } from './declarations';
import type { Placement } from './placement';
import { isWaitingForClass, seeClass, whenClassIsSeen } from './store';

/** A cache, which starts again whenever a class may have gained a declaration. */
let listenersByPrototype = new WeakMap<object, DeclaredListener[]>();

/** The classes, or their metadata, that have declared a listener. */
const declaringHolders = new WeakSet<object>();

function listenersDeclaredBy(emitter: object): readonly DeclaredListener[] {
  const prototype = Reflect.getPrototypeOf(emitter);
  if (!prototype) return [];
  return cached(listenersByPrototype, prototype, () => listenersDeclaredAt(prototype));
}

function listenersDeclaredAt(prototype: object): DeclaredListener[] {
  return declarationsAt(prototype)
    .filter(({ kind }) => kind === 'on' || kind === 'once')
    .map(({ kind, member, event, priority }) => ({
      name: event,
      member,
      once: kind === 'once',
      priority,
    }));
}

/** Call it after each new declaration of a listener. */
export function activateDeclaredListeners(placement: Placement): void {
  listenersByPrototype = new WeakMap();
  declareListeners(listenersDeclaredBy);
  if (declaringHolders.has(placement.holder)) return;
  declaringHolders.add(placement.holder);

  const markClass = noteDeclaringClass();
  whenClassIsSeen(placement, (Class) => {
    markClass(Reflect.get(Class, 'prototype') as object);
    // An instance may have been looked up while the class could not be tied to its declarations.
    listenersByPrototype = new WeakMap();
  });
  placement.onConstruct?.(function () {
    if (isWaitingForClass(placement.holder)) findClassOf(this, placement);
  });
}

/** Finds the decorated class of a standard decorator, from the class's first instance. */
function findClassOf(instance: object, placement: Placement): void {
  // The look-up sees each class of the instance that has its metadata.
  declarationsAt(Reflect.getPrototypeOf(instance));
  if (!isWaitingForClass(placement.holder)) return;

  // A class gets its metadata only after its class decorators have run, and one of those has made this
  // instance. So the class is the one that has the decorated method, or another decorator's wrapper.
  const { member, functions } = placement;
  const owners = prototypesOf(instance).filter((prototype) => Object.hasOwn(prototype, member));
  const owner = owners.find((each) => peekOwn(each, member) === functions.value) ?? owners[0];
  if (owner) seeClass(owner.constructor, placement.holder);
}

function prototypesOf(object: object): object[] {
  const parent = Reflect.getPrototypeOf(object);
  return parent ? [parent, ...prototypesOf(parent)] : [];
}
