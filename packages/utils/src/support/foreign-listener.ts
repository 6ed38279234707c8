import type { Listener } from '@eventable-kit/core';
import { refuseEmitter, type EmitterKind } from './emitter-kind';
import { foreignMethod } from './foreign';
import { addToTseep, isTseep } from './tseep';

const METHODS = {
  dom: { add: ['addEventListener'], remove: ['removeEventListener'] },
  other: { add: ['on', 'addListener'], remove: ['removeListener', 'off'] },
};

/** Adds a listener to another library's emitter, or to an `EventTarget`, and returns a way to remove it. */
export function addForeignListener(
  emitter: object,
  kind: EmitterKind,
  name: unknown,
  listener: Listener,
  goesFirst = false,
): () => void {
  if (isTseep(emitter)) return addToTseep(emitter, name, listener);
  const keys = kind === 'dom' ? METHODS.dom : METHODS.other;
  const add = goesFirst
    ? foreignMethod(emitter, 'prependListener')
    : foreignMethod(emitter, ...keys.add);
  const remove = foreignMethod(emitter, ...keys.remove);
  const result = add!(name, listener);
  if (remove) return () => void remove(name, listener);
  // The `on` of nanoevents returns the remover.
  if (typeof result === 'function' && result !== emitter) return result as () => void;
  refuseEmitter(
    emitter,
    'cannot remove a listener',
    'Give it an off or removeListener method, or have its on return a function that does that',
  );
}
