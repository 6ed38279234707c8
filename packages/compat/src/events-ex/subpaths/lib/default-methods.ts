import { methodsFor } from '../../methods';
import type { Emitter } from '../../types';

type Methods = Omit<Emitter, 'addListener' | 'removeListener'>;

/** The methods for one class, whose `defaultMaxListeners` they follow. */
function getEventableMethods(Class: object = {}): Methods {
  const methods = methodsFor(Class);
  delete methods.addListener;
  delete methods.removeListener;
  return methods as object as Methods;
}

export { getEventableMethods, getEventableMethods as default };
